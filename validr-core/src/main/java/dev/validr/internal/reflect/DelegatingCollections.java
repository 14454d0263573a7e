package dev.validr.internal.reflect;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Copies a collection or a map that keeps its contents in another one and adds behaviour, such as a list that grows on
 * demand. Its other fields, which no constructor would restore, keep their values.
 */
final class DelegatingCollections {
    private DelegatingCollections() {}

    /** Such a container with other parts. Null if it is not of this kind. */
    static @Nullable Object with(Object container, @Nullable Object[] parts) {
        Class<?> type = container.getClass();
        List<Field> fields =
                Persistence.isManaged(type) || ReachableTypes.isLibraryContainer(type) || Reflection.isOurs(type)
                        ? List.of()
                        : fieldsOf(type);
        @Nullable
        Object[] contents = fields.isEmpty() ? parts : ObjectParts.of(container).parts(container);
        @Nullable Object[] values = new Object[fields.size()];
        boolean delegates = false;
        for (int i = 0; i < values.length; i++) {
            Object value = ObjectParts.read(fields.get(i), container);
            values[i] = value;
            if (value instanceof Collection<?> || value instanceof Map<?, ?> || value instanceof Object[]) {
                if (value == container
                        || (value instanceof Map<?, ?>) != (container instanceof Map<?, ?>)
                        || !holds(value, contents)) {
                    return null; // It may be an index, which only the class itself can keep up to date.
                }
                values[i] = ObjectParts.of(value).with(value, parts);
                if (values[i] == value || !fields.get(i).getType().isInstance(values[i])) {
                    return null;
                }
                delegates = true;
            }
        }
        return delegates ? instance(type, fields, values) : null;
    }

    /** Empty if a superclass from the JDK holds the contents. The abstract ones hold only counters and cached views. */
    private static List<Field> fieldsOf(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        Class<?> at = type;
        for (; !Reflection.isJdk(at); at = at.getSuperclass()) {
            for (Field field : at.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    fields.add(field);
                }
            }
        }
        boolean reachable = (at == Object.class || Modifier.isAbstract(at.getModifiers()))
                && fields.stream().allMatch(Field::trySetAccessible);
        return reachable ? fields : List.of();
    }

    private static boolean holds(Object delegate, @Nullable Object[] contents) {
        @Nullable Object[] own = ObjectParts.of(delegate).parts(delegate);
        boolean same = own.length == contents.length && !(delegate instanceof Object[]);
        for (int i = 0; same && i < own.length; i++) {
            same = own[i] == contents[i];
        }
        return same;
    }

    private static Object instance(Class<?> type, List<Field> fields, @Nullable Object[] values) {
        try {
            Object copy = BlankInstances.withoutConstructor(type);
            for (int i = 0; i < values.length; i++) {
                ObjectParts.write(fields.get(i), copy, values[i]);
            }
            return copy;
        } catch (ReflectiveOperationException e) {
            throw Reflection.unwrap(e);
        }
    }
}
