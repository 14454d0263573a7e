package dev.validr.jackson;

import static dev.validr.Outcomes.codes;
import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.ValidationError;
import dev.validr.ValidationResult;
import dev.validr.Validr;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** JSON up to the depth limit is judged as any other, and deeper JSON is {@code too_deep}. No stack overflows. */
class DepthTest {
    private static final Validr DEFAULT = Validr.builder().build();
    private static final Validr DEEPEST = Validr.builder().maxDepth(500).build();
    private static final int USUAL_STACK = 1 << 20;

    static Stream<Arguments> recursiveTypes() {
        return Arrays.stream(Jackson.values())
                .flatMap(jackson -> Stream.of(
                        Arguments.of(jackson, Nested.Chain.class, ""),
                        Arguments.of(jackson, Nested.Maybe.class, ""),
                        Arguments.of(jackson, Nested.Bean.class, ""),
                        Arguments.of(jackson, Nested.Typed.class, "'t':'link',"),
                        Arguments.of(jackson, Nested.Typed.class, "'numbers':null,'t':'link',")));
    }

    private static <T> T onStackOf(int bytes, Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        new Thread(null, task, "reader", bytes).start();
        return task.get();
    }

    private static String read(Jackson jackson, Class<?> type, String json, Validr engine, int stack) throws Exception {
        return onStackOf(stack, () -> codes(jackson.with().validate(json, type, engine)));
    }

    @ParameterizedTest
    @MethodSource("recursiveTypes")
    void anErrorAtTheDeepestAllowedLevelHasItsOwnPointer(Jackson jackson, Class<?> type, String eachLevel)
            throws Exception {
        String pointer = "/next".repeat(498) + "/n";
        for (Map.Entry<String, String> row : Map.of("1", "", "-1", pointer + " positive", "'x'", pointer + " type")
                .entrySet()) {
            String json = Nested.json(499, eachLevel, "'n':" + row.getKey());
            assertThat(read(jackson, type, json, DEEPEST, USUAL_STACK)).isEqualTo(row.getValue());
        }
    }

    @ParameterizedTest
    @MethodSource("recursiveTypes")
    void anythingDeeperIsTooDeep(Jackson jackson, Class<?> type, String eachLevel) throws Exception {
        for (int levels : List.of(201, 400, 501, 990, 20_000)) {
            for (String innermost : List.of("'n':1", "'n':'x'")) {
                String json = Nested.json(levels, eachLevel, innermost);
                ValidationResult<?> result =
                        onStackOf(USUAL_STACK, () -> jackson.with().validate(json, type, DEFAULT));
                assertThat(result.errors())
                        .map(error -> error.pointer() + error.code() + error.params())
                        .containsExactly("too_deep{max=200}");
            }
        }
        assertThat(read(jackson, type, Nested.json(501, eachLevel, "'n':1"), DEEPEST, USUAL_STACK))
                .isEqualTo("too_deep");
    }

    @ParameterizedTest
    @EnumSource
    void theLimitAlsoHoldsWhereNothingIsValidated(Jackson jackson) {
        String deep = "[".repeat(200) + "]".repeat(200);
        for (String key : List.of("n", "ignored")) {
            assertThat(codes(jackson.with().read("{'" + key + "':" + deep + "}", Nested.Chain.class)))
                    .isEqualTo("too_deep");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aPatchHasTheSameLimit(Jackson jackson) throws Exception {
        for (int levels : List.of(500, 501, 990)) {
            String json = Nested.json(levels, "", "'n':'x'");
            ValidationResult<?> result = onStackOf(
                    USUAL_STACK,
                    () -> jackson.with()
                            .patch(json, Nested.Chain.class, DEEPEST)
                            .applyTo(new Nested.Chain(1, null)));
            assertThat(result.errors()).map(ValidationError::code).containsExactly(levels == 500 ? "type" : "too_deep");
        }
    }

    @ParameterizedTest
    @EnumSource
    void aStackThatIsTooSmallForTheLimitGivesAnErrorToo(Jackson jackson) throws Exception {
        String json = Nested.json(200, "'t':'link',", "'n':'x'");
        String typeError = read(jackson, Nested.Typed.class, json, DEFAULT, USUAL_STACK);
        assertThat(typeError).endsWith("/n type");
        // The system may give a thread more stack than was asked for.
        assertThat(read(jackson, Nested.Typed.class, json, DEFAULT, 200 << 10)).isIn("too_deep", typeError);
    }

    @ParameterizedTest
    @EnumSource
    void lateTypeIdsCannotMultiplyTheValues(Jackson jackson) {
        // Jackson copies all that comes before a type id, and it does so again at each level.
        String numbers = "{'t':'link','numbers':[" + "1,".repeat(200_000) + "1]}";
        String late = "{'next':".repeat(190) + numbers + ",'t':'link'}".repeat(190);
        assertThat(codes(jackson.with().read(late, Nested.Typed.class))).isEqualTo("too_many_values");
        String early = "{'t':'link','next':".repeat(190) + numbers + "}".repeat(190);
        assertThat(codes(jackson.with().read(early, Nested.Typed.class))).isEmpty();
        String shallow = "{'next':".repeat(5) + numbers + ",'t':'link'}".repeat(5);
        assertThat(codes(jackson.with().read(shallow, Nested.Typed.class))).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void aLongListFarDownIsNotCopiedAndSoCountsOnce(Jackson jackson) {
        String json = Nested.json(190, "", "'numbers':[" + "1,".repeat(100_000) + "[]]");
        assertThat(codes(jackson.with().read(json, Nested.Bean.class))).endsWith("/next/numbers/100000 type");
    }
}
