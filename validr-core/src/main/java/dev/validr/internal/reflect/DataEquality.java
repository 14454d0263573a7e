package dev.validr.internal.reflect;

import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.time.ZonedDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Whether a part of a {@link GraphCopy} holds the same data as another value, at any depth. The {@code equals} of an
 * application's class is not asked, since that of an entity often compares only the id. An instance makes one comparison.
 */
public final class DataEquality {
    private record Pair(@Nullable Object a, @Nullable Object b) {}

    private final GraphCopy graph;
    private final IdentityHashMap<Object, Set<Object>> met = new IdentityHashMap<>();
    private final Deque<Pair> open = new ArrayDeque<>();

    public DataEquality(GraphCopy graph) {
        this.graph = graph;
    }

    /** Takes two objects as equal, so that a reference back to them does not compare all that they hold. */
    public DataEquality assuming(Object a, Object b) {
        met.computeIfAbsent(a, key -> Collections.newSetFromMap(new IdentityHashMap<>()))
                .add(b);
        return this;
    }

    public boolean test(@Nullable Object a, @Nullable Object b) {
        open.add(new Pair(a, b));
        while (!open.isEmpty()) {
            Pair pair = open.remove();
            if (!compare(pair.a(), pair.b())) {
                return false;
            }
        }
        return true;
    }

    private boolean compare(@Nullable Object first, @Nullable Object second) {
        if (first == second || first == null || second == null) {
            return first == second;
        } else if (graph.isUnusedPlaceholder(first) && graph.originalOf(first) == second) {
            return true;
        }
        Object a = Persistence.loaded(graph.loaded(first));
        Object b = Persistence.loaded(graph.loaded(second));
        ObjectParts.Kind kind = ObjectParts.kindOf(a);
        if (kind == ObjectParts.Kind.SHARED || kind == ObjectParts.Kind.MUTABLE_VALUE) {
            return isSameValue(a, b);
        } else if (a == b || met.getOrDefault(a, Set.of()).contains(b)) {
            return true;
        }
        assuming(a, b);
        if (a instanceof Map<?, ?> x && b instanceof Map<?, ?> y) {
            x.forEach((key, value) -> open.add(new Pair(value, y.get(key))));
            return x.keySet().equals(y.keySet());
        } else if (a instanceof Set<?> x && b instanceof Set<?> y) {
            return pairElements(x, y);
        } else if (a.getClass() != b.getClass() && !(a instanceof Collection<?> && b instanceof Collection<?>)) {
            return false;
        }
        @Nullable Object[] x = ObjectParts.of(a).parts(a);
        @Nullable Object[] y = ObjectParts.of(b).parts(b);
        for (int i = 0; x.length == y.length && i < x.length; i++) {
            open.add(new Pair(x[i], y[i]));
        }
        return x.length == y.length;
    }

    /** Pairs each element with its original or with an equal one. What is left is paired in order. */
    private boolean pairElements(Set<?> a, Set<?> b) {
        Map<@Nullable Object, @Nullable Object> unpaired = new LinkedHashMap<>();
        b.forEach(element -> unpaired.put(element, element));
        List<@Nullable Object> left = new ArrayList<>();
        for (Object element : a) {
            Object key = element == null ? null : Objects.requireNonNullElse(graph.originalOf(element), element);
            if (unpaired.containsKey(key)) {
                open.add(new Pair(element, unpaired.remove(key)));
            } else {
                left.add(element);
            }
        }
        List<@Nullable Object> right = new ArrayList<>(unpaired.values());
        for (int i = 0; left.size() == right.size() && i < left.size(); i++) {
            open.add(new Pair(left.get(i), right.get(i)));
        }
        return left.size() == right.size();
    }

    /** JSON does not keep the scale of a number, and a mapper may move a time to its own zone. */
    @SuppressWarnings("JavaUtilDate") // A Timestamp from the database equals no Date.
    private static boolean isSameValue(Object a, Object b) {
        if (a instanceof BigDecimal x && b instanceof BigDecimal y) {
            return x.compareTo(y) == 0;
        } else if (a instanceof OffsetDateTime x && b instanceof OffsetDateTime y) {
            return x.isEqual(y);
        } else if (a instanceof ZonedDateTime x && b instanceof ZonedDateTime y) {
            return x.isEqual(y);
        } else if (a instanceof Date x && b instanceof Date y) {
            return x.getTime() == y.getTime();
        }
        return ObjectParts.isSameValue(a, b);
    }
}
