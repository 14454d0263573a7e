package dev.validr;

import dev.validr.internal.reflect.Accessor;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A function with the name of the field that it reads. */
record NamedGetter<T, V>(Accessor accessor, Function<? super T, ? extends @Nullable V> function)
        implements Getter<T, V> {
    static Accessor accessor(Getter<?, ?> getter) {
        return getter instanceof NamedGetter<?, ?> named ? named.accessor : Accessor.of(getter);
    }

    @Override
    public @Nullable V apply(T payload) {
        return function.apply(payload);
    }
}
