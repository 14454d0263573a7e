package dev.validr.jackson.internal.patch;

import dev.validr.internal.reflect.DataEquality;
import dev.validr.internal.reflect.GraphCopy;
import dev.validr.internal.reflect.ObjectParts;
import dev.validr.internal.reflect.Persistence;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds out what a setter does by calling it on a copy that is thrown away, at most once for a property and a patch. */
final class Setters {
    private final GraphCopy graph;
    private final Map<MappedProperty, Boolean> appending = new HashMap<>();
    private final Map<MappedProperty, Boolean> inverse = new HashMap<>();

    Setters(GraphCopy graph) {
        this.graph = graph;
    }

    /**
     * Whether a property would keep its old elements beside the ones that are sent. A setter that replaces them must
     * see the old ones, since it may unlink or reuse them.
     */
    boolean appends(MappedProperty property, Object bean) {
        if (property.isFilledInPlace()) {
            return true;
        } else if (!property.hasSetter() || property.field == null || isEmpty(property.field.read(bean))) {
            return false;
        }
        return appending.computeIfAbsent(property, key -> {
            try {
                Object trial = new GraphCopy().of(bean);
                Object value = Objects.requireNonNull(property.read(trial));
                property.write(trial, ObjectParts.of(value).with(value, new Object[0]));
                return !isEmpty(Objects.requireNonNull(property.field).read(trial));
            } catch (RuntimeException refused) {
                return true;
            }
        });
    }

    private static boolean isEmpty(@Nullable Object value) {
        return value instanceof Collection<?> elements
                ? elements.isEmpty()
                : !(value instanceof Map<?, ?> entries) || entries.isEmpty();
    }

    /**
     * The value that a sent object is merged into, and that then goes to the setter. That is what the getter gives,
     * unless the getter hides something that the setter would not bring back.
     */
    @Nullable
    Object valueToMerge(MappedProperty property, Object bean) {
        Object shown = property.read(bean);
        Object stored = property.readField(bean);
        if (stored == null
                || (shown != null && Persistence.isRow(shown.getClass()))
                || new DataEquality(graph).test(shown, stored)) {
            return shown;
        }
        boolean bringsBack = inverse.computeIfAbsent(property, key -> {
            try {
                Object trial = new GraphCopy().of(bean);
                property.write(trial, property.read(trial));
                return property.isParameter() || new DataEquality(graph).test(property.readField(trial), stored);
            } catch (RuntimeException refused) {
                return false;
            }
        });
        return bringsBack ? shown : stored;
    }
}
