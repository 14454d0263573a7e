package dev.validr.internal.engine.container;

import dev.validr.internal.reflect.Reflection;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Guava's tables, as maps of rows. */
final class GuavaTable implements Container {
    @Override
    public boolean takes(Class<?> type) {
        return Reflection.supertype(type, "com.google.common.collect.Table") != null;
    }

    @Override
    public Object map(Object container, ContentVisitor contents) {
        Map<Object, @Nullable Object> rows =
                MapContainer.changed((Map<?, ?>) Reflection.call(container, "rowMap"), contents);
        return rows == null
                ? container
                : GuavaMultimap.rebuilt(container, copy -> rows.forEach((row, cells) -> fill(copy, row, cells)));
    }

    private static void fill(Object table, Object row, @Nullable Object cells) {
        Method put = Objects.requireNonNull(Reflection.method(table.getClass(), "put", row, row, row));
        ((Map<?, ?>) Objects.requireNonNull(cells))
                .forEach((column, value) -> Reflection.invoke(put, table, row, column, value));
    }
}
