package dev.validr.internal.value;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Locale;
import java.util.function.IntPredicate;

/** Unicode-aware operations on text. Each returns its argument when nothing changes. */
public final class Text {
    private static final int MAX_MARKS = 1_000;

    private Text() {}

    /** Unicode's White_Space, and the three invisible characters that come along when text is pasted. */
    public static boolean isSpace(char c) {
        if (c < 0x85) {
            return c <= ' ' && (c == ' ' || (c >= '\t' && c <= '\r'));
        }
        return switch (c) {
            case 0x85, 0xA0, 0x1680, 0x2028, 0x2029, 0x202F, 0x205F, 0x2060, 0x3000, 0xFEFF -> true;
            default -> c >= 0x2000 && c <= 0x200B;
        };
    }

    /** Space, or a mark of writing direction, which phones put around a number that is copied. */
    private static boolean isPadding(char c) {
        return isSpace(c)
                || (c >= 0x61C
                        && (c == 0x61C
                                || c == 0x200E
                                || c == 0x200F
                                || (c >= 0x202A && c <= 0x202E)
                                || (c >= 0x2066 && c <= 0x2069)));
    }

    public static boolean isBlank(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!isPadding(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    public static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && isPadding(text.charAt(from))) {
            from++;
        }
        while (from < to && isPadding(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    public static String collapseSpaces(String text) {
        StringBuilder collapsed = new StringBuilder(text.length());
        boolean inRun = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean space = isSpace(c);
            if (!space || !inRun) {
                collapsed.append(space ? ' ' : c);
            }
            inRun = space;
        }
        return text.contentEquals(collapsed) ? text : collapsed.toString();
    }

    public static String lowercase(String text) {
        return isLowerCaseAscii(text, 0) ? text : CaseMapping.lowercase(text);
    }

    public static String capitalize(String text) {
        if (text.isEmpty() || (text.charAt(0) <= 'z' && isLowerCaseAscii(text, 1))) {
            return text.isEmpty() || text.charAt(0) < 'a' ? text : raiseFirstAscii(text);
        }
        int first = text.codePointAt(0);
        // The whole text is lowered, because the form of a Greek sigma depends on the letter before it.
        String lower = CaseMapping.lowercase(text);
        int loweredFirst = first < 0x80
                ? 1
                : Character.toString(first).toLowerCase(Locale.ROOT).length();
        String capitalized = Character.toString(Character.toTitleCase(first)).concat(lower.substring(loweredFirst));
        return capitalized.equals(text) ? text : capitalized;
    }

    private static String raiseFirstAscii(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.ISO_8859_1);
        bytes[0] = (byte) (bytes[0] - 'a' + 'A');
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }

    public static String capitalizeWords(String text) {
        StringBuilder raised = null;
        boolean starts = true;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            int next = starts && !isUnitPrefix(text, i) ? Character.toTitleCase(c) : c;
            if (next != c && raised == null) {
                raised = new StringBuilder(text.length()).append(text, 0, i);
            }
            if (raised != null) {
                raised.appendCodePoint(next);
            }
            // An opening quote or bracket leaves the word still to start; an apostrophe in a word does not end it.
            starts = isSpace(text.charAt(i))
                    || Character.getType(c) == Character.DASH_PUNCTUATION
                    || (starts && canPrecedeWord(c));
            i += Character.charCount(c);
        }
        return raised == null ? text : raised.toString();
    }

    /** The micro sign, or a Greek letter before a Latin one as in "μm". Its capital would mean something else. */
    private static boolean isUnitPrefix(String text, int index) {
        char c = text.charAt(index);
        return c == 0xB5
                || (c >= 0x370
                        && c <= 0x3FF
                        && index + 1 < text.length()
                        && text.charAt(index + 1) < 0x80
                        && Character.isLetter(text.charAt(index + 1)));
    }

