package dev.validr.internal.value;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An unmodifiable list whose elements are fetched when it is first read. */
public final class LazyList<E> extends AbstractList<E> implements RandomAccess {
    private final Supplier<List<E>> source;
    private @Nullable List<E> elements;

    public LazyList(Supplier<List<E>> source) {
        this.source = source;
    }

    private synchronized List<E> elements() {
        if (elements == null) {
            elements = source.get();
        }
        return elements;
    }

    @Override
    public E get(int index) {
        return elements().get(index);
    }

    @Override
    public int size() {
        return elements().size();
    }
}
