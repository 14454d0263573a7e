package dev.validr.internal.engine.container;

import org.jspecify.annotations.Nullable;

/** Arrays of objects. */
final class ArrayContainer implements Container {
    @Override
    public boolean takes(Class<?> type) {
        return Object[].class.isAssignableFrom(type);
    }

    @Override
    public Object map(Object container, ContentVisitor contents) {
        @Nullable Object[] array = (Object[]) container;
        @Nullable Object[] copy = array;
        for (int i = 0; i < array.length && !contents.isDone(); i++) {
            Object next = contents.element(i, array[i]);
            if (next != array[i]) {
                copy = copy == array ? array.clone() : copy;
                copy[i] = next;
            }
        }
        return copy;
    }
}
