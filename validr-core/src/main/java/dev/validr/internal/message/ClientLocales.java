package dev.validr.internal.message;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * Limits how many different locales reach code that caches by locale. The JDK's formats, {@code ResourceBundle} and
 * Spring's {@code MessageSource} keep something for each locale that they are asked for, and a client can make up any
 * number of them in {@code Accept-Language}.
 */
public final class ClientLocales {
    /** An application may have texts for locales that the JDK does not know, so the first ones seen are kept. */
    private static final int MAX_ADMITTED = 256;

    private static final int MAX_VARIANT_LENGTH = 32;
    private static final Set<Locale> ADMITTED = ConcurrentHashMap.newKeySet();

    private ClientLocales() {}

    /**
     * The locale without its extensions. Once {@value #MAX_ADMITTED} locales have been seen, a new one gives the nearest
     * that the JDK knows: {@code de-DE-x1234} gives {@code de-DE}, and an unknown language gives {@link Locale#ROOT}.
     */
    public static Locale bounded(Locale requested) {
        Locale locale = requested.stripExtensions();
        if (ADMITTED.contains(locale)) {
            return locale;
        } else if (ADMITTED.size() < MAX_ADMITTED && locale.getVariant().length() <= MAX_VARIANT_LENGTH) {
            ADMITTED.add(locale);
            return locale;
        }
        for (String name : names(locale)) {
            Locale known = JdkLocales.BY_NAME.get(name);
            if (known != null) {
                return known;
            }
        }
        return Locale.ROOT;
    }

    /** The locale's name and its shorter forms, the most specific first, spelled as in a bundle's file name. */
    static List<String> names(Locale locale) {
        String language = locale.getLanguage();
        String withScript = join(language, locale.getScript());
        String withCountry = join(withScript, locale.getCountry());
        return List.of(
                join(withCountry, locale.getVariant()),
                withCountry,
                withScript,
                join(language, locale.getCountry()),
                language);
    }

    private static String join(String start, String part) {
        return part.isEmpty() ? start : start + "_" + part;
    }

    /** A class of its own, since listing the locales is slow and most applications never need it. */
    private static final class JdkLocales {
        static final Map<String, Locale> BY_NAME = Arrays.stream(Locale.getAvailableLocales())
                .map(Locale::stripExtensions)
                .collect(Collectors.toUnmodifiableMap(
                        locale -> names(locale).get(0), locale -> locale, (first, second) -> first));
    }
}
