package dev.validr;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypingTest {
    private static final String SOURCE = """
            import static dev.validr.Checks.*;
            import static dev.validr.Modifiers.*;
            import static dev.validr.Rules.*;
            import static dev.validr.collections.Quantifiers.*;
            import dev.validr.*;
            import dev.validr.formats.*;
            import java.time.*;
            import java.util.*;
            record Line(boolean main, String sku, int qty) {}
            record Cart(List<Line> lines, Map<String, Line> by, Line[] array, List<String> tags, Integer age, String name,
                    Optional<String> note, Instant at) {
                static List<%s<Cart>> list() { return List.of(%s); }
            }
            """;

    @TempDir
    Path output;

    private List<String> compile(String declaration) {
        return Compiler.compile(
                "Cart", SOURCE.formatted(declaration.startsWith("modify") ? "Modifier" : "Rule", declaration), output);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "field(Cart::lines, required(), exactlyOne(line -> line.main()), uniqueBy(line -> line.sku()))",
                "field(Cart::lines, pairwise((a, b) -> a.qty() < b.qty()), skipping((i, line) -> line.main(), required()))",
                "field(Cart::lines, forAll(Check.of(\"sku\", line -> line.sku().isEmpty())))",
                "field(Cart::lines, forAllExists(List.of(\"a\"), (line, sku) -> line.sku().startsWith(sku.strip())))",
                "field(Cart::by, keys(forAll(maxLength(3))), values(exists(line -> line.main())))",
                "field(Cart::array, elements(minSize(1), none(line -> line.qty() > 9)))",
                "field(Cart::tags, sorted(), unique(), forAll(not(anyOf(Formats.email(), numeric()))))",
                "field(Cart::name, ifThen(name -> name.isBlank(), absent())), field(Cart::note, ifPresent(maxLength(3)))",
                "when(cart -> cart.age() > 1, field(\"n\", cart -> cart.name(), minLength(1)))",
                "modify(Cart::lines, keepWhere(line -> line.main()), distinct()), modifyEach(Cart::tags, tag -> tag.strip())",
                "modify(Cart::name, trim(), Formats.phone().canonical(), String::strip)"
            })
    void lambdasNeedNoTypeHints(String declaration) {
        assertThat(compile(declaration)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "field(Cart::age, Formats.email())",
                "field(Cart::name, range(1, 2))",
                "field(Cart::name, forAll(required()))",
                "field(Cart::tags, forAll(positive()))",
                "field(Cart::age, anyOf(even(), numeric()))",
                "field(Cart::lines, sorted())",
                "field(Cart::at, before(LocalDate.MAX))",
                "modify(Cart::age, trim())"
            })
    void aCheckOnTheWrongTypeDoesNotCompile(String declaration) {
        assertThat(compile(declaration)).isNotEmpty().noneMatch(error -> error.contains("cannot find symbol"));
    }
}
