package dev.validr.jackson.internal.patch;

import dev.validr.internal.reflect.DataEquality;
import dev.validr.internal.reflect.ObjectParts;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes the order of a patch's keys irrelevant where one setter overwrites another's field, as when {@code setCountry}
 * clears the state. The value that was lost is set again. If that overwrites another in turn, the patch is refused.
 */
final class OverwrittenValues {
    private OverwrittenValues() {}

    static void restore(Planner planner, BeanMerge merge) {
        Object bean = merge.result();
        if (bean != null && !(bean instanceof Record) && merge.mapping.definition.build() == null) {
            // A setter without a field of its own may be the way to set the one that was sent back.
            merge.echoed.forEach((field, value) -> {
                if (ObjectParts.kindOf(value) == ObjectParts.Kind.SHARED
                        && merge.sent.keySet().stream()
                                .noneMatch(sent -> sent.field == null || field.equals(sent.field))) {
                    field.set(bean, value);
                }
            });
        }
        if (bean == null
                || merge.scalars.isEmpty()
                || merge.sent.size() < 2
                || merge.mapping.definition.build() != null
                || merge.sent.keySet().stream().noneMatch(MappedProperty::hasSetter)) {
            return;
        }
        Map<MappedProperty, @Nullable Object> wanted = new LinkedHashMap<>();
        merge.scalars.forEach((property, json) -> {
            if (property.field != null && !property.isParameter() && !property.isFilledInPlace()) {
                try {
                    Object value = property.fitted(property.value().read(JsonTree.text(json)));
                    if (value != null && ObjectParts.kindOf(value) != ObjectParts.Kind.BEAN) {
                        wanted.put(property, value);
                    }
                } catch (RuntimeException needsItsContext) {
                    // Such as an object id, which only the real read can resolve.
                }
            }
        });
        // Of two properties that fill one field, the later one has the last word.
        wanted.keySet()
                .removeIf(property -> merge.sent.keySet().stream()
                        .anyMatch(other -> other != property && Objects.equals(other.field, property.field)));
        try {
            wanted.forEach((property, value) -> {
                if (isLost(planner, property, bean, value)) {
                    property.write(bean, value);
                }
            });
        } catch (RuntimeException refused) {
            // The value is still lost, and is reported below.
        }
        wanted.forEach((property, value) -> {
            if (isLost(planner, property, bean, value)) {
                planner.refuse(merge.position.property(merge.mapping.type(), property, null), "invalid");
            }
        });
    }

    private static boolean isLost(Planner planner, MappedProperty property, Object bean, @Nullable Object value) {
        Object stored = property.readField(bean);
        return !new DataEquality(planner.graph).test(stored, value)
                && planner.setters.wouldChange(property, bean, value);
    }
}
