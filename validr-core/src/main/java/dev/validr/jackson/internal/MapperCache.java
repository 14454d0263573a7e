package dev.validr.jackson.internal;

import java.lang.ref.SoftReference;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Keeps the copies of a mapper for as long as the mapper lives, since a new copy starts with empty caches. */
public final class MapperCache<M, C> {
    /** The references are soft because a copy can lead back to its mapper, through a module that holds it. */
    private final Map<M, Map<ReadSettings, SoftReference<C>>> copies = Collections.synchronizedMap(new WeakHashMap<>());

    public C get(M mapper, ReadSettings settings, Predicate<C> isCurrent, Supplier<C> copy) {
        Map<ReadSettings, SoftReference<C>> bySettings =
                copies.computeIfAbsent(mapper, key -> new ConcurrentHashMap<>());
        SoftReference<C> reference = bySettings.get(settings);
        C known = reference == null ? null : reference.get();
        if (known == null || !isCurrent.test(known)) {
            known = copy.get();
            bySettings.put(settings, new SoftReference<>(known));
        }
        return known;
    }
}
