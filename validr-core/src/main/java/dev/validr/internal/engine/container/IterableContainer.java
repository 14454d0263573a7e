package dev.validr.internal.engine.container;

import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.ReachableTypes;
import dev.validr.internal.reflect.Reflection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Any other {@code Iterable} whose elements are not in fields that the engine can enter, Vavr's among them. */
final class IterableContainer implements Container {
    @Override
    public boolean takes(Class<?> type) {
        // A path is an endless Iterable of paths.
        return Iterable.class.isAssignableFrom(type)
                && !Path.class.isAssignableFrom(type)
                && (type.isHidden()
                        || ReachableTypes.isLibraryContainer(type)
                        || (!ReachableTypes.isOpaque(type)
                                && ClassLayout.of(type).properties().isEmpty()));
    }

    @Override
    public Object map(Object container, ContentVisitor contents) {
        List<@Nullable Object> elements = new ArrayList<>();
        boolean changed = false;
        for (Object element : (Iterable<?>) container) {
            if (contents.isDone()) {
                return container;
            }
            Object next = contents.element(elements.size(), element);
            changed |= next != element;
            elements.add(next);
        }
        if (!changed || Reflection.supertype(container.getClass(), "io.vavr.collection.Traversable") == null) {
            return changed ? elements : container;
        }
        Object empty = Reflection.call(container, "take", 0);
        return Reflection.call(
                empty,
                Reflection.method(empty.getClass(), "addAll", elements) == null ? "appendAll" : "addAll",
                elements);
    }
}
