package dev.validr.internal.message;

import static dev.validr.Checks.min;
import static dev.validr.Rules.field;
import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.ValidationError;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each test runs after a client has sent more locales than are kept. */
@SuppressWarnings("serial") // javac distrusts every method reference in a package named internal.
class ClientLocalesTest {
    record Price(Double amount) implements Validation<Price> {
        @Override
        public List<Rule<Price>> rules() {
            return List.of(field(Price::amount, min(0.01)));
        }
    }

    private static List<Locale> madeUp(int from) {
        return IntStream.range(from, from + 1_000)
                .mapToObj(n -> Locale.forLanguageTag("de-DE-v" + (100_000 + n)))
                .toList();
    }

    @BeforeAll
    static void flood() {
        madeUp(0).forEach(ClientLocales::bounded);
    }

    @ParameterizedTest
    @CsvSource({
        "de-DE-v999999, de-DE",
        "de-CH-u-nu-arab-x-mine, de-CH",
        "de-QX, de",
        "zh-Hant-QX-v999999, zh-Hant",
        "pt-Qaaa-BR, pt-BR",
        "qqq-DE, und"
    })
    void aNewLocaleGivesTheNearestKnownOne(String requested, String expected) {
        assertThat(ClientLocales.bounded(Locale.forLanguageTag(requested)).toLanguageTag())
                .isEqualTo(expected);
    }

    @Test
    void numbersAreStillWrittenInTheClientsLanguage() {
        ValidationError error = new Price(0.0).validate().errors().get(0);

        assertThat(madeUp(1_000)).allMatch(locale -> error.message(locale).contains("0,01"));
    }

    @Test
    void aBundleKeepsNothingForMadeUpLocalesAndStillFindsItsOwnFiles(@TempDir Path folder) throws Exception {
        for (String suffix : List.of("", "_de", "_de_DE_formal", "_qqx", "_fr_QX")) {
            Files.writeString(folder.resolve("shop" + suffix + ".properties"), "key=text" + suffix);
        }
        Set<String> askedFor = new HashSet<>(); // A class loader keeps a lock for each name.
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}) {
                    @Override
                    public Class<?> loadClass(String name) throws ClassNotFoundException {
                        askedFor.add(name);
                        return super.loadClass(name);
                    }
                }) {
            UserBundle bundle = new UserBundle("shop", loader);

            assertThat(madeUp(2_000)).allMatch(locale -> "text_de".equals(bundle.text("key", locale)));
            assertThat(askedFor).containsOnly("shop", "shop_de", "shop_de_DE");
            assertThat(List.of("de-DE-formal", "qqx-DE-v999999", "fr-QX", "qqy"))
                    .map(tag -> bundle.text("key", Locale.forLanguageTag(tag)))
                    .containsExactly("text_de_DE_formal", "text_qqx", "text_fr_QX", "text");
        }
    }
}
