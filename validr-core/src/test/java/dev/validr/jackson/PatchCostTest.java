package dev.validr.jackson;

import static dev.validr.Outcomes.codes;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.validr.Validr;
import dev.validr.jackson.PatchIdentityTest.Line;
import dev.validr.jackson.PatchIdentityTest.Order;
import dev.validr.jackson.PatchMappingSamples.MutablePoint;
import dev.validr.jackson.PatchMappingSamples.Node;
import dev.validr.jackson.PatchMappingSamples.OthersInField;
import dev.validr.jackson.PatchMappingSamples.Point;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The memory that a patch allocates grows with its own size plus that of the current value, never with their product. */
class PatchCostTest {
    public static class Product {
        public Map<String, String> attrs = new HashMap<>();
        public Map<String, MutablePoint> points = new HashMap<>();
    }

    private static String repeated(int times, IntFunction<String> part) {
        return IntStream.range(0, times).mapToObj(part).collect(Collectors.joining(","));
    }

    private static long allocated(IntConsumer work, int size) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        work.accept(size);
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    private static void assertLinear(IntConsumer work) {
        work.accept(10);
        long small = allocated(work, 200);
        assertThat(allocated(work, 2000)).isLessThan(15 * small);
    }

    private static Product product(int size) {
        Product product = new Product();
        for (int i = 0; i < size; i++) {
            product.attrs.put("k" + i, "v");
            product.points.put("k" + i, new MutablePoint());
        }
        return product;
    }

    @ParameterizedTest
    @EnumSource
    void aRepeatedKeyIsMergedOnce(Jackson jackson) {
        assertLinear(size -> assertThat(jackson.with()
                        .patch("{" + repeated(10 * size, i -> "'attrs':{}") + "}", Product.class)
                        .applyTo(product(size))
                        .orThrow()
                        .attrs)
                .hasSize(size));
    }

    @ParameterizedTest
    @EnumSource
    void eachEntryIsMergedOnce(Jackson jackson) {
        assertLinear(size -> assertThat(jackson.with()
                        .patch("{'points':{" + repeated(2 * size, i -> "'k" + i + "':{'x':1}") + "}}", Product.class)
                        .applyTo(product(size))
                        .orThrow()
                        .points)
                .hasSize(2 * size));
        assertLinear(size -> assertThat(jackson.with()
                        .patch("{" + repeated(size, i -> "'k" + i + "':{'x':1}") + "}", OthersInField.class)
                        .applyTo(new OthersInField())
                        .orThrow()
                        .others)
                .hasSize(size));
    }

    @ParameterizedTest
    @EnumSource
    void eachChildIsFoundAtOnce(Jackson jackson) {
        assertLinear(size -> {
            Order order = new Order();
            for (long id = 1; id <= size; id++) {
                Line line = new Line();
                line.id = id;
                line.order = order;
                order.lines.add(line);
            }
            assertThat(jackson.with()
                            .patch("{'lines':[" + repeated(size, i -> "{'id':" + (size - i) + "}") + "]}", Order.class)
                            .applyTo(order)
                            .orThrow()
                            .lines)
                    .hasSize(size);
        });
    }

    @ParameterizedTest
    @EnumSource
    void theDeepestPatchThatIsAllowedFitsTheStack(Jackson jackson) {
        Node current = null;
        for (int i = 0; i < 495; i++) {
            current = new Node(new Point(1, 2), current);
        }
        String json = "{\"next\":".repeat(494) + "{\"at\":{\"x\":\"no\"}}" + "}".repeat(494);
        assertThat(codes(jackson.with()
                        .patch(json, Node.class, Validr.builder().maxDepth(500).build())
                        .applyTo(current)))
                .endsWith("/next/at/x type");
    }
}
