package dev.validr.internal.reflect;

import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Whether two values hold the same data, also where their class has no {@code equals}. */
public final class DeepComparison {
    private static final int MAX_DEPTH = 6;

    private DeepComparison() {}

    public static boolean alike(@Nullable Object a, @Nullable Object b) {
        return a == b || alike(a, b, 0);
    }

    /** Where each element stands in another list, by identity; -1 if nowhere. Repeats are matched in order. */
    public static int[] positions(List<?> elements, List<?> other) {
        IdentityHashMap<@Nullable Object, Integer> first = new IdentityHashMap<>();
        Object[] others = other.toArray();
        int[] next = new int[others.length];
        for (int i = others.length - 1; i >= 0; i--) {
            next[i] = Objects.requireNonNullElse(first.put(others[i], i), -1);
        }
        int[] positions = new int[elements.size()];
        int count = 0;
        for (Object element : elements) {
            int found = Objects.requireNonNullElse(first.get(element), -1);
            first.put(element, found < 0 ? -1 : next[found]);
            positions[count++] = found;
        }
        return positions;
    }

    private static boolean alike(@Nullable Object a, @Nullable Object b, int depth) {
        if (a == b || a == null || b == null) {
            return a == b;
        } else if (a instanceof Set<?> && a.equals(b)) {
            return true;
        } else if (a instanceof Collection<?> x && b instanceof Collection<?> y) {
            return alike(x.toArray(), y.toArray(), depth);
        } else if (a instanceof Map<?, ?> x && b instanceof Map<?, ?> y) {
            return x.keySet().equals(y.keySet())
                    && x.keySet().stream().allMatch(key -> alike(x.get(key), y.get(key), depth));
        } else if (a instanceof Object[] x && b instanceof Object[] y) {
            return x.length == y.length && IntStream.range(0, x.length).allMatch(i -> alike(x[i], y[i], depth));
        } else if (Objects.deepEquals(a, b) || depth == MAX_DEPTH) {
            return true;
        } else if (a.getClass() == b.getClass() && Wrapper.isWrapper(a.getClass())) {
            return alike(Wrapper.open(a), Wrapper.open(b), depth + 1);
        }
        ClassLayout layout = ClassLayout.of(a.getClass());
        return a.getClass() == b.getClass()
                && !ReachableTypes.isOpaque(a.getClass())
                && alike(layout.values(a), layout.values(b), depth + 1);
    }
}
