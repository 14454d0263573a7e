package dev.validr.formats;

import java.util.HexFormat;

/** A set of ASCII characters. */
final class Ascii {
    private final boolean[] members = new boolean[128];

    /** The letters and digits, and these others. */
    Ascii(String others) {
        for (char c = 0; c < members.length; c++) {
            members[c] = isLetter(c) || isDigit(c) || others.indexOf(c) >= 0;
        }
    }

    boolean has(char c) {
        return c < 128 && members[c];
    }

    static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    static boolean isLetter(char c) {
        return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
    }

    /** The value of a hexadecimal digit, or -1. Unlike {@code Character.digit} it knows no other script. */
    static int hex(char c) {
        return HexFormat.isHexDigit(c) ? HexFormat.fromHexDigit(c) : -1;
    }

    /** Whether the text has a lower-case word at an index, in any ASCII case: the JDK would take a Kelvin sign for k. */
    static boolean hasAt(String text, int index, String word) {
        if (index < 0 || index + word.length() > text.length()) {
            return false;
        }
        for (int i = 0; i < word.length(); i++) {
            char c = text.charAt(index + i);
            if ((isLetter(c) ? c | 0x20 : c) != word.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** The index of the first character from {@code from} on that is no digit. */
    static int skipDigits(String text, int from) {
        int end = from;
        while (end < text.length() && isDigit(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Whether a percent-encoded byte stands at an index. */
    static boolean isEscape(String text, int index, int to) {
        return text.charAt(index) == '%'
                && index + 2 < to
                && hex(text.charAt(index + 1)) >= 0
                && hex(text.charAt(index + 2)) >= 0;
    }
}
