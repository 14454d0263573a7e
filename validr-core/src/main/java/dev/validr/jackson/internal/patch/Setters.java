package dev.validr.jackson.internal.patch;

import dev.validr.internal.reflect.DataEquality;
import dev.validr.internal.reflect.GraphCopy;
import dev.validr.internal.reflect.ObjectParts;
import dev.validr.internal.reflect.Persistence;
import dev.validr.internal.reflect.Property;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Finds out what a setter does by calling it on a copy that is thrown away, and remembers it for one patch. */
final class Setters {
    /** Each trial copies the whole graph, so a long array must not get one for each element. */
    private static final int MAX_TRIALS = 32;

    private final GraphCopy graph;
    private final Map<MappedProperty, Boolean> appending = new HashMap<>();
    private final Map<MappedProperty, Boolean> inverse = new HashMap<>();

    private final Map<List<?>, Boolean> changing = new HashMap<>();

    Setters(GraphCopy graph) {
        this.graph = graph;
    }

    /**
     * Whether a property does nothing but add what is sent to what it has, so that it must be emptied for an array to
     * replace it. Any other setter gets to see the stored elements, since it may unlink, reuse, flag or protect them.
     */
    boolean appends(MappedProperty property, Object bean) {
        Property field = property.field;
        if (property.isFilledInPlace()) {
            return true;
        } else if (!property.hasSetter() || field == null || isEmpty(field.read(bean))) {
            return false;
        }
        return appending.computeIfAbsent(property, key -> {
            try {
                return onlyAdds(property, field, bean);
            } catch (RuntimeException refused) {
                return false;
            }
        });
    }

    private boolean onlyAdds(MappedProperty property, Property field, Object bean) {
        Object trial = new GraphCopy().of(bean);
        Object shown = Objects.requireNonNull(property.read(trial));
        ObjectParts type = ObjectParts.of(shown);
        @Nullable Object[] parts = type.parts(shown);
        Object none = type.with(shown, new Object[0]);
        Object all = type.with(shown, parts);
        int size = size(field.read(trial));
        if (size != size(shown)) {
            return false; // The getter hides some.
        }
        property.write(trial, none);
        if (size(field.read(trial)) != size
                || !new DataEquality(graph).assuming(trial, bean).test(field.read(trial), field.read(bean))) {
            return false;
        } else if (field.read(trial) instanceof List<?>) {
            property.write(trial, all);
            return size(field.read(trial)) == 2 * size;
        }
        // The setter of a set may protect all that it holds now, and would still remove another element.
        Object[] others = shown instanceof Map<?, ?>
                ? new Object[0]
                : parts[0] instanceof Enum<?> constant
                        ? Arrays.copyOf(
                                constant.getDeclaringClass().getEnumConstants(),
                                constant.getDeclaringClass().getEnumConstants().length,
                                Object[].class)
                        : parts[0] instanceof String ? new Object[] {"another"} : new Object[0];
        property.write(trial, type.with(all, others));
        int withOthers = size(field.read(trial));
        property.write(trial, none);
        return size(field.read(trial)) == withOthers;
    }

    private static int size(@Nullable Object value) {
        return value instanceof Collection<?> elements
                ? elements.size()
                : value instanceof Map<?, ?> entries ? entries.size() : -1;
    }

    /**
     * Whether setting a value again would put it into a field that lacks it. That is not so if the setter converts it,
     * unless the field is empty now.
     */
    boolean wouldChange(MappedProperty property, Object bean, @Nullable Object value) {
        boolean isEmpty = Objects.requireNonNull(property.field).read(bean) == null;
        if (!property.hasSetter()) {
            return true;
        }
        if (changing.size() >= MAX_TRIALS) {
            return changing.getOrDefault(Arrays.asList(property, isEmpty, value), false);
        }
        return changing.computeIfAbsent(Arrays.asList(property, isEmpty, value), key -> {
            try {
                Object trial = new GraphCopy().of(bean);
                property.write(trial, value);
                return isEmpty
                        ? Objects.requireNonNull(property.field).read(trial) != null
                        : new DataEquality(graph).test(property.readField(trial), value);
            } catch (RuntimeException refused) {
                return isEmpty;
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
