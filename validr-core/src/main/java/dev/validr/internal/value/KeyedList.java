package dev.validr.internal.value;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** The keys or the values of a map as a list whose elements are known by their keys, not by their indexes. */
public final class KeyedList<E extends @Nullable Object> extends AbstractList<E> implements RandomAccess {
    private final List<?> keys;
    private final List<E> elements;

    public KeyedList(Map<?, ?> map, Collection<? extends E> elements) {
        this.keys = new ArrayList<>(map.keySet());
        this.elements = new ArrayList<>(elements);
    }

    public @Nullable Object key(int index) {
        return keys.get(index);
    }

    @Override
    public E get(int index) {
        return elements.get(index);
    }

    @Override
    public int size() {
        return elements.size();
    }
}
