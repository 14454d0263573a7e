package dev.validr.internal.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ProofTest {
    static List<String> lists() {
        return Arrays.stream(ProofSamples.class.getDeclaredMethods())
                .map(Method::getName)
                .filter(name -> name.matches("(constant|varying)\\w+"))
                .sorted()
                .toList();
    }

    @ParameterizedTest
    @MethodSource("lists")
    void aListIsConstantOnlyWhereNothingInItCanVary(String list) {
        Proof proof = Proof.of(ProofSamples.class, list);

        assertThat(proof.doubt() == null).as(proof.doubt()).isEqualTo(list.startsWith("constant"));
        assertThat(proof.list().isConstant()).isEqualTo(list.startsWith("constant") || list.equals("varyingEffect"));
    }

    @Test
    void aHelperIsReadAsTheSubclassHasIt() {
        assertThat(Proof.of(ProofSamples.Overriding.class, "constantStatic").doubt())
                .isEqualTo("reads the field limit");
    }

    @Test
    void theRulesBesideOneThatVariesStayCertain() {
        assertThat(Proof.of(ProofSamples.class, "varyingLocal").list().elements(2).stream()
                        .map(SymbolicValue::isConstant))
                .containsExactly(true, false);
    }
}
