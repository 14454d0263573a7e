package dev.validr.internal.engine.container;

import dev.validr.internal.reflect.Reflection;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Vavr's maps and multimaps. */
final class VavrMap implements Container {
    @Override
    public boolean takes(Class<?> type) {
        return Reflection.supertype(type, "io.vavr.collection.Map") != null || isMultimap(type);
    }

    private static boolean isMultimap(Class<?> type) {
        return Reflection.supertype(type, "io.vavr.collection.Multimap") != null;
    }

    @Override
    public Object map(Object container, ContentVisitor contents) {
        Map<Object, @Nullable Object> entries =
                MapContainer.changed((Map<?, ?>) Reflection.call(container, "toJavaMap"), contents);
        if (entries == null) {
            return container;
        }
        Object copy = Reflection.call(container, "take", 0);
        for (Map.Entry<Object, @Nullable Object> entry : entries.entrySet()) {
            Object content = entry.getValue();
            for (Object value : isMultimap(container.getClass()) && content instanceof Collection<?> values
                    ? values
                    : Collections.singleton(content)) {
                copy = Reflection.call(copy, "put", entry.getKey(), value);
            }
        }
        return copy;
    }
}
