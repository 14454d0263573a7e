package dev.validr.jackson.internal;

import java.lang.ref.SoftReference;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Function;
import java.util.function.Predicate;

/** Keeps what was derived from a mapper for as long as the mapper lives, since a copy starts with empty caches. */
public final class MapperCache<M, D> {
    private final Map<M, SoftReference<D>> derived = Collections.synchronizedMap(new WeakHashMap<>());

    /** The reference is soft because a copy can lead back to its mapper, through a module that holds it. */
    public D get(M mapper, Predicate<D> isCurrent, Function<M, D> derive) {
        SoftReference<D> reference = derived.get(mapper);
        D known = reference == null ? null : reference.get();
        if (known == null || !isCurrent.test(known)) {
            known = derive.apply(mapper);
            derived.put(mapper, new SoftReference<>(known));
        }
        return known;
    }
}
