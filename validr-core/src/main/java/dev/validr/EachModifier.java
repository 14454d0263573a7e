package dev.validr;

import dev.validr.internal.reflect.Containers;
import java.util.Collection;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Steps on each element of a collection. */
final class EachModifier<T, V> extends FieldModifier<T, Collection<V>> {
    private static final int MANY = 1 << 14;

    private final Function<? super V, ? extends @Nullable V>[] steps;

    EachModifier(Getter<T, ? extends Collection<V>> getter, Function<? super V, ? extends @Nullable V>[] steps) {
        super(getter);
        this.steps = steps;
    }

    @Override
    @SuppressWarnings("unchecked") // The elements are the collection's own.
    @Nullable
    Object replace(@Nullable Collection<V> values) {
        if (values == null) {
            return null;
        }
        @Nullable String[] recent = values.size() > MANY ? new String[MANY] : null;
        return Containers.map(values, (value, index) -> {
            V next = FieldModifier.<V>run(steps, (V) value);
            return recent != null && next != value && next instanceof String text ? shared(text, recent) : next;
        });
    }

    /** A body can hold millions of texts only if they are so short that they repeat. Their copies would fill the heap. */
    private static String shared(String text, @Nullable String[] recent) {
        int slot = text.hashCode() & (MANY - 1);
        String known = recent[slot];
        if (known != null && known.equals(text)) {
            return known;
        }
        recent[slot] = text;
        return text;
    }
}
