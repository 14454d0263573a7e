package dev.validr.internal.engine.compile;

import static dev.validr.Checks.absent;
import static dev.validr.Checks.even;
import static dev.validr.Checks.inOrder;
import static dev.validr.Checks.length;
import static dev.validr.Checks.max;
import static dev.validr.Checks.maxLength;
import static dev.validr.Checks.maxSize;
import static dev.validr.Checks.minLength;
import static dev.validr.Checks.minSize;
import static dev.validr.Checks.notNull;
import static dev.validr.Checks.odd;
import static dev.validr.Checks.positive;
import static dev.validr.Checks.range;
import static dev.validr.Checks.required;
import static dev.validr.Modifiers.blankToNull;
import static dev.validr.Modifiers.defaultTo;
import static dev.validr.Modifiers.distinct;
import static dev.validr.Modifiers.dropNulls;
import static dev.validr.Modifiers.lowercase;
import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.modifyEach;
import static dev.validr.Modifiers.transform;
import static dev.validr.Modifiers.trim;
import static dev.validr.Modifiers.uppercase;
import static dev.validr.Rules.async;
import static dev.validr.Rules.atLeastOneOf;
import static dev.validr.Rules.custom;
import static dev.validr.Rules.equalTo;
import static dev.validr.Rules.field;
import static dev.validr.Rules.given;
import static dev.validr.Rules.notEqualTo;
import static dev.validr.Rules.when;
import static dev.validr.collections.Quantifiers.forAll;
import static dev.validr.collections.Quantifiers.unique;
import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.Check;
import dev.validr.Getter;
import dev.validr.Modifier;
import dev.validr.Modifiers;
import dev.validr.Rule;
import dev.validr.Rules;
import dev.validr.Validation;
import dev.validr.ValidationResult;
import dev.validr.formats.Formats;
import dev.validr.internal.engine.Engine;
import dev.validr.internal.engine.Limits;
import dev.validr.internal.engine.Scope;
import dev.validr.internal.engine.walk.CompileTrigger;
import dev.validr.internal.plan.Context;
import dev.validr.internal.plan.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The interpreter and the compiled lists get the same generated payloads. */
@SuppressWarnings("serial") // javac distrusts every method reference in a package named internal.
class BothPathsTest {
    /** Each call of a user's function, in order. */
    private static final List<String> CALLS = new ArrayList<>();

    private static <V> V seen(String function, V value) {
        CALLS.add(function + " " + value);
        return value;
    }

    interface Strict {}

    record Line(String sku, Integer count, int weight, List<String> tags, Optional<String> note, String other)
            implements Validation<Line> {
        Line {
            if ("b".equals(seen("new", sku))) {
                throw new IllegalArgumentException("too short");
            }
        }

        @Override
        public String sku() {
            return seen("sku", sku);
        }

        @Override
        public List<Modifier<Line>> modifiers() {
            return List.of(
                    modify(Line::sku, trim(), blankToNull()),
                    modify(Line::sku, text -> seen("step", text.replace("x", "y")), lowercase(), trim()),
                    modifyEach(Line::tags, trim()),
                    modify(Line::tags, distinct()),
                    modify(Getter.inside(Line::note, Optional::get), trim()),
                    Modifiers.on(Strict.class, defaultTo(Line::count, 7), modify(Line::weight, Math::abs)));
        }

        @Override
        public List<Rule<Line>> rules() {
            return List.of(
                    field(
                            Line::sku,
                            required(),
                            length(2, 4).withCode("size"),
                            Check.of("own", text -> seen("check", text).length() != 3)),
                    field(Line::count, notNull(), range(1, 5)),
                    field(Line::weight, inOrder(positive(), even())),
                    field(Line::tags, maxSize(2), unique(), forAll(minLength(2))),
                    field(Line::other, Formats.email().withMessage("no")),
                    notEqualTo(Line::other, Line::sku),
                    atLeastOneOf(Line::note, Line::other),
                    when(line -> seen("when", line.weight() > 1), field(Line::note, required())),
                    Rules.on(Strict.class, field(Line::other, absent())),
                    given(Integer.class, most -> field(Line::count, max(seen("given", most)))),
                    async(
                            Line::other,
                            "taken",
                            text -> CompletableFuture.completedFuture(
                                    seen("async", text).isEmpty())),
                    custom(Line::count, (line, report) -> report.check(seen("custom", line.count()), odd())));
        }
    }

    static class Bean implements Validation<Bean> {
        String name;
        int limit;

        String getName() {
            return seen("getName", name);
        }

        void setName(String name) {
            if ("b".equals(seen("setName", name))) {
                throw new IllegalArgumentException("too short");
            }
            this.name = name;
        }

        @Override
        public List<Modifier<Bean>> modifiers() {
            return List.of(
                    modify(Bean::getName, trim()),
                    transform(bean -> seen("transform", bean)),
                    modify(Bean::getName, uppercase()));
        }

