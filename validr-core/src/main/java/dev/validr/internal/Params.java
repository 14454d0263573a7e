package dev.validr.internal;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The immutable params of an error, in a fixed order: {@code Map.of} iterates differently in each JVM. */
public final class Params extends AbstractMap<String, Object> {
    private final List<Entry<String, Object>> entries;

    private Params(List<Entry<String, Object>> entries) {
        this.entries = entries;
    }

    public static Map<String, Object> of(String name, Object value, String otherName, Object otherValue) {
        return new Params(List.of(Map.entry(name, value), Map.entry(otherName, otherValue)));
    }

    /** The params {@code min} and {@code max}, without one that is open. */
    public static Map<String, Object> bounds(@Nullable Number min, @Nullable Number max) {
        if (min == null) {
            return max == null ? Map.of() : Map.of("max", max);
        }
        return max == null ? Map.of("min", min) : of("min", min, "max", max);
    }

    /** A copy that keeps the order of a {@code LinkedHashMap} and sorts any other map by name. */
    public static Map<String, Object> copyOf(Map<String, ?> params) {
        if (params instanceof Params own) {
            return own;
        } else if (params.size() <= 1) {
            return Map.copyOf(params);
        }
        Map<String, ?> ordered = params instanceof LinkedHashMap<?, ?> ? params : new TreeMap<>(params);
        return new Params(ordered.entrySet().stream()
                .map(entry -> Map.<String, Object>entry(entry.getKey(), entry.getValue()))
                .toList());
    }

    @Override
    public Set<Entry<String, Object>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public Iterator<Entry<String, Object>> iterator() {
                return entries.iterator();
            }

            @Override
            public int size() {
                return entries.size();
            }
        };
    }
}
