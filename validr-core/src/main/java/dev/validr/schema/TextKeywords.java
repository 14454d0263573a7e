package dev.validr.schema;

import dev.validr.Check;
import java.util.Optional;
import java.util.regex.Pattern;

/** The {@code pattern} and {@code format} of a check on text. */
final class TextKeywords {
    /** The syntax that means the same to Java and to ECMAScript in Unicode mode, or more to ECMAScript. */
    private static final Pattern PORTABLE =
            Pattern.compile("(?:"
                    + "\\\\[dDwWsnrt^$\\\\.*+?()\\[\\]{}|/]" // An escape
                    + "|\\[\\^?+(?:\\\\[dwnrt^$\\\\.*+?()\\[\\]{}|/-](?<![dw](?=-[^\\]]))|&(?!&)|[^\\\\\\[\\]&])++\\]" // A plain class
                    + "|\\((?:\\?[:=!]|(?!\\?))" // A group
                    + "|(?:[*+?]|\\{\\d++(?:,\\d*+)?\\})(?!\\+)" // A quantifier that is not possessive
                    + "|[^\\\\\\[\\](*+?{}]"
                    + ")*+");

    /** ECMAScript's {@code \s} and dot match more than Java's, and its {@code $} less, so a lookahead with them can refuse more. */
    private static final Pattern UNSAFE_LOOKAHEAD =
            Pattern.compile("(?s)\\(\\?!.*(?:\\\\s|\\.)|\\(\\?=.*\\$.|\\$[^|)]");

    private TextKeywords() {}

    static Optional<String> pattern(Check.Description check) {
        String literal = String.valueOf(check.params().get("text")).replaceAll("[\\^$\\\\.*+?()\\[\\]{}|]", "\\\\$0");
        String regex = String.valueOf(check.params().get("pattern"));
        return Optional.ofNullable(
                switch (check.name()) {
                    case "pattern" ->
                        PORTABLE.matcher(regex).matches()
                                        && !UNSAFE_LOOKAHEAD
                                                .matcher(regex.replaceAll("\\\\[^s]|\\[(?:\\\\.|[^\\]\\\\])*+]", "x"))
                                                .find()
                                ? "^(?:" + regex + ")$"
                                : null;
                    case "contains" -> literal;
                    case "starts_with" -> "^" + literal;
                    case "ends_with" -> literal + "$";
                    case "slug" -> "^[a-z0-9]+(-[a-z0-9]+)*$";
                    case "ulid" -> "^[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}$";
                    case "hex_color" -> "^#([0-9A-Fa-f]{3,4}|[0-9A-Fa-f]{6}|[0-9A-Fa-f]{8})$";
                    case "jwt" -> "^[\\w-]+\\.[\\w-]+\\.[\\w-]*$";
                    case "ascii" -> "^[\\x00-\\x7F]*$";
                    case "numeric" -> "^[0-9]+$";
                    default -> null;
                });
    }

    /** The format {@code uri} refuses the international text that a pasted URL may have, and {@code email} likewise. */
    static Optional<String> format(Check.Description check) {
        return Optional.ofNullable(
                switch (check.params().containsKey("extended") ? "" : check.name()) {
                    case "email" -> check.params().containsValue(true) ? "email" : "idn-email";
                    case "url", "http_url" -> "url";
                    case "uri", "uuid" -> check.name();
                    case "iso_date" -> "date";
                    case "iso_date_time" -> "date-time";
                    case "ip_v4" -> "ipv4";
                    case "ip_v6" -> "ipv6";
                    default -> null;
                });
    }
}
