package dev.validr.jackson.internal;

import dev.validr.internal.message.Paths;
import dev.validr.internal.reflect.DeepComparison;
import dev.validr.spi.Segment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The parts that were read inside one value, in the order of reading. Each kind of lookup builds its index on first use,
 * so it takes constant time however many keys were sent. Of a repeated key, the last counts.
 */
final class ValueParts {
    private final List<DeserializerCall> parts = new ArrayList<>(2);
    private @Nullable Map<String, DeserializerCall> byProperty;
    private @Nullable Map<String, DeserializerCall> byKey;
    private @Nullable IdentityHashMap<@Nullable Object, Optional<DeserializerCall>> byValue;
    private int @Nullable [] byIndex;

    void add(DeserializerCall part) {
        parts.add(part);
    }

    @Nullable
    DeserializerCall only() {
        return parts.size() == 1 ? parts.get(0) : null;
    }

    /** The part for a bean's property, by the mapper's name for it. */
    @Nullable
    DeserializerCall property(String name) {
        if (byProperty == null) {
            byProperty = new HashMap<>();
            for (DeserializerCall part : parts) {
                if (part.target.property() != null) {
                    byProperty.put(part.target.property(), part);
                }
            }
        }
        return byProperty.get(name);
    }

    /** The part under a key of the document. */
    @Nullable
    DeserializerCall key(Object key) {
        if (byKey == null) {
            byKey = new HashMap<>();
            for (DeserializerCall part : parts) {
                if (part.steps.size() == 1) {
                    byKey.put(Paths.token(part.steps.get(0)), part);
                }
            }
        }
        return byKey.get(Paths.token(new Segment.Key(key)));
    }

    /** The part that gave this very instance, if exactly one did. */
    @Nullable
    DeserializerCall giving(@Nullable Object value) {
        if (byValue == null) {
            byValue = new IdentityHashMap<>(parts.size());
            for (DeserializerCall part : parts) {
                byValue.merge(part.value, Optional.of(part), (first, second) -> Optional.empty());
            }
        }
        return byValue.getOrDefault(value, Optional.empty()).orElse(null);
    }

    /** The part that gave an element of a list. With skipped nulls or a merge, it was sent at another index. */
    @Nullable
    DeserializerCall element(List<?> elements, int index) {
        if (byIndex == null) {
            byIndex = DeepComparison.positions(
                    elements,
                    parts.stream().<@Nullable Object>map(part -> part.value).toList());
        }
        int position = index < byIndex.length ? byIndex[index] : -1;
        if (position < 0 && (elements.isEmpty() || elements.size() == parts.size())) {
            position = index; // The elements were converted, but not moved.
        }
        return position >= 0 && position < parts.size() ? parts.get(position) : null;
    }
}
