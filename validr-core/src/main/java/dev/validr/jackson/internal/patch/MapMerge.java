package dev.validr.jackson.internal.patch;

import dev.validr.internal.reflect.CollectionCopies;
import dev.validr.spi.Segment;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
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

    MapMerge(Map<?, ?> old, boolean untyped) {
        this.old = new LinkedHashMap<>(old); // A setter may empty the map before it is finished.
        this.untyped = untyped;
        this.kept = new HashSet<>(old.keySet());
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
        if (!(read instanceof Map<?, ?> sent) || (kept.isEmpty() && !untyped)) {
            return read;
        }
        Map<Object, @Nullable Object> entries = new LinkedHashMap<>(old);
        entries.keySet().removeIf(key -> !kept.contains(key) && !sent.containsKey(key));
        entries.putAll(sent);
        if (untyped) {
            byKey.forEach((key, inner) -> entries.put(key, inner.finish(sent.get(key))));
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
