package dev.validr.internal.engine.container;

import dev.validr.internal.reflect.CollectionCopies;
import dev.validr.internal.reflect.Persistence;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lists, sets and all other collections. */
final class CollectionContainer implements Container {
    @Override
    public boolean takes(Class<?> type) {
        return Collection.class.isAssignableFrom(type);
    }

    @Override
    public Object map(Object container, ContentVisitor contents) {
        Collection<?> elements = (Collection<?>) container;
        List<@Nullable Object> copy = null;
        int[] hashes = elements instanceof Set<?> && Persistence.isManaged(elements.getClass())
                ? elements.stream().mapToInt(Objects::hashCode).toArray()
                : null;
        int index = 0;
        for (Iterator<?> each = elements.iterator(); each.hasNext() && !contents.isDone(); index++) {
            Object element = each.next();
            Object next = element == null ? null : contents.element(index, element);
            if (next != element) {
                copy = copy == null ? new ArrayList<>(elements) : copy;
                copy.set(index, next);
            }
        }
        // An element that was changed in place may hash to another bucket now.
        if (copy == null && contents.changedInPlace() && elements instanceof Set<?>) {
            if (hashes == null) {
                copy = new ArrayList<>(elements);
            } else {
                rehashInPlace(elements, hashes);
            }
        }
        return copy == null ? elements : CollectionCopies.cleaned(elements, copy);
    }

    /** For a JPA provider's set, which must not be replaced. If a changed element now equals another, that other stays. */
    @SuppressWarnings("unchecked") // The elements are the set's own.
    private static void rehashInPlace(Collection<?> set, int[] hashesBefore) {
        List<@Nullable Object> unchanged = new ArrayList<>();
        List<@Nullable Object> changed = new ArrayList<>();
        for (Object element : set) {
            int before = hashesBefore[unchanged.size() + changed.size()];
            (Objects.hashCode(element) == before ? unchanged : changed).add(element);
        }
        if (!changed.isEmpty()) {
            unchanged.addAll(changed);
            Collection<?> rehashed = CollectionCopies.cleaned(set, unchanged);
            set.clear();
            ((Collection<Object>) set).addAll(rehashed);
        }
    }
}
