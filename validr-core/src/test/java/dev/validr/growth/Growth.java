package dev.validr.growth;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.validr.RandomText;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * Asserts that ten times the input costs about ten times as much, where quadratic code would cost a hundred times. The
 * cost is the bytes allocated and the operations that the input has counted, never time. GrowthBenchmark has the times.
 */
public final class Growth {
    private static final int MAX_RATIO = 25;

    /** Lets a small input take a short cut that a large one cannot. */
    private static final long SPARE_BYTES = 64 * 1024;

    private static final long SPARE_OPERATIONS = 2_000;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** The test's own elements and collections count each call that they get. */
    static long operations;

    private record Cost(long bytes, long operations) {}

    private Growth() {}

    /** Compares the work on an input of the given size with that on one ten times as large. */
    public static <V> void assertLinear(String name, int size, IntFunction<V> input, Consumer<? super V> work) {
        V smallInput = input.apply(size);
        V largeInput = input.apply(10 * size);
        work.accept(smallInput); // Loads the classes.
        Cost small = cost(smallInput, work);
        Cost large = cost(largeInput, work);
        // The JIT can remove allocations and bring them back, but no repetition makes quadratic code linear.
        for (int i = 0; i < 3 && large.bytes > MAX_RATIO * small.bytes + SPARE_BYTES; i++) {
            small = cost(smallInput, work);
            large = cost(largeInput, work);
        }
        assertThat(large.bytes).as("bytes for %s", name).isLessThanOrEqualTo(MAX_RATIO * small.bytes + SPARE_BYTES);
        assertThat(large.operations)
                .as("operations for %s", name)
                .isLessThanOrEqualTo(MAX_RATIO * small.operations + SPARE_OPERATIONS);
    }

    private static <V> Cost cost(V input, Consumer<? super V> work) {
        operations = 0;
        long before = THREADS.getCurrentThreadAllocatedBytes();
        work.accept(input);
        return new Cost(THREADS.getCurrentThreadAllocatedBytes() - before, operations);
    }

    /** The pieces that a long text repeats: those on which parsers and case tables are slow, and some random ones. */
    public static List<String> textUnits() {
        List<String> units = new ArrayList<>(List.of(
                "a|A|1|0|Σ|Σ1|İ|ß|ﬃ|é| |a |.|a.|-|:|/|[|(|\"|\\|%41|xn--|\r\n|\u0301|\u0301\u0316|\u200D|😀|🇩🇪|\uD83D"
                        .split("\\|", -1)));
        Random random = new Random(20);
        for (int i = 0; i < 5; i++) {
            units.add("x" + RandomText.of(random));
        }
        return units;
    }

    public static String repeat(String unit, int length) {
        return unit.repeat(length / unit.length());
    }
}
