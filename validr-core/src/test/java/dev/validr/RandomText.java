package dev.validr;

import java.util.Random;

/** Seeded text that is rich in the characters on which parsers and case tables trip. */
public final class RandomText {
    private static final String[] PIECES =
            ("a|B|z|0|1|9|f|.|.|-|_|@|:|::|/|//|[|]|(|)|\"|\\|%|%41|#|?|+|=|,|*|^|~| |\t|\n|\0|xn--|http://|com|255|0x"
                            + "|\u00A0|\u200B|\u200D|\uFEFF|\u0301|\u3002|ß|İ|ı|Σ|ς|ǆ|ŉ|é|中|א|１|😀|\uD83D|\uDE00|IPv6:|e9|KiB|NaN")
                    .split("\\|", -1);

    private RandomText() {}

    public static String of(Random random) {
        StringBuilder text = new StringBuilder();
        for (int pieces = random.nextInt(12); pieces > 0; pieces--) {
            text.append(PIECES[random.nextInt(PIECES.length)]);
        }
        return text.toString();
    }

    /** The text with one piece put in, put in place of a character, or one character cut out. */
    public static String near(String text, Random random) {
        int at = random.nextInt(text.length() + 1);
        String piece = random.nextInt(4) == 0 ? "" : PIECES[random.nextInt(PIECES.length)];
        return text.substring(0, at) + piece + text.substring(Math.min(text.length(), at + random.nextInt(2)));
    }
}
