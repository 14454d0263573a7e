package dev.validr;

import static dev.validr.Modifiers.lowercase;
import static dev.validr.Modifiers.uppercase;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Long text is mapped in pieces, with the same result as the JDK gives for the whole. */
class CaseMappingTest {
    private static final String[] PIECES =
            ("Σ|Σ|Σ|Σ|a|B|1| |.|'|-|,|$|%|\"|\r|\n|İ|ı|ß|ﬃ|ŉ|ǆ|中|ア|Ⅳ|ʰ|\u0345|\u0301|\u200D|\u00AD|\u0964"
                            + "|𐐀|𐐨|𠀀|😀|\uD835\uDFCE|\uD834\uDD67|\uDB40\uDC01|\uD83D|\uDE00")
                    .split("\\|", -1);

    private static void assertAsTheJdk(String text) {
        assertThat(lowercase().apply(text)).isEqualTo(text.toLowerCase(Locale.ROOT));
        assertThat(uppercase().apply(text)).isEqualTo(text.toUpperCase(Locale.ROOT));
    }

    @Test
    void randomText() {
        Random random = new Random(20);
        for (int i = 0; i < 10_000; i++) {
            StringBuilder text = new StringBuilder();
            int kinds = 5 + random.nextInt(PIECES.length - 4);
            for (int pieces = 20 + random.nextInt(80); pieces > 0; pieces--) {
                text.append(PIECES[random.nextInt(kinds)]);
            }
            assertAsTheJdk(text.toString());
        }
    }

    @Test
    void eachCharacterBesideASigma() {
        for (int c = 0; c < 0x20000; c++) {
            if (Character.isDefined(c) && Character.getType(c) != Character.OTHER_LETTER) {
                String other = Character.toString(c);
                assertAsTheJdk(other + "Σ aΣ" + other + " a" + other + "Σ" + " ".repeat(30));
            }
        }
    }

    @Test
    void textThatDoesNotChangeIsReturnedItself() {
        String upper = "É".repeat(100);
        String lower = "é".repeat(100);

        assertThat(uppercase().apply(upper)).isSameAs(upper);
        assertThat(lowercase().apply(lower)).isSameAs(lower);
    }
}
