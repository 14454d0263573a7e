package dev.validr.jackson.internal;

import dev.validr.internal.message.Paths;
import dev.validr.internal.reflect.Likeness;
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
    private final List<Frame> parts = new ArrayList<>(2);
    private @Nullable Map<String, Frame> byProperty;
    private @Nullable Map<String, Frame> byKey;
    private @Nullable IdentityHashMap<@Nullable Object, Optional<Frame>> byValue;
    private int @Nullable [] byIndex;

    void add(Frame part) {
        parts.add(part);
    }

    @Nullable
    Frame only() {
        return parts.size() == 1 ? parts.get(0) : null;
    }

    /** The part for a bean's property, by the mapper's name for it. */
    @Nullable
    Frame property(String name) {
        if (byProperty == null) {
            byProperty = new HashMap<>();
            for (Frame part : parts) {
                if (part.target.property() != null) {
                    byProperty.put(part.target.property(), part);
                }
            }
        }
        return byProperty.get(name);
    }

    /** The part under a key of the document. */
    @Nullable
    Frame key(Object key) {
        if (byKey == null) {
            byKey = new HashMap<>();
            for (Frame part : parts) {
                if (part.steps.size() == 1) {
                    byKey.put(Paths.token(part.steps.get(0)), part);
                }
            }
        }
        return byKey.get(Paths.token(new Segment.Key(key)));
    }

    /** The part that gave this very instance, if exactly one did. */
    @Nullable
    Frame giving(@Nullable Object value) {
        if (byValue == null) {
            byValue = new IdentityHashMap<>(parts.size());
            for (Frame part : parts) {
                byValue.merge(part.value, Optional.of(part), (first, second) -> Optional.empty());
            }
        }
        return byValue.getOrDefault(value, Optional.empty()).orElse(null);
    }

    /** The part that gave an element of a list. With skipped nulls or a merge, it was sent at another index. */
    @Nullable
    Frame element(List<?> elements, int index) {
        if (byIndex == null) {
            byIndex = Likeness.positions(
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
