package dev.validr.jackson.internal;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Keeps Jackson from cutting a path or a locale short, and from compiling a very long regular expression. */
final class ExactTexts {
    static final Set<Class<?>> TYPES = Set.of(Pattern.class, Path.class, Locale.class);

    /** The time to compile a pattern can grow with the square of its length. */
    private static final int MAX_PATTERN = 1_000;

    private static final Pattern LOCALE = Pattern.compile("[\\w#-]*+");

    private ExactTexts() {}

    static boolean refuses(Class<?> type, String text, boolean lenient) {
        if (type == Pattern.class) {
            return text.length() > MAX_PATTERN;
        }
        return !lenient
                && (type == Path.class
                        ? text.indexOf(0) >= 0
                        : !LOCALE.matcher(text.strip()).matches());
    }
}