        @Override
        public List<Rule<Bean>> rules() {
            return List.of(field(Bean::getName, maxLength(limit)));
        }

        @Override
        public String toString() {
            return "bean " + name;
        }
    }

    record Order(String name, List<Line> lines, Map<String, Bean> beans, Object any) implements Validation<Order> {
        @Override
        public List<Modifier<Order>> modifiers() {
            return List.of(modify(Order::name, trim()), modify(Order::lines, dropNulls()));
        }

        @Override
        public List<Rule<Order>> rules() {
            return List.of(field(Order::name, required()), field(Order::lines, required(), maxSize(3)));
        }
    }

    private static final Lists<Line> VALIDATOR = new Lists<>(
            Line.class,
            List.of(modify(Line::other, trim())),
            List.of(
                    field(Line::other, maxLength(3)),
                    field(
                            Line::other,
                            Check.of("service", text -> seen("service", text).isEmpty())),
                    equalTo(Line::sku, Line::other),
                    field(Line::tags, minSize(1))));

    @SafeVarargs
    private static <V> V any(Random random, V... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private static String text(Random random) {
        return any(random, null, "", " ", "ab", "ab", "abcd", " b", " Ax ", "abc", "a@b.co", "abcdefg");
    }

    private static Line line(Random random) {
        return random.nextInt(4) == 0
                ? new Line("ab", 1, 2, List.of("ab"), Optional.of("n"), null)
                : new Line(
                        text(random),
                        any(random, null, 1, 2, 3, 9),
                        random.nextInt(6) - 2,
                        random.nextBoolean()
                                ? null
                                : Stream.generate(() -> text(random))
                                        .limit(random.nextInt(4))
                                        .toList(),
                        Optional.ofNullable(text(random)),
                        text(random));
    }

    private static Bean bean(Random random) {
        Bean bean = new Bean();
        bean.name = text(random);
        bean.limit = random.nextInt(5);
        return bean;
    }

    private static Object payload(Random random, int depth) {
        Bean shared = bean(random);
        return switch (random.nextInt(depth > 2 ? 2 : 5)) {
            case 0 -> line(random);
            case 1 -> shared;
            case 2 -> Arrays.asList(bean(random), shared, shared, line(random), line(random));
            default ->
                new Order(
                        text(random),
                        Stream.generate(() -> random.nextInt(8) == 0 ? null : line(random))
                                .limit(random.nextInt(5))
                                .toList(),
                        Map.of("k", shared),
                        payload(random, depth + 1));
        };
    }

    private static List<Object> outcome(Engine engine, int seed) {
        Random random = new Random(seed);
        Object payload = payload(random, 0);
        Context context =
                new Context(random.nextBoolean() ? List.of(Strict.class) : List.of(), Map.of(Integer.class, 2));
        CALLS.clear();
        ValidationResult<Object> result = engine.validate(payload, Scope.of(context));
        return List.of(
                List.copyOf(CALLS),
                result.errors(),
                result.isValid() ? result.orThrow().toString() : "",
                payload.toString());
    }

    @ParameterizedTest
    @CsvSource({"100,200,false", "100,200,true", "2,200,true", "1,200,false", "100,3,false"})
    void valuesErrorsAndCallsAreTheSame(int maxErrors, int maxDepth, boolean withValidator) {
        Limits limits = new Limits(maxErrors, maxDepth, 1000, 1000);
        List<Lists<?>> validators = withValidator ? List.of(VALIDATOR) : List.of();
        Engine interpreter = new Engine(limits, false, CompileTrigger.NEVER, null, validators, null);
        Engine compiler = new Engine(limits, false, 0, null, validators, null);

        for (int seed = 0; seed < 1_500; seed++) {
            assertThat(outcome(compiler, seed)).as("seed " + seed).isEqualTo(outcome(interpreter, seed));
        }
    }

    @Test
    void theLogSaysWhatIsCompiledAndWhyNot() {
        Logger log = Logger.getLogger("dev.validr.compile");
        List<String> logged = new ArrayList<>();
        log.setLevel(Level.FINE);
        log.setFilter(entry -> !logged.add(entry.getMessage().replaceFirst(".*\\$", "")));
        try {
            for (int compileAfter : new int[] {CompileTrigger.NEVER, 1_000, 0}) {
                outcome(
                        new Engine(Limits.DEFAULT, false, compileAfter, null, List.of(VALIDATOR), null),
                        List.of(new Bean(), line(new Random(1))));
            }
        } finally {
            log.setFilter(null);
            log.setLevel(null);
        }

        assertThat(logged)
                .containsExactly(
                        "Bean.modifiers() is compiled",
                        "Bean.rules() is not compiled: it reads the field limit",
                        "Line.modifiers() is compiled",
                        "Line.rules() is compiled");
    }

    private static void outcome(Engine engine, Object payload) {
        engine.validate(payload, Scope.of(Context.NONE.with(Integer.class, 1)));
    }
}
