package dev.validr;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Replaces the value of one field. */
abstract class FieldModifier<T, V> extends Modifier<T> {
    private final Getter<T, ? extends V> getter;

    FieldModifier(Getter<T, ? extends V> getter) {
        NamedGetter.verify(getter);
        this.getter = getter;
    }

    abstract @Nullable Object replace(@Nullable V value);

    @Override
    final void apply(Draft draft) {
        if (draft.isBound(getter)) {
            V value = draft.read(getter);
            Object next = replace(value);
            if (next != value && !(next instanceof String text && text.equals(value))) {
                draft.write(NamedGetter.name(getter), next);
            }
        }
    }

    static <V> @Nullable V run(Function<? super V, ? extends @Nullable V>[] steps, @Nullable V start) {
        V value = start;
        for (int i = 0; i < steps.length && value != null; i++) {
            value = steps[i].apply(value);
        }
        return value;
    }
}
