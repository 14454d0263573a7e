package dev.validr.internal.engine.container;

import dev.validr.internal.reflect.CollectionCopies;
import dev.validr.internal.reflect.Persistence;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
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
        if (copy == null
                && contents.changedInPlace()
                && elements instanceof Set<?>
                && !Persistence.isManaged(elements.getClass())) {
            copy = new ArrayList<>(elements);
        }
        return copy == null ? elements : CollectionCopies.cleaned(elements, copy);
    }
}
