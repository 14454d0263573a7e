package dev.validr.jackson.internal.patch;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Which fields of the payload a patch may change, by their Java names.
 *
 * @param only null if any field may be changed
 * @param except the fields that may not, each with its getter
 */
public record FieldLimits(@Nullable Set<String> only, Map<String, Function<Object, @Nullable Object>> except) {
    public static final FieldLimits NONE = new FieldLimits(null, Map.of());

    /** A second call can only narrow the first. */
    public FieldLimits only(Set<String> fields) {
        Set<String> both = new HashSet<>(fields);
        both.retainAll(only == null ? fields : only);
        return new FieldLimits(Set.copyOf(both), except);
    }

    public FieldLimits except(Map<String, Function<Object, @Nullable Object>> fields) {
        Map<String, Function<Object, @Nullable Object>> all = new HashMap<>(except);
        all.putAll(fields);
        return new FieldLimits(only, Map.copyOf(all));
    }

    /** Whether the application has asked for a field to be open, which an id or a version needs. */
    boolean names(String field) {
        return only != null && only.contains(field) && !except.containsKey(field);
    }

    boolean allows(MappedProperty property) {
        return (only == null || only.stream().anyMatch(property::isNamed))
                && except.keySet().stream().noneMatch(property::isNamed);
    }

    boolean allows(String field) {
        return (only == null || only.contains(field)) && !except.containsKey(field);
    }
}
