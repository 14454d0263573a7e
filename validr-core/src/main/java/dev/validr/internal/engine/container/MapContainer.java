package dev.validr.internal.engine.container;

import dev.validr.internal.reflect.CollectionCopies;
import dev.validr.internal.reflect.CollisionLimit;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Maps. */
final class MapContainer implements Container {
    @Override
    public boolean takes(Class<?> type) {
        return Map.class.isAssignableFrom(type);
    }

    @Override
    public Object map(Object container, ContentVisitor contents) {
        Map<?, ?> map = (Map<?, ?>) container;
        Map<Object, @Nullable Object> entries = changed(map, contents);
        return entries == null ? map : CollectionCopies.cleaned(map, entries);
    }

    /** The entries after the visit, in order. Null if none was replaced. */
    static @Nullable Map<Object, @Nullable Object> changed(Map<?, ?> map, ContentVisitor contents) {
        Map<Object, @Nullable Object> copy = null;
        CollisionLimit collisions = null;
        int count = 0;
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            boolean changedBefore = contents.changedInPlace();
            Object key = contents.key(entry.getKey());
            boolean rehash = contents.changedInPlace() != changedBefore || (changedBefore && !map.containsKey(key));
            Object own = entry.getValue(); // A view may wrap it anew each time.
            Object value = contents.entry(key, own);
            if (copy == null && (rehash || key != entry.getKey() || value != own)) {
                copy = new LinkedHashMap<>();
                for (Iterator<? extends Map.Entry<?, ?>> earlier =
                                map.entrySet().iterator();
                        copy.size() < count; ) {
                    Map.Entry<?, ?> kept = earlier.next();
                    copy.put(kept.getKey(), kept.getValue());
                }
            }
            if (copy != null) {
                int before = copy.size();
                copy.put(key, value);
                if (!(key instanceof Comparable<?>)) {
                    collisions = collisions == null ? new CollisionLimit() : collisions;
                    collisions.count(key, copy.size() > before);
                }
            }
            count++;
        }
        if (copy != null && copy.size() < count) {
            contents.keysMerged();
            return null;
        }
        return copy;
    }
}
