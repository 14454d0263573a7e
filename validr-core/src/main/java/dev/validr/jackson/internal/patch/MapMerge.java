package dev.validr.jackson.internal.patch;

import dev.validr.internal.reflect.CollectionCopies;
import dev.validr.spi.Segment;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The merge into a map, or into the entries of an any-setter. Its size depends on the old map, not on the patch. */
final class MapMerge extends Merge {
    private final Map<?, ?> old;

    /** Whether Jackson reads all the maps inside in one go, as it does for a declared {@code Object}. */
    private final boolean untyped;

    /** The old keys that the patch does not mention. */
    final Set<@Nullable Object> kept;

    /** The keys that the patch sets to null. */
    final Set<Object> removed = new HashSet<>();

    private final Map<String, Merge> byText = new HashMap<>();
    private final Map<Object, Merge> byKey = new HashMap<>();

    /** The old map, if it has a comparator. */
    private final @Nullable SortedMap<Object, ?> sorted;

    private boolean keepsOrder;

    @SuppressWarnings("unchecked") // A key of another type is caught.
    MapMerge(Map<?, ?> old, boolean untyped) {
        this.sorted =
                old instanceof SortedMap<?, ?> map && map.comparator() != null ? (SortedMap<Object, ?>) map : null;
        this.old = new LinkedHashMap<>(old); // A setter may empty the map before it is finished.
        this.untyped = untyped;
        this.kept = new HashSet<>(old.keySet());
    }

    /** Lets the result keep the comparator of a sorted map, if its declared type allows that. */
    MapMerge keepingOrderIf(boolean allowed) {
        keepsOrder = allowed;
        return this;
    }

    /** The old map's own spelling of a key, which differs if it ignores case. */
    Object storedKey(Object key) {
        try {
            return sorted != null && sorted.containsKey(key)
                    ? sorted.tailMap(key).firstKey()
                    : key;
        } catch (ClassCastException otherType) {
            return key;
        }
    }

    Map<?, ?> old() {
        return old;
    }

    void add(String text, Object key, Merge merge) {
        byText.put(text, merge);
        byKey.put(key, merge);
    }

    @Override
    @Nullable
    Merge child(@Nullable String property, @Nullable String key) {
        return untyped ? null : byText.get(key);
    }

    @Override
    @Nullable
    Object finish(@Nullable Object read) {
        reached = true;
        if (!(read instanceof Map<?, ?> sent) || (kept.isEmpty() && !untyped && sorted == null)) {
            return read;
        }
        Map<Object, @Nullable Object> entries = new LinkedHashMap<>(old);
        entries.keySet().removeIf(key -> !kept.contains(key) && !sent.containsKey(key));
        entries.putAll(sent);
        if (untyped) {
            byKey.forEach((key, inner) -> entries.put(key, inner.finish(sent.get(key))));
        }
        if (sorted != null && keepsOrder) {
            Map<Object, @Nullable Object> ordered = new TreeMap<>(sorted.comparator());
            ordered.putAll(entries);
            return ordered;
        }
        return sent.getClass() == LinkedHashMap.class ? entries : CollectionCopies.like(sent, entries);
    }

    @Override
    public Provenance part(Segment step, @Nullable Object value) {
        if (!(step instanceof Segment.Key entry)) {
            return Whole.SENT;
        }
        Merge merge = byKey.get(entry.key());
        return merge != null ? merge : kept.contains(entry.key()) ? Provenance.kept(value) : Whole.SENT;
    }

    @Override
    public boolean wasSentKey(Object key) {
        return !kept.contains(key);
    }
}
