package dev.validr.jackson;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.validr.ValidationError;
import dev.validr.ValidationResult;
import dev.validr.Validr;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A read costs in proportion to its body. Each body is grown tenfold in one dimension, and the bytes allocated for each
 * of its characters may not double.
 */
class ReadGrowthTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final Validr ENGINE = Validr.builder().build();
    private static final String NAME = "{'text':' a'}";

    /** Larger bodies are counted before they are read, and Jackson copies longer strings. That adds a fixed cost. */
    private static final int STEP = 64;

    private enum Kind {
        READ,
        PATCH
    }

    /** What else is in the body, which decides how often and in which way it is read. */
    private static final Map<String, String> OUTCOMES =
            Map.of("valid", "1", "a rule error", "-1", "a type error", "[]");

    /** The members of a {@link Nested.Bean}, for a size of 1 or 10. */
    private static Map<String, IntFunction<String>> dimensions() {
        Map<String, IntFunction<String>> all = new LinkedHashMap<>();
        all.put("length of a text", size -> "'text':' " + "é".repeat(5_000 * size) + "'");
        all.put("length of a key", size -> "'named':{'" + "k".repeat(2_000 * size) + "':{}}");
        all.put("width of a list", size -> "'names':" + list(size, NAME, NAME));
        all.put("width of a list with a failure", size -> "'names':" + list(size, NAME, "1"));
        all.put("width of a linked list", size -> "'linked':" + list(size, NAME, "1"));
        all.put("width of checked numbers", size -> "'numbers':" + list(size, "1", "{}"));
        all.put("width of a set", size -> "'set':[" + many(size, i -> "{'text':'" + i + "'}", "{'text':[]}") + "]");
        all.put("width of a map", size -> "'named':{" + many(size, i -> "'k" + i + "':" + NAME, "'k':1") + "}");
        all.put("width of an unwrapped list", size -> "'items':" + list(size, NAME, "1") + ",'x':[]");
        all.put("width of untyped JSON", size -> "'any':" + list(size, "{'a':[1]}", "null"));
        all.put("width of unknown keys", size -> many(size, i -> "'u" + i + "':1", "'u':{}"));
        all.put("repeats of a key", size -> many(size, i -> "'text':'a'", "'names':" + list(size, NAME, "1")));
        all.put("repeats of an object", size -> many(size, i -> "'next':{'n':1}", "'next':{'n':[]}"));
        all.put("repeats of a map", size -> many(size, i -> "'named':{}", "'named':{'k':{}}"));
        all.put("repeats of a refused null", size -> "'strict':[]," + many(size, i -> "'strict':null", "'x':1"));
        all.put("repeats of merged keys", size -> "'numbered':{" + many(size, i -> "'1':'a','01':'b'", "'2':''") + "}");
        all.put("repeats in sets", size -> "'sets':" + list(size, "[1,null,null]", "[1,1]"));
        all.put("errors of rules", size -> "'names':" + list(size, "{}", NAME));
        all.put("errors of types", size -> "'names':" + list(size, "1", NAME));
        all.put("errors of keys", size -> "'numbered':{" + many(size, i -> "'x" + i + "':'a'", "'1':'a'") + "}");
        all.put("errors of rules in results", size -> "'rows':" + list(size, "{}", NAME));
        all.put("errors of types in results", size -> "'rows':" + list(size, "1", NAME));
        all.put("depth", size -> "'next':" + Nested.json(19 * size, "'text':' a',", "'n':-1"));
        all.put("depth of subtypes", size -> "'typed':" + Nested.json(19 * size, "'t':'link',", "'n':[]"));
        all.put("depth of a list", size -> below(size, "'names':" + list(10, NAME, "1")));
        all.put("depth of checked numbers", size -> below(size, "'numbers':" + list(10, "1", "{}")));
        // A patch drops repeated keys cheaply, so it takes many to outweigh what the levels themselves cost.
        all.put("depth of repeated keys", size -> below(size, many(60, i -> "'x':1", "'x':[],'n':[]")));
        all.put("depth of repeats in sets", size -> below(size, "'sets':" + list(10, "[1,null,null]", "[1,1]")));
        all.put("depth of errors in results", size -> below(size, "'rows':" + list(50, "1", NAME)));
        return all;
    }

    private static String below(int size, String members) {
        return "'next':" + Nested.json(19 * size, "", members);
    }

    private static String list(int size, String usual, String odd) {
        return "[" + many(size, i -> usual, odd) + "]";
    }

    /** 200 parts for each unit of size, with the odd one at a seeded position. */
    private static String many(int size, IntFunction<String> usual, String odd) {
        int oddAt = new Random(20 + size).nextInt(200 * size);
        return IntStream.range(0, 200 * size)
                .mapToObj(i -> i == oddAt ? odd : usual.apply(i))
                .collect(Collectors.joining(","));
    }

    @TestFactory
    Stream<DynamicTest> costGrowsNoFasterThanTheBody() {
        List<DynamicTest> tests = new ArrayList<>();
        for (Jackson jackson : Jackson.values()) {
            for (Kind kind : Kind.values()) {
                dimensions()
                        .forEach((dimension, members) -> OUTCOMES.forEach((outcome, n) -> {
                            String label = jackson + " " + kind + ", " + dimension + ", " + outcome;
                            tests.add(DynamicTest.dynamicTest(label, () -> {
                                String small = ("{" + members.apply(1) + ",'n':" + n + "}").replace('\'', '"');
                                String large = ("{" + members.apply(10) + ",'n':" + n + "}").replace('\'', '"');
                                bytesPerCharacter(jackson, kind, small); // Loads the classes and fills the caches.
                                double before = bytesPerCharacter(jackson, kind, small);
                                assertThat(bytesPerCharacter(jackson, kind, large))
                                        .as(label)
                                        .isLessThan(2 * before + STEP);
                            }));
                        }));
            }
        }
        return tests.stream();
    }

    private static double bytesPerCharacter(Jackson jackson, Kind kind, String json) {
        long start = THREADS.getCurrentThreadAllocatedBytes();
        ValidationResult<Nested.Bean> result = kind == Kind.READ
                ? jackson.with().validate(json, Nested.Bean.class, ENGINE)
                : jackson.with().patch(json, Nested.Bean.class, ENGINE).applyTo(new Nested.Bean());
        result.errors().forEach(ValidationError::pointer);
        return (THREADS.getCurrentThreadAllocatedBytes() - start) / (double) json.length();
    }

    @ParameterizedTest
    @EnumSource
    void resultFieldsShareOneLimitOnErrors(Jackson jackson) {
        for (String row : Arrays.asList("{}", "1")) {
            String json = "{'rows':[" + (row + ",").repeat(50_000) + NAME + "]}";
            assertThat(jackson.with().read(json, Nested.Bean.class).errors())
                    .last()
                    .extracting(ValidationError::code)
                    .isEqualTo("too_many_errors");
        }
    }
}
