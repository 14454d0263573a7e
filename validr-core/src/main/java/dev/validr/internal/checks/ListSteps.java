package dev.validr.internal.checks;

import dev.validr.internal.reflect.CollectionCopies;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Steps that work on lists, or that are made of other steps. */
public final class ListSteps {
    private static final int MANY = 1 << 14;

    private ListSteps() {}

    /** The steps as one, which ends where a step gives null. */
    public static <V> Function<V, @Nullable V> chain(Function<? super V, ? extends @Nullable V>[] steps) {
        return start -> {
            V value = start;
            for (int i = 0; i < steps.length && value != null; i++) {
                value = steps[i].apply(value);
            }
            return value;
        };
    }

    public static <E> List<E> distinct(List<E> list) {
        SeenValues seen = new SeenValues(false);
        return CollectionCopies.filter(list, seen::addOrRefuse);
    }

    @SuppressWarnings("unchecked") // The elements are the collection's own.
    public static <V> Collection<?> each(Collection<V> values, Function<V, @Nullable V> step) {
        @Nullable String[] recent = values.size() > MANY ? new String[MANY] : null;
        return CollectionCopies.map(values, (value, index) -> {
            V next = step.apply((V) value);
            return recent != null && next != value && next instanceof String text ? shared(text, recent) : next;
        });
    }

    /** Reuses an equal text. Millions of texts fit in a body only if they repeat, and a copy of each would fill the heap. */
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
