package dev.validr.internal.reflect;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One field of a class: read directly, written through its setter if it has one. */
public final class Property {
    private final String name;
    private final int index;
    private final @Nullable Field field;
    private final List<Method> setters;

    Property(String name, int index, @Nullable Field field, List<Method> setters) {
        this.name = name;
        this.index = index;
        this.field = field;
        this.setters = setters;
    }

    public String name() {
        return name;
    }

    /** The position in {@link Layout#properties()}. */
    public int index() {
        return index;
    }

    public Type type() {
        return field().getGenericType();
    }

    Field field() {
        return Objects.requireNonNull(field, name);
    }

    public @Nullable Object read(Object owner) {
        try {
            return field().get(owner);
        } catch (IllegalAccessException e) {
            throw Reflection.unwrap(e);
        }
    }

    public void write(Object owner, @Nullable Object value) {
        try {
            for (Method setter : setters) {
                if (takes(setter.getParameterTypes()[0], value)) {
                    setter.invoke(owner, value);
                    return;
                }
            }
            if (field != null && takes(field.getType(), value)) {
                field.set(owner, value);
            } else if (value instanceof Optional<?> optional) {
                write(owner, optional.orElse(null)); // A getter that wraps a plain field.
            } else {
                throw misfit(owner.getClass(), value);
            }
        } catch (ReflectiveOperationException e) {
            throw Reflection.unwrap(e);
        }
    }

    static boolean takes(Class<?> type, @Nullable Object value) {
        return value == null ? !type.isPrimitive() : Reflection.boxed(type).isInstance(value);
    }

    IllegalStateException misfit(Class<?> owner, @Nullable Object value) {
        return new IllegalStateException(owner.getName() + "." + name + " cannot hold the cleaned value, "
                + (value == null ? "null" : "a " + value.getClass().getName())
                + ": declare the field by an interface or a wrapper type, or change the step");
    }
}
