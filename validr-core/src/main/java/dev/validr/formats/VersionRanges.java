package dev.validr.formats;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ranges of npm, and the comma-separated requirements of Cargo. */
final class VersionRanges {
    static final Format<String> FORMAT = new PlainFormat<>("semver_range", 1024, VersionRanges::read, text -> text);

    /** npm holds the numbers as doubles, which are exact up to 16 digits. */
    private static final String NUMBER = "(?:0|[1-9]\\d{0,15}+)";

    private static final String ANY = "[xX*]";
    /** Up to three parts, of which none is a number after a wildcard. */
    private static final String VERSION = "[v=]?(?:" + NUMBER + "(?:\\." + NUMBER + "){0,2}|(?:" + NUMBER + "\\.){0,2}"
            + ANY + "|(?:" + NUMBER + "\\.)?" + ANY + "\\." + ANY + "|" + ANY + "\\." + ANY + "\\." + ANY + ")";

    private static final Pattern HYPHEN = Pattern.compile("(\\S++)\\s++-\\s++(\\S++)");
    private static final Pattern OPERATOR = Pattern.compile("(?:[<>]=?|=|~>?|\\^)\\s*+");
    private static final Pattern OPERAND = Pattern.compile("(" + VERSION + ")" + Version.SUFFIX);
    private static final Pattern SEPARATOR = Pattern.compile("\\s*+,\\s*+|\\s++");

    private VersionRanges() {}

    private static @Nullable String read(String text) {
        return Arrays.stream(text.split("\\|\\|", -1)).map(String::strip).allMatch(VersionRanges::isRange)
                ? text
                : null;
    }

    private static boolean isRange(String range) {
        Matcher hyphen = HYPHEN.matcher(range);
        if (hyphen.matches()) {
            return isOperand(hyphen.group(1)) && isOperand(hyphen.group(2));
        }
        Matcher operator = OPERATOR.matcher(range);
        Matcher separator = SEPARATOR.matcher(range);
        for (int i = 0; i < range.length(); i = separator.end()) {
            int start = operator.region(i, range.length()).lookingAt() ? operator.end() : i;
            if (!separator.find(start)) {
                return isOperand(range.substring(start));
            }
            if (!isOperand(range.substring(start, separator.start()))) {
                return false;
            }
        }
        return range.isEmpty(); // To npm that means any version.
    }

    /** A pre-release needs all three parts before it. */
    private static boolean isOperand(String operand) {
        Matcher parts = OPERAND.matcher(operand);
        return parts.matches()
                && (parts.group(2) == null
                        || parts.group(1).chars().filter(c -> c == '.').count() == 2);
    }
}
