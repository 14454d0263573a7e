package dev.validr.internal;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The params of an error, in a fixed order: {@code Map.of} iterates differently in each JVM. */
public final class Params {
    private Params() {}

    public static Map<String, Object> of(String name, Object value, String otherName, Object otherValue) {
        Map<String, Object> params = new LinkedHashMap<>(4);
        params.put(name, value);
        params.put(otherName, otherValue);
        return params;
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
        if (params.size() <= 1) {
            return Map.copyOf(params);
        }
        return Collections.unmodifiableMap(
                params instanceof LinkedHashMap<?, ?> ? new LinkedHashMap<>(params) : new TreeMap<>(params));
    }
}
