package dev.validr.internal.engine.verify;

import dev.validr.Getter;
import dev.validr.internal.plan.InsideGetter;
import dev.validr.internal.plan.NamedGetter;
import dev.validr.internal.reflect.GetterTarget;
import dev.validr.internal.reflect.Reflection;
import dev.validr.internal.reflect.Wrapper;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The declared types of what getters return. {@code Object} stands for a type that is not known. */
final class FieldTypes {
    private FieldTypes() {}

    /** The return type of the method behind a getter, which may differ from its field's type. */
    static Type of(Class<?> owner, Getter<?, ?> getter) {
        if (getter instanceof NamedGetter || getter instanceof InsideGetter) {
            return Object.class;
        }
        String field = NamedGetter.name(getter);
        List<Type> found = new ArrayList<>();
        for (Class<?> at = owner; at != null && found.isEmpty(); at = at.getSuperclass()) {
            for (Method method : at.getDeclaredMethods()) {
                if (method.getParameterCount() == 0
                        && !method.isBridge()
                        && GetterTarget.fieldName(owner, method.getName()).equals(field)) {
                    found.add(method.getGenericReturnType());
                }
            }
        }
        return found.size() == 1 ? found.get(0) : Object.class;
    }

    /** The type of the elements of an array, or of a collection that has one type argument. */
    static Type element(Type type) {
        if (type instanceof ParameterizedType generic
                && generic.getActualTypeArguments().length == 1
                && Wrapper.isWrapper(raw(type))) {
            return element(generic.getActualTypeArguments()[0]);
        } else if (type instanceof ParameterizedType generic && generic.getActualTypeArguments().length == 1) {
            return generic.getActualTypeArguments()[0];
        } else if (type instanceof GenericArrayType array) {
            return array.getGenericComponentType();
        }
        return type instanceof Class<?> plain && plain.isArray() ? plain.getComponentType() : Object.class;
    }

    /** The class of a value, or of the value inside its wrappers. */
    static Class<?> content(Type type) {
        Class<?> raw = Reflection.boxed(raw(type));
        if (!Wrapper.isWrapper(raw)) {
            return raw;
        }
        return type instanceof ParameterizedType generic ? content(generic.getActualTypeArguments()[0]) : Object.class;
    }

    static Class<?> raw(Type type) {
        Type raw = type instanceof ParameterizedType generic ? generic.getRawType() : type;
        return raw instanceof Class<?> plain ? plain : Object.class;
    }

    /** Whether some value of a class can be equal to a given one, as validr compares them. */
    static boolean canEqual(Class<?> type, Object given) {
        Object value = Wrapper.content(given);
        return value == null || type.isInstance(value) || areOfOneKind(type, value.getClass());
    }

    /** Whether some values of two classes can be equal. */
    static boolean canBeEqual(Class<?> one, Class<?> other) {
        return one.isAssignableFrom(other)
                || other.isAssignableFrom(one)
                || one.isInterface()
                || other.isInterface()
                || areOfOneKind(one, other);
    }

    private static boolean areOfOneKind(Class<?> one, Class<?> other) {
        return Stream.of(Number.class, CharSequence.class, TemporalAccessor.class, Collection.class, Map.class)
                .anyMatch(kind -> kind.isAssignableFrom(one) && kind.isAssignableFrom(other));
    }
}
