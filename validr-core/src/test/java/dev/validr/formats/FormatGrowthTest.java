package dev.validr.formats;

import dev.validr.growth.Growth;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@link Samples} finds the factories by reflection, so a new format is covered as soon as it exists. */
class FormatGrowthTest {
    /** Above the limits of 1,000 and 1,024 that some parsers have, so that both sizes take the same path. */
    private static final int LENGTH = 1_100;

    private static final List<Samples.Row> ROWS = Samples.rows();

    static Set<String> formats() {
        return Samples.FORMATS.keySet();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void costIsProportionalToLength(String name) {
        Format<?> format = Samples.FORMATS.get(name);
        Consumer<String> work = text -> {
            format.validate(format.canonical().apply(text));
            format.parse(text);
        };
        List<String> valid = ROWS.stream()
                .filter(row -> row.format().equals(name)
                        && row.isValid()
                        && !row.text().isEmpty())
                .map(Samples.Row::text)
                .toList();
        Random random = new Random(20);
        for (String unit : Growth.textUnits()) {
            Growth.assertLinear(name + " on " + unit, LENGTH, length -> Growth.repeat(unit, length), work);
            if (!valid.isEmpty()) { // Within valid text, the long part gets past the first tests of a parser.
                String text = valid.get(random.nextInt(valid.size()));
                int at = random.nextInt(text.length());
                for (String part : List.of(unit, text.substring(at, Math.min(at + 3, text.length())))) {
                    Growth.assertLinear(
                            name + " on " + text + " with " + part + " at " + at,
                            LENGTH,
                            length -> text.substring(0, at) + Growth.repeat(part, length) + text.substring(at),
                            work);
                }
            }
        }
    }
}
