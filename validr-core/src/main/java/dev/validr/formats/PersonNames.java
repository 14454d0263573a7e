package dev.validr.formats;

/**
 * Recognises the characters of people's names. Refusing a real name is worse than admitting an odd one, so there is no
 * rule on length, case, the number of words or the mixing of scripts.
 */
final class PersonNames {
    static final Format<String> FORMAT =
            new PlainFormat<>("person_name", Integer.MAX_VALUE, text -> isName(text) ? text : null, text -> text);

    private static final String PUNCTUATION = ".,\"()/" // "Smith, Jr.", a nickname, "Raj s/o Kumar"
            + "'`´‘’‚‛“”„«»′＇" // Apostrophes and quotes, as keyboards give them
            + "·•‧・･＝=、，．（）" // Between the parts of a Catalan, Chinese or Japanese name
            + "\u05F3\u05F4\u055A\u060C\u06D4\u0970" // Hebrew, Armenian, Arabic and Devanagari signs
            + "\u0F0B\u0F0C\u0F0D\u1361" // Tibetan and Ethiopic separators
            + "\u00AD\u180E\u200B\u200C\u200D\u2060" // Invisible characters that control joining and line breaks
            + "\u061C\u200E\u200F"; // Marks of writing direction

    /** Khoekhoe writes clicks with these, and Mohawk long vowels with a colon. */
    private static final String BEFORE_A_LETTER = "!|≠:";

    /** They are letters to Unicode, but show nothing. */
    private static final String HANGUL_FILLERS = "\u115F\u1160\u3164\uFFA0";

    /** The only emoji that is a letter to Unicode. */
    private static final int INFORMATION_SIGN = 0x2139;

    private PersonNames() {}

    private static boolean isName(String text) {
        boolean hasLetter = false;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            int next = i + Character.charCount(c);
            if (isLetter(c)) {
                hasLetter |= HANGUL_FILLERS.indexOf(c) < 0;
            } else if (!isOtherPart(c) && !fitsBetween(text, i, next)) {
                return false;
            }
            i = next;
        }
        return hasLetter;
    }

    private static boolean isLetter(int c) {
        if (c == INFORMATION_SIGN) {
            return false;
        }
        // A character that is newer than the JDK counts in the ranges for scripts and ideographs, but not for emoji.
        return Character.isLetter(c)
                || (!Character.isDefined(c)
                        && ((c >= 0x4E00 && c <= 0x9FFF)
                                || (c >= 0x10000 && c < 0x1F000)
                                || (c >= 0x20000 && c < 0x3FFFE)));
    }

    private static boolean isOtherPart(int c) {
        return switch (Character.getType(c)) {
            case Character.NON_SPACING_MARK,
                    Character.COMBINING_SPACING_MARK,
                    Character.ENCLOSING_MARK,
                    Character.SPACE_SEPARATOR,
                    Character.DASH_PUNCTUATION,
                    Character.LETTER_NUMBER,
                    Character.PRIVATE_USE -> // Registries in East Asia keep rare characters of names there.
                true;
            default -> PUNCTUATION.indexOf(c) >= 0;
        };
    }

    /** Signs that belong to a name only in some places. Malaysia writes an alias as "Ali @ Abu". */
    private static boolean fitsBetween(String text, int index, int next) {
        if (text.charAt(index) == '@') {
            return text.startsWith(" @ ", index - 1);
        }
        return BEFORE_A_LETTER.indexOf(text.charAt(index)) >= 0
                && next < text.length()
                && (Character.isLetter(text.codePointAt(next)) || text.startsWith("||", index));
    }
}
