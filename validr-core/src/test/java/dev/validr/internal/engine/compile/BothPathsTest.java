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
import dev.validr.Validr;
import dev.validr.collections.NonEmptyList;
import dev.validr.formats.Formats;
import dev.validr.internal.engine.Engine;
import dev.validr.internal.engine.Limits;
import dev.validr.internal.engine.Scope;
import dev.validr.internal.engine.walk.CompileTrigger;
import dev.validr.internal.engine.walk.Walk;
import dev.validr.internal.plan.Context;
import dev.validr.internal.plan.ValidatorLists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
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
                    Rules.requiredIf(Line::tags, Line::count, 2, 9).withCode("needed"),
                    Rules.using(
                            Line::sku,
                            sku -> field(
                                    Line::other, maxLength(seen("using", sku).length()))),
                    when(
                            line -> line.count() > 2,
                            field("twice", line -> seen("twice", line.sku().repeat(2)), maxLength(6))),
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

    /** Has only built-in checks, at the edges of their short tests. */
    record Plain(String text, Object any, Number number, List<String> words) implements Validation<Plain> {
        @Override
        public List<Rule<Plain>> rules() {
            return List.of(
                    field(Plain::text, required(), length(2, 4)),
                    field(Plain::any, required()),
                    field(Plain::any, notNull()),
                    field(Plain::number, range(1, 3)),
                    field(Plain::number, max(2.5)),
                    field(Plain::words, forAll(required(), maxLength(3)), minSize(1)));
        }
    }

    /** Has no lists of its own. */
    record Holder(
            Plain plain,
            List<Object> mixed,
            Map<String, Line> lines,
            Map<Line, Plain> byLine,
            Set<Line> set,
            Optional<Plain> optional,
            ValidationResult<Line> result) {}

    /** Can be shared, and can hold itself. */
    static class Node implements Validation<Node> {
        String name;
        Node next;
        List<Node> children;

        String getName() {
            return seen("node", name);
        }

        @Override
        public List<Modifier<Node>> modifiers() {
            return List.of(modify(Node::getName, trim()));
        }

        @Override
        public List<Rule<Node>> rules() {
            return List.of(field(Node::getName, maxLength(4)));
        }

        @Override
        public String toString() {
            return "node " + name;
        }
    }

    /** Its transform returns a subclass, which holds more than it does. */
    static class Growing implements Validation<Growing> {
        @Override
        public List<Modifier<Growing>> modifiers() {
            return List.of(transform(growing -> growing instanceof Grown ? growing : new Grown()));
        }

        @Override
        public String toString() {
            return "growing";
        }
    }

    static final class Grown extends Growing {
        final Node node = new Node();

        Grown() {
            node.name = " name ";
        }

        @Override
        public String toString() {
            return "grown " + node;
        }
    }

    private static final ValidatorLists<Line> VALIDATOR = new ValidatorLists<>(
            Line.class,
            List.of(Modifiers.trimAllExcept(Line::sku)),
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

    private static Plain plain(Random random) {
        return random.nextInt(3) > 0
                ? new Plain("ab", 1, 2, List.of("a"))
                : new Plain(
                        any(random, null, "", "a", "abcd", "abcde", "\u00a0 ", "😀", "😀😀😀😀", "\u007fa", " a"),
                        any(random, null, 1, true, " ", Optional.empty(), Optional.of(1), List.of(), Map.of()),
                        any(random, null, 0, 1, 3, 4, 2L, 2.6),
                        any(random, null, List.of(), several(random, () -> text(random)), NonEmptyList.of("long")));
    }

    private static <V> List<V> several(Random random, Supplier<V> element) {
        List<V> list = new ArrayList<>(
                Stream.generate(element).limit(random.nextInt(4)).toList());
        return random.nextInt(4) == 0 ? Collections.unmodifiableList(list) : list;
    }

    private static Holder holder(Random random, int depth) {
        Map<String, Line> lines = random.nextBoolean() ? new LinkedHashMap<>() : new TreeMap<>();
        several(random, () -> line(random)).forEach(line -> lines.put("k" + lines.size(), line));
        return new Holder(
                plain(random),
                several(random, () -> payload(random, depth + 1)),
                lines,
                random.nextInt(4) == 0 ? Map.of(line(random), plain(random)) : null,
                random.nextInt(4) == 0 ? new LinkedHashSet<>(several(random, () -> line(random))) : null,
                Optional.of(plain(random)),
                random.nextInt(4) == 0 ? new ValidationResult.Valid<>(line(random)) : null);
    }

    /** Up to six nodes that point to each other at random, through lists that they may share too. */
    private static Node graph(Random random) {
        List<Node> nodes =
                Stream.generate(Node::new).limit(1 + random.nextInt(6)).toList();
        Supplier<Node> anyNode = () -> nodes.get(random.nextInt(nodes.size()));
        for (Node node : nodes) {
            node.name = text(random);
            node.next = random.nextBoolean() ? null : anyNode.get();
            node.children = random.nextInt(4) == 0 ? anyNode.get().children : several(random, anyNode);
        }
        return nodes.get(0);
    }

    private static Object payload(Random random, int depth) {
        Bean shared = bean(random);
        return switch (random.nextInt(depth > 2 ? 5 : 10)) {
            case 0 -> line(random);
            case 1 -> shared;
            case 2 -> plain(random);
            case 3 -> graph(random);
            case 4 -> new Growing();
            case 5 -> several(random, () -> random.nextBoolean() ? plain(random) : payload(random, depth + 1));
            case 6, 7 -> holder(random, depth);
            case 8 -> Arrays.asList(bean(random), shared, shared, line(random), line(random));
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
    @CsvSource({"100,200,false", "100,200,true", "2,200,true", "1,200,false", "100,3,false", "100,4,true"})
    void valuesErrorsAndCallsAreTheSame(int maxErrors, int maxDepth, boolean withValidator) {
        Limits limits = new Limits(maxErrors, maxDepth, 1000, 1000);
        List<ValidatorLists<?>> validators = withValidator ? List.of(VALIDATOR) : List.of();
        Engine interpreter = new Engine(limits, false, CompileTrigger.NEVER, null, validators, null);
        Engine compiler = new Engine(limits, false, 0, null, validators, null);

        for (int seed = 0; seed < 1_500; seed++) {
            assertThat(outcome(compiler, seed)).as("seed " + seed).isEqualTo(outcome(interpreter, seed));
        }
    }

    record Inner(String text) implements Validation<Inner> {
        /** Passes only if no interpreted visit is on the stack. */
        private static final Check<String> COMPILED = Check.of(
                "interpreted",
                text -> StackWalker.getInstance()
                        .walk(frames ->
                                frames.noneMatch(frame -> frame.getClassName().equals(Walk.class.getName())
                                        && frame.getMethodName().equals("visit"))));

        @Override
        public List<Rule<Inner>> rules() {
            return List.of(field(Inner::text, COMPILED));
        }
    }

    record Outer(Object one, List<Inner> list, Map<String, Inner> map) {}

    @Test
    void nestedFieldsListsAndMapsAreCompiledWithTheirOwner() {
        Engine engine = new Engine(Limits.DEFAULT, false, CompileTrigger.AT_ONCE, null, List.of(), null);
        Inner inner = new Inner("a");
        Outer outer = new Outer(inner, List.of(inner), Map.of("k", inner));
        engine.validate(outer, Scope.WHOLE);
        engine.validate(outer, Scope.WHOLE);

        assertThat(engine.validate(outer, Scope.WHOLE).errors()).isEmpty();
        assertThat(Validr.builder().compile(false).build().validate(outer).errors())
                .hasSize(3);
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
