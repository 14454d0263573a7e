package dev.validr.internal.reflect;

import java.lang.ref.WeakReference;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * A cache of one value for each class, which keeps no class loader alive. A plain {@code ClassValue} would: a value
 * that it stores with {@code String} refers to validr's loader, which in a servlet container is the application's.
 */
public abstract class ClassCache<V> {
    private record Entry(Class<?> type, Object value) {}

    private static final class Weak extends WeakReference<Entry> {
        Weak(Entry entry) {
            super(entry);
        }
    }

    /** The entries for classes that outlive validr's own. Those classes hold them only weakly. */
    private final Queue<Entry> kept = new ConcurrentLinkedQueue<>();

    /** Entries by their class's hash, which is faster than a ClassValue. A slot is filled once and then only read. */
    private final @Nullable Weak[] byHash = new Weak[512];

    private final ClassValue<Object> entries = new ClassValue<>() {
        @Override
        protected Object computeValue(Class<?> type) {
            Entry entry = new Entry(type, learn(type));
            if (!outlivesValidr(type)) {
                return entry;
            }
            kept.add(entry);
            return new WeakReference<>(entry);
        }
    };

    protected abstract V learn(Class<?> type);

    @SuppressWarnings("unchecked") // It was learnt here.
    public final V get(Class<?> type) {
        int index = type.hashCode() & (byHash.length - 1);
        Weak place = byHash[index];
        Entry entry = place == null ? null : place.get();
        return (V) (entry != null && entry.type == type ? entry : find(type, entry == null ? index : -1)).value;
    }

    private Entry find(Class<?> type, int freePlace) {
        Object held = entries.get(type);
        Entry entry = (Entry) Objects.requireNonNull(held instanceof WeakReference<?> weak ? weak.get() : held);
        if (freePlace >= 0) {
            byHash[freePlace] = new Weak(entry);
        }
        return entry;
    }

    private static boolean outlivesValidr(Class<?> type) {
        for (ClassLoader at = ClassCache.class.getClassLoader(); at != null; at = at.getParent()) {
            if (at.getParent() == type.getClassLoader()) {
                return true;
            }
        }
        return type.getClassLoader() == null;
    }
}
