package dev.validr.internal.reflect;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One field of a class: read directly, written through its setter if it has one. */
public final class Property {
    private final String name;
    private final int index;
    private final @Nullable Field field;
    private final List<Method> setters;
    private final @Nullable ValueClass valueClass;

    Property(String name, int index, @Nullable Field field, List<Method> setters) {
        this.name = name;
        this.index = index;
        this.field = field;
        this.setters = setters;
        this.valueClass = field == null ? null : ValueClass.storedIn(field);
    }

    public String name() {
        return name;
    }

    /** The position in {@link ClassLayout#properties()}; -1 for a setter with no field of its name. */
    public int index() {
        return index;
    }

    public Type type() {
        return typeOf(field(), valueClass);
    }

    static Type typeOf(Field field, @Nullable ValueClass valueClass) {
        return valueClass == null ? field.getGenericType() : valueClass.type();
    }

    public Field field() {
        return Objects.requireNonNull(field, name);
    }

    /** Whether the field can hold a value. */
    public boolean takes(@Nullable Object value) {
        return takes(valueClass == null ? field().getType() : valueClass.type(), value);
    }

    /** Whether {@link #write} can take a value, through a setter or directly. */
    public boolean canWrite(Object value) {
        return setters.stream().anyMatch(setter -> takes(setter.getParameterTypes()[0], stored(value)))
                || (field != null && takes(field.getType(), stored(value)))
                || (value instanceof Optional<?> optional
                        && optional.map(this::canWrite).orElse(true));
    }

    public boolean hasAnnotation(String className) {
        return Reflection.annotation(field(), className) != null;
    }

    public @Nullable Object read(Object owner) {
        try {
            return valueClass == null ? field().get(owner) : valueClass.boxed(field().get(owner));
        } catch (IllegalAccessException e) {
            throw Reflection.unwrap(e);
        }
    }

    /** {@link #read} as a method handle, which the JIT can inline. */
    public MethodHandle getter() {
        MethodType type = MethodType.genericMethodType(1);
        try {
            return valueClass == null
                    ? MethodHandles.lookup().unreflectGetter(field()).asType(type)
                    : MethodHandles.lookup().bind(this, "read", type);
        } catch (ReflectiveOperationException e) {
            throw Reflection.unwrap(e);
        }
    }

    /** The value as the field and the constructor take it. */
    @Nullable
    Object stored(@Nullable Object value) {
        return valueClass == null ? value : valueClass.bare(value);
    }

    /**
     * Passes a value to the setter, which may check it or derive other fields. A setter that appends or converts has
     * already done that to the value that was bound. It must not do so twice, so the field is then set directly.
     */
    public void write(Object owner, @Nullable Object value) {
        Object before = field == null ? null : read(owner);
        replace(owner, value);
        if (before != null && Persistence.isManaged(before.getClass())) {
            moveContentsInto(before, owner);
        }
    }

    /** A JPA provider tracks its own collection, and fails or deletes rows if an entity lets go of it. */
    @SuppressWarnings("unchecked") // Both are values of this field.
    private void moveContentsInto(Object managed, Object owner) {
        Object now = read(owner);
        if (now != managed && now instanceof Collection<?> elements && managed instanceof Collection<?> own) {
            List<?> copy = new ArrayList<>(elements); // It may be a view of the provider's.
            own.clear();
            ((Collection<Object>) own).addAll(copy);
            set(owner, managed);
        } else if (now != managed && now instanceof Map<?, ?> entries && managed instanceof Map<?, ?> own) {
            Map<?, ?> copy = new LinkedHashMap<>(entries);
            own.clear();
            ((Map<Object, Object>) own).putAll(copy);
            set(owner, managed);
        }
    }

    private void replace(Object owner, @Nullable Object value) {
        Object stored = stored(value);
        for (Method setter : setters) {
            if (takes(setter.getParameterTypes()[0], stored)) {
                Object before = field == null ? null : read(owner);
                try {
                    setter.invoke(owner, stored);
                } catch (ReflectiveOperationException e) {
                    throw CleaningException.of(name, e);
                }
                if (before != null && value != null && !DeepComparison.alike(read(owner), value)) {
                    restore(owner, value);
                }
                return;
            }
        }
        if (field != null && takes(field.getType(), stored)) {
            set(owner, value);
        } else if (value instanceof Optional<?> optional) {
            replace(owner, optional.orElse(null)); // A getter that wraps a plain field.
        } else {
            throw misfit(owner.getClass(), value);
        }
    }

    private void restore(Object owner, Object value) {
        if (takes(field().getType(), stored(value))) {
            set(owner, value);
        } else if (read(owner) instanceof Collection<?> own && value instanceof Collection<?> elements) {
            set(owner, CollectionCopies.like(own, new ArrayList<>(elements)));
        }
    }

    /** Sets the field directly, without its setter. */
    public void set(Object owner, @Nullable Object value) {
        try {
            field().set(owner, stored(value));
        } catch (IllegalAccessException e) {
            throw Reflection.unwrap(e);
        }
    }

    static boolean takes(Class<?> type, @Nullable Object value) {
        return value == null ? !type.isPrimitive() : Reflection.boxed(type).isInstance(value);
    }

    IllegalStateException misfit(Class<?> owner, @Nullable Object value) {
        return new IllegalStateException(owner.getName() + "." + name + " cannot hold the cleaned value, "
                + (value == null ? "null" : "a " + value.getClass().getName())
                + ": " + adviceFor(value));
    }

    /** What to do about a value that does not fit. */
    public String adviceFor(@Nullable Object value) {
        Class<?> type = field == null ? Object.class : Reflection.boxed(field.getType());
        if (value instanceof Number && Number.class.isAssignableFrom(type)) {
            String literal = switch (type.getSimpleName()) {
                case "Long" -> "0L";
                case "Double" -> "0.0";
                case "Float" -> "0f";
                case "Short", "Byte" -> "(" + type.getSimpleName().toLowerCase(Locale.ROOT) + ") 0";
                case "Integer" -> "0";
                default -> type.getSimpleName() + ".ZERO";
            };
            return "use a value of the type " + type.getSimpleName() + ", such as " + literal;
        } else if (value == null
                || value instanceof Iterable<?>
                || value instanceof Map<?, ?>
                || type == Object.class) {
            return "declare the field with an interface or a wrapper type, or change what the modifier returns";
        }
        return "use a value of the type " + type.getSimpleName();
    }
}
