package dev.validr.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jmh.annotations.Param;

/** A comparison means something only if all the contenders do the same work. */
class SameErrorsTest {
    private static List<String> fields(Contender contender, String json, String className) {
        // With annotations, the comparison of two fields is a getter of its own.
        return contender.errors(contender.payload(json, className)).stream()
                .map(error -> error.field().replaceFirst("(isP|p)asswordConfirmed", "passwordConfirm"))
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"validr", "validr-static", "by-hand", "yavi", "avaje", "hibernate"})
    void allFindTheSameErrors(String library) {
        Contender contender = Contender.named(library);
        assertThat(fields(contender, Bodies.VALID, "SignUp")).isEmpty();
        assertThat(fields(contender, Bodies.THREE_ERRORS, "SignUp")).containsExactly("age", "email", "name");
        assertThat(fields(contender, Bodies.THREE_ERRORS_WITH_AT, "SignUp")).containsExactly("age", "email", "name");
        String others = Bodies.VALID
                .replace("countess", "c")
                .replace("London", "L".repeat(51))
                .replaceFirst("correct horse ", "")
                .replace("true", "false");
        assertThat(fields(contender, others, "SignUp"))
                .containsExactly("city", "password", "passwordConfirm", "terms", "username");
        assertThat(fields(contender, Bodies.ACCOUNT, "Account")).isEmpty();
        assertThat(fields(contender, Bodies.ACCOUNT.replace("20095", "2").replace("30", "0"), "Account"))
                .map(field -> field.replaceAll("\\[.*]", ""))
                .containsExactly("addresses.zip", "payment.days");
        assertThat(fields(contender, Bodies.order(100), "Order")).isEmpty();
        assertThat(fields(contender, Bodies.order(3).replace(":2,", ":0,").replace("SKU-1000002", "S"), "Order"))
                .containsExactly("lines[1].quantity", "lines[2].sku");
        assertThat(fields(contender, Bodies.team(100), "Team")).isEmpty();
        assertThat(fields(contender, Bodies.withTwoErrors(Bodies.team(3)), "Team"))
                .containsExactly("members[1].name", "members[2].home.zip");
        assertThat(fields(contender, Bodies.ARTICLE, "Article")).isEmpty();
        // Each library has its own way to write the path of a bare element.
        assertThat(fields(contender, Bodies.withTwoErrors(Bodies.ARTICLE), "Article"))
                .map(field -> field.replaceFirst("\\.?\\[(\\d+).*", "[$1]"))
                .containsExactly("tags[0]", "tags[2]");
    }

    @Test
    void theBodyToCleanBecomesTheValidOne() {
        Declared.SignUp dirty = (Declared.SignUp) Bodies.read(Bodies.TO_CLEAN, Declared.class, "SignUp");
        assertThat(dirty.validate().orThrow())
                .isNotEqualTo(dirty)
                .isEqualTo(Bodies.read(Bodies.VALID, Declared.class, "SignUp"));
    }

    @Test
    void eachFormatCheckTellsValidFromInvalid() throws NoSuchFieldException {
        for (String name : FormatBenchmark.class
                .getField("check")
                .getAnnotation(Param.class)
                .value()) {
            assertThat(FormatChecks.named(name))
                    .as(name)
                    .accepts(FormatChecks.VALUES.get(name.substring(0, name.indexOf(' '))))
                    .rejects("no such thing");
        }
    }
}
