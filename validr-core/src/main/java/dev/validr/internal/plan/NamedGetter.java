package dev.validr.internal.plan;

import dev.validr.Getter;
import dev.validr.internal.reflect.GetterTarget;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A function with the name of the field that it reads. */
public record NamedGetter<T, V>(GetterTarget accessor, Function<? super T, ? extends @Nullable V> function)
        implements Getter<T, V> {
    public static GetterTarget accessor(Getter<?, ?> getter) {
        if (getter instanceof InsideGetter<?, ?, ?> inside) {
            return accessor(inside.wrapper());
        }
        return getter instanceof NamedGetter<?, ?> named ? named.accessor : GetterTarget.of(getter);
    }

    /** Whether a getter is a function that was given a name, and so may read any field. */
    public static boolean isComputed(Getter<?, ?> getter) {
        return getter instanceof InsideGetter<?, ?, ?> inside
                ? isComputed(inside.wrapper())
                : getter instanceof NamedGetter<?, ?>;
    }

    public static String name(Getter<?, ?> getter) {
        return accessor(getter).name();
    }

    /** Throws for a getter that names no field, without looking the name up. Returns whether it reads a primitive. */
    public static boolean verify(Getter<?, ?> getter) {
        return !(getter instanceof NamedGetter<?, ?> || getter instanceof InsideGetter<?, ?, ?>)
                && GetterTarget.readsPrimitive(getter);
    }

    public static void requireNullable(Getter<?, ?> getter, String declaration) {
        if (verify(getter)) {
            throw accessor(getter).neverAbsent(declaration);
        }
    }

    @Override
    public @Nullable V apply(T payload) {
        return function.apply(payload);
    }
}