    /** A quote, a bracket, an emoji or something invisible. After another sign, such as {@code <} or {@code @}, comes no word. */
    private static boolean canPrecedeWord(int c) {
        return switch (Character.getType(c)) {
            case Character.START_PUNCTUATION,
                    Character.INITIAL_QUOTE_PUNCTUATION,
                    Character.FINAL_QUOTE_PUNCTUATION,
                    Character.FORMAT,
                    Character.NON_SPACING_MARK -> true;
            case Character.OTHER_SYMBOL -> c > 0xFF; // Not the degree sign.
            default -> "\"'¿¡".indexOf(c) >= 0;
        };
    }

    // Skips the case tables; ModifiersTest holds it equal to the plain form.
    private static boolean isLowerCaseAscii(String text, int from) {
        for (int i = from; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= 0x80 || (c >= 'A' && c <= 'Z')) {
                return false;
            }
        }
        return true;
    }

    /**
     * NFC. The JDK sorts a run of combining marks in quadratic time, so a run of more than a thousand, which no
     * language has, is composed piece by piece.
     */
    public static String normalize(String text) {
        if (isAscii(text, 0, text.length())) {
            return text;
        }
        StringBuilder composed = new StringBuilder(text.length());
        int from = 0;
        int marks = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            marks = isMark(text.codePointAt(i)) ? marks + 1 : 0;
            if (marks > MAX_MARKS) {
                composed.append(Normalizer.normalize(text.substring(from, i), Normalizer.Form.NFC));
                from = i;
                marks = 1;
            }
        }
        return composed.append(Normalizer.normalize(text.substring(from), Normalizer.Form.NFC))
                .toString();
    }

    /** Text for a log, with whatever could end a line written as an escape. */
    public static String escapeControls(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
                escaped.append(String.format("\\u%04x", (int) c));
            } else {
                escaped.append(c);
            }
        }
        return escaped.toString();
    }

    public static int length(String text) {
        return text.codePointCount(0, text.length());
    }

    public static int utf8Length(String text, int from, int to) {
        int bytes = 0;
        for (int i = from; i < to; i++) {
            char c = text.charAt(i);
            bytes += c < 0x80 ? 1 : c < 0x800 || Character.isSurrogate(c) ? 2 : 3;
        }
        return bytes;
    }

    /** Half of a surrogate pair without the other, which no encoding can store. */
    public static boolean isLoneSurrogate(String text, int index) {
        char c = text.charAt(index);
        if (Character.isHighSurrogate(c)) {
            return index + 1 == text.length() || !Character.isLowSurrogate(text.charAt(index + 1));
        }
        return Character.isLowSurrogate(c) && (index == 0 || !Character.isHighSurrogate(text.charAt(index - 1)));
    }

    public static boolean isAscii(String text, int from, int to) {
        for (int i = from; i < to; i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }

    /** A letter, or a mark that combines with one, as the vowel signs of Indic scripts do. */
    public static boolean isLetter(int codePoint) {
        return Character.isLetter(codePoint) || isMark(codePoint);
    }

    private static boolean isMark(int codePoint) {
        int type = Character.getType(codePoint);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }

    public static boolean isLetterOrDigit(int codePoint) {
        return isLetter(codePoint) || Character.isDigit(codePoint);
    }

    /** Whether text is one such character or more. A joiner counts after a letter: Persian and Hindi spell with them. */
    public static boolean isWordOf(String text, IntPredicate kind) {
        int previous = ' ';
        for (int i = 0; i < text.length(); i += Character.charCount(previous)) {
            int c = text.codePointAt(i);
            if (!kind.test(c) && !((c == 0x200C || c == 0x200D) && previous >= 0x600 && isLetter(previous))) {
                return false;
            }
            previous = c;
        }
        return !text.isEmpty();
    }

    public static boolean all(String text, IntPredicate test) {
        for (int i = 0; i < text.length(); ) {
            int codePoint = text.codePointAt(i);
            if (!test.test(codePoint)) {
                return false;
            }
            i += Character.charCount(codePoint);
        }
        return true;
    }

    /** The first {@code max} code points. */
    public static String cut(String text, int max) {
        int end = 0;
        for (int count = 0; count < max && end < text.length(); count++) {
            end += Character.charCount(text.codePointAt(end));
        }
        return text.substring(0, end);
    }
}
