package dev.validr.internal.engine.container;

import dev.validr.internal.reflect.ReachableTypes;
import java.util.AbstractMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A {@code Map.Entry}, which JSON has as a map of one. */
final class MapEntryContainer implements Container {
    @Override
    public boolean takes(Class<?> type) {
        return Map.Entry.class.isAssignableFrom(type) && ReachableTypes.isLibraryContainer(type);
    }

    @Override
    public Object map(Object container, ContentVisitor contents) {
        Map.Entry<?, ?> entry = (Map.Entry<?, ?>) container;
        Object key = contents.key(entry.getKey());
        Object value = contents.entry(key, entry.getValue());
        if (key == entry.getKey() && value == entry.getValue()) {
            return entry;
        }
        return entry instanceof AbstractMap.SimpleEntry<?, ?>
                ? new AbstractMap.SimpleEntry<@Nullable Object, @Nullable Object>(key, value)
                : new AbstractMap.SimpleImmutableEntry<@Nullable Object, @Nullable Object>(key, value);
    }
}
