package dev.validr.benchmarks;

import dev.validr.Check;
import dev.validr.Checks;
import dev.validr.Modifiers;
import dev.validr.collections.Quantifiers;
import dev.validr.formats.Format;
import dev.validr.formats.Formats;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time that steps, checks and formats take on their worst input, at two sizes. Ten times the size should take about
 * ten times as long. The growth tests count allocation, which a quadratic search may not need.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
@State(Scope.Benchmark)
public class GrowthBenchmark {
    private static final List<String> UNITS =
            List.of("a", "1", "Σ", "İ", "ß", " ", "a.", "a-", "[", "%41", "\u0301\u0316", "\uD83C\uDDE9", "\r\n");

    @Param({"steps", "textChecks", "patterns", "formats", "quantifiers", "collidingBeans", "largeSet"})
    public String subject = "steps";

    /** Characters or elements. */
    @Param({"3000", "30000"})
    public int size;

    private Supplier<?> work = () -> "";

    private static final class Bean {
        private final String name;

        Bean(String name) {
            this.name = name;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Bean bean && name.equals(bean.name);
        }

        @Override
        public int hashCode() {
            return Objects.hash(name);
        }
    }

    @Setup
    public void prepare() throws ReflectiveOperationException {
        work = switch (subject) {
            case "steps" ->
                onTexts(List.of(
                        Modifiers.trim(),
                        Modifiers.lowercase(),
                        Modifiers.uppercase(),
                        Modifiers.capitalize(),
                        Modifiers.capitalizeWords(),
                        Modifiers.collapseSpaces(),
                        Modifiers.normalizeLineEnds(),
                        Modifiers.normalize()));
            case "textChecks" ->
                onTexts(List.of(
                        Checks.required()::validate,
                        Checks.length(1, 5)::validate,
                        Checks.contains("aaaab")::validate,
                        Checks.alphanumeric()::validate,
                        Checks.noControlCharacters()::validate,
                        Formats.text().graphemeLength(1, 5)::validate));
            case "patterns" ->
                onTexts(List.of(Checks.matches("(a|1)*")::validate, Checks.matches("[a-z]*[a-z]*;")::validate));
            case "formats" -> onTexts(allFormats());
            case "quantifiers" ->
                onList(
                        i -> i,
                        Checks.allOf(
                                Quantifiers.forAll(Checks.min(0)),
                                Quantifiers.fromEnd(100, Checks.min(0)),
                                Quantifiers.none(Checks.negative()),
                                Quantifiers.atLeast(size, Checks.finite()),
                                Quantifiers.<Integer>sorted(),
                                Quantifiers.unique()));
            case "collidingBeans" -> onList(i -> new Bean(colliding(i)), Quantifiers.unique());
            case "largeSet" -> {
                Set<Long> set = LongStream.range(0, size).boxed().collect(Collectors.toSet());
                yield onList(i -> -1L - i, Quantifiers.forAll(Checks.notOneOf(set), Checks.not(Checks.oneOf(set))));
            }
            default -> throw new IllegalArgumentException(subject);
        };
    }

    private static List<Function<String, ?>> allFormats() throws ReflectiveOperationException {
        List<Function<String, ?>> all = new ArrayList<>();
        for (Method factory : Formats.class.getMethods()) {
            if (factory.getDeclaringClass() == Formats.class) {
                Format<?> format = (Format<?>) Objects.requireNonNull(factory.invoke(null));
                all.add(text -> format.validate(format.canonical().apply(text)));
            }
        }
        return all;
    }

    /** Different texts with one hash code. */
    private static String colliding(int number) {
        return Integer.toBinaryString(number | 1 << 16).replace("0", "Aa").replace("1", "BB");
    }

    private Supplier<?> onTexts(List<Function<String, ?>> functions) {
        List<String> texts =
                UNITS.stream().map(unit -> unit.repeat(size / unit.length())).toList();
        return () -> functions.stream()
                .flatMap(function -> texts.stream().map(function))
                .toList();
    }

    private <E> Supplier<?> onList(IntFunction<E> element, Check<? super List<E>> check) {
        List<E> list = IntStream.range(0, size).mapToObj(element).toList();
        return () -> check.validate(list).orThrow();
    }

    @Benchmark
    public Object run() {
        return work.get();
    }
}
