package dev.validr.internal.engine.container;

import dev.validr.internal.reflect.Reflection;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Guava's multimaps, as maps of collections. */
final class GuavaMultimap implements Container {
    @Override
    public boolean takes(Class<?> type) {
        return Reflection.supertype(type, "com.google.common.collect.Multimap") != null;
    }

    @Override
    public Object map(Object container, ContentVisitor contents) {
        Map<Object, @Nullable Object> entries =
                MapContainer.changed((Map<?, ?>) Reflection.call(container, "asMap"), contents);
        return entries == null
                ? container
                : rebuilt(
                        container,
                        copy -> entries.forEach((key, values) -> Reflection.call(copy, "putAll", key, values)));
    }

    /** An immutable one is filled through a builder, and a mutable one directly. */
    static Object rebuilt(Object original, Consumer<Object> fill) {
        boolean immutable = Reflection.method(original.getClass(), "builder") != null;
        Object copy = Reflection.call(original.getClass(), immutable ? "builder" : "create");
        fill.accept(copy);
        return immutable ? Reflection.call(copy, "build") : copy;
    }
}
