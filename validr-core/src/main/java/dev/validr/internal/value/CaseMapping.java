package dev.validr.internal.value;

import java.text.BreakIterator;
import java.util.Locale;
import java.util.function.UnaryOperator;

/**
 * The JDK's case mapping for {@link Locale#ROOT}, in linear time. {@code String} copies its whole result for each
 * character that grows, such as {@code ß} to {@code SS}, and searches the whole word for each {@code Σ}. So long text
 * is mapped in pieces, with each sigma decided beforehand. CaseMappingTest holds the results equal to the JDK's.
 */
public final class CaseMapping {
    private static final int PIECE = 32;
    private static final char CAPITAL_SIGMA = 'Σ';
    private static final char SIGMA = 'σ';
    private static final char FINAL_SIGMA = 'ς';
    private static final char DOTTED_CAPITAL_I = 'İ';

    /** The first and last of each range of symbols and modifier letters that the JDK counts as cased. */
    private static final int[][] OTHER_CASED = {
        {0x2B0, 0x2B8}, {0x2C0, 0x2C1}, {0x2E0, 0x2E4}, {0x345, 0x345},
        {0x37A, 0x37A}, {0x1D2C, 0x1D61}, {0x2160, 0x217F}, {0x24B6, 0x24E9}
    };

    private CaseMapping() {}

    public static String uppercase(String text) {
        return text.length() <= PIECE || Text.isAscii(text, 0, text.length())
                ? text.toUpperCase(Locale.ROOT)
                : inPieces(text, piece -> piece.toUpperCase(Locale.ROOT));
    }

    public static String lowercase(String text) {
        if (text.length() <= PIECE) {
            return text.toLowerCase(Locale.ROOT);
        }
        String rest = text.indexOf(CAPITAL_SIGMA) < 0 ? text : lowerSigmas(text);
        return rest.indexOf(DOTTED_CAPITAL_I) < 0
                ? rest.toLowerCase(Locale.ROOT)
                : inPieces(rest, piece -> piece.toLowerCase(Locale.ROOT));
    }

    private static String inPieces(String text, UnaryOperator<String> mapping) {
        StringBuilder mapped = new StringBuilder(text.length());
        int from = 0;
        while (from < text.length()) {
            int to = Math.min(from + PIECE, text.length());
            if (to < text.length() && Character.isSurrogatePair(text.charAt(to - 1), text.charAt(to))) {
                to++;
            }
            mapped.append(mapping.apply(text.substring(from, to)));
            from = to;
        }
        return text.contentEquals(mapped) ? text : mapped.toString();
    }

    /** A sigma takes its final form if it is the last cased character of its word, but not the only one. */
    private static String lowerSigmas(String text) {
        char[] lowered = text.replace(CAPITAL_SIGMA, SIGMA).toCharArray();
        BreakIterator words = BreakIterator.getWordInstance(Locale.ROOT);
        words.setText(text);
        int wordEnd = words.next();
        int cased = 0;
        int lastCased = 0;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            if (isCased(c)) {
                cased++;
                lastCased = i;
            }
            i += Character.charCount(c);
            // The JDK also sees a boundary after a surrogate pair, unless the pair starts the text.
            if (i >= wordEnd || (Character.isSupplementaryCodePoint(c) && i > 2)) {
                if (cased > 1 && text.charAt(lastCased) == CAPITAL_SIGMA) {
                    lowered[lastCased] = FINAL_SIGMA;
                }
                cased = 0;
                wordEnd = i >= wordEnd ? words.next() : wordEnd;
            }
        }
        return new String(lowered);
    }

    private static boolean isCased(int c) {
        int type = Character.getType(c);
        boolean cased = type == Character.UPPERCASE_LETTER
                || type == Character.LOWERCASE_LETTER
                || type == Character.TITLECASE_LETTER;
        for (int i = 0; !cased && i < OTHER_CASED.length; i++) {
            cased = c >= OTHER_CASED[i][0] && c <= OTHER_CASED[i][1];
        }
        return cased;
    }
}
