package dev.validr;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Steps on one field. One or two are kept in fields, so that the JIT drops the varargs array of most modifiers. */
final class StepsModifier<T, V> extends FieldModifier<T, V> {
    private final Function<? super V, ? extends @Nullable V> first;
    private final @Nullable Function<? super V, ? extends @Nullable V> second;

    private StepsModifier(
            Getter<T, V> getter,
            Function<? super V, ? extends @Nullable V> first,
            @Nullable Function<? super V, ? extends @Nullable V> second) {
        super(getter);
        this.first = Objects.requireNonNull(first, "step");
        this.second = second;
    }

    static <T, V> Modifier<T> of(Getter<T, V> getter, Function<? super V, ? extends @Nullable V>[] steps) {
        if (steps.length == 1 || steps.length == 2) {
            return new StepsModifier<T, V>(
                    getter, steps[0], steps.length == 2 ? Objects.requireNonNull(steps[1], "step") : null);
        }
        Function<V, @Nullable V> all = value -> FieldModifier.<V>run(steps, value);
        return new StepsModifier<T, V>(getter, all, null);
    }

    @Override
    @Nullable
    Object replace(@Nullable V value) {
        V next = value == null ? null : first.apply(value);
        return next == null || second == null ? next : second.apply(next);
    }
}
