package dev.validr.internal.value;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The immutable params of an error, in a fixed order: {@code Map.of} iterates differently in each JVM. */
public final class Params extends AbstractMap<String, Object> {
    private static final Params NONE = new Params();

    /** Each name, followed by its value. */
    private final Object[] pairs;

    private Params(Object... pairs) {
        this.pairs = pairs;
    }

    public static Map<String, Object> of(String name, Object value) {
        return new Params(name, value);
    }

    public static Map<String, Object> of(String name, Object value, String otherName, Object otherValue) {
        return new Params(name, value, otherName, otherValue);
    }

    /** The params {@code min} and {@code max}, without one that is open. */
    public static Map<String, Object> bounds(@Nullable Number min, @Nullable Number max) {
        if (min == null) {
            return max == null ? NONE : of("max", max);
        }
        return max == null ? of("min", min) : of("min", min, "max", max);
    }

    /** A copy that keeps the order of a {@code LinkedHashMap} and sorts any other map by name. */
    public static Map<String, Object> copyOf(Map<String, ?> params) {
        if (params instanceof Params own) {
            return own;
        } else if (params.size() <= 1) {
            return params.isEmpty() ? NONE : Map.copyOf(params);
        }
        List<Object> pairs = new ArrayList<>();
        (params instanceof LinkedHashMap<?, ?> ? params : new TreeMap<>(params))
                .forEach((name, value) -> pairs.addAll(List.of(name, value)));
        return new Params(pairs.toArray());
    }

    public boolean areIntegers() {
        for (int i = 1; i < pairs.length; i += 2) {
            if (!(pairs[i] instanceof Integer)) {
                return false;
            }
        }
        return true;
    }

    /** Unlike {@code equals}, this also compares the order, on which the choice of a message can depend. */
    public boolean isSameAs(Params other) {
        return pairs == other.pairs || Arrays.equals(pairs, other.pairs);
    }

    public int orderedHash() {
        int hash = 0;
        for (int i = 1; i < pairs.length; i += 2) {
            hash = 31 * hash + (pairs[i] instanceof Integer bound ? bound : 0);
        }
        return hash;
    }

    @Override
    public int size() {
        return pairs.length / 2;
    }

    @Override
    public @Nullable Object get(@Nullable Object name) {
        for (int i = 0; i < pairs.length; i += 2) {
            if (pairs[i].equals(name)) {
                return pairs[i + 1];
            }
        }
        return null;
    }

    @Override
    public boolean containsKey(@Nullable Object name) {
        return get(name) != null;
    }

    @Override
    public Set<Entry<String, Object>> entrySet() {
        Set<Entry<String, Object>> entries = new LinkedHashSet<>();
        for (int i = 0; i < pairs.length; i += 2) {
            entries.add(Map.entry((String) pairs[i], pairs[i + 1]));
        }
        return Collections.unmodifiableSet(entries);
    }
}
