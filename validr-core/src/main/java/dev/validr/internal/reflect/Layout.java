package dev.validr.internal.reflect;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The fields of a class, and the way to an instance with other values in them. */
public final class Layout {
    private static final ClassValue<Layout> LAYOUTS = new ClassValue<>() {
        @Override
        protected Layout computeValue(Class<?> type) {
            return new Layout(type);
        }
    };

    private final Class<?> type;
    private final List<Property> properties = new ArrayList<>();
    private final Map<String, Property> byName = new ConcurrentHashMap<>();
    private final @Nullable Constructor<?> canonical;
    private final boolean equalsByComponents;

    private Layout(Class<?> type) {
        this.type = type;
        for (Field field : fields(type)) {
            // A library's closed module keeps its fields to itself; writableProperty says so if one is needed.
            if (field.trySetAccessible()) {
                Property property = new Property(field.getName(), properties.size(), field, setters(field.getName()));
                properties.add(property);
                byName.put(property.name(), property);
            }
        }
        this.canonical = canonicalConstructor();
        // The compiler's equals is final; one that a record declares by hand hardly ever is.
        this.equalsByComponents = type.isRecord()
                && Arrays.stream(type.getDeclaredMethods())
                        .anyMatch(
                                method -> method.getName().equals("equals") && Modifier.isFinal(method.getModifiers()));
    }

    public static Layout of(Class<?> type) {
        return LAYOUTS.get(type);
    }

    /** The fields that hold a payload's data, a superclass's first. */
    static List<Field> fields(@Nullable Class<?> type) {
        if (type == null || Reflection.isJdk(type)) {
            return new ArrayList<>();
        }
        List<Field> fields = fields(type.getSuperclass());
        for (Field field : type.getDeclaredFields()) {
            if ((field.getModifiers() & (Modifier.STATIC | Modifier.TRANSIENT)) == 0 && !field.isSynthetic()) {
                fields.add(field);
            }
        }
        return fields;
    }

    /** Throws, naming the mend, unless the class's module lets validr read the fields that it needs. */
    public static void requireOpen(Class<?> type, Predicate<Type> needed) {
        for (Field field : fields(type)) {
            if (!field.trySetAccessible() && needed.test(field.getGenericType())) {
                Reflection.open(field, field.getDeclaringClass());
            }
        }
    }

    private List<Method> setters(String name) {
        List<Method> setters = new ArrayList<>();
        for (Class<?> at = type; at != null && !at.isRecord() && !Reflection.isJdk(at); at = at.getSuperclass()) {
            for (Method method : at.getDeclaredMethods()) {
                if (method.getParameterCount() == 1
                        && !Modifier.isStatic(method.getModifiers())
                        && method.getName().equalsIgnoreCase("set" + name)
                        && method.trySetAccessible()) {
                    setters.add(method);
                }
            }
        }
        return setters;
    }

    /** A record's canonical constructor, or the primary one of a Kotlin data class. */
    private @Nullable Constructor<?> canonicalConstructor() {
        List<Class<?>> components = new ArrayList<>();
        if (type.isRecord()) {
            Arrays.stream(type.getRecordComponents()).forEach(component -> components.add(component.getType()));
        } else if (Arrays.stream(type.getDeclaredAnnotations())
                .anyMatch(annotation -> annotation.annotationType().getName().equals("kotlin.Metadata"))) {
            for (Method method : type.getDeclaredMethods()) {
                if (method.getName().equals("copy") && method.getReturnType() == type && hasComponents()) {
                    components.addAll(List.of(method.getParameterTypes()));
                }
            }
        }
        try {
            Constructor<?> constructor = type.getDeclaredConstructor(components.toArray(new Class<?>[0]));
            return (type.isRecord() || !components.isEmpty()) && constructor.trySetAccessible() ? constructor : null;
        } catch (NoSuchMethodException e) {
            return null;
        }
    }

    private boolean hasComponents() {
        return Arrays.stream(type.getDeclaredMethods())
                .anyMatch(method -> method.getName().startsWith("component1"));
    }

    public List<Property> properties() {
        return properties;
    }

    @Nullable
    Constructor<?> canonical() {
        return canonical;
    }

    /** Whether instances are copied through a constructor instead of being changed in place. */
    public boolean isCopied() {
        return canonical != null;
    }

    public boolean equalsByComponents() {
        return equalsByComponents;
    }

    /** Whether an instance and another object are records that hold the very same values, so that one can serve as both. */
    public boolean areInterchangeable(Object instance, Object other) {
        if (!(instance instanceof Record) || canonical == null || other.getClass() != type) {
            return false;
        }
        for (Property property : properties) {
            Object a = property.read(instance);
            Object b = property.read(other);
            if (a != b && !(property.field().getType().isPrimitive() && Objects.equals(a, b))) {
                return false;
            }
        }
        return true;
    }

    public @Nullable Property property(String name) {
        return byName.get(name);
    }

    public Property writableProperty(String name) {
        Property property = byName.get(name);
        if (property != null) {
            return property;
        }
        requireOpen(type, any -> true);
        List<Method> setters = setters(name);
        if (isCopied() || setters.isEmpty()) {
            throw new IllegalArgumentException(type.getName() + " has no field or setter for \"" + name
                    + "\": modify a field that it stores, or use transform(...)");
        }
        return byName.computeIfAbsent(name, key -> new Property(key, -1, null, setters));
    }

    /** The value of each property, in order. */
    public @Nullable Object[] values(Object owner) {
        @Nullable Object[] values = new Object[properties.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = properties.get(i).read(owner);
        }
        return values;
    }

    /** A new instance with these values, one for each property. */
    public Object create(@Nullable Object[] values) {
        Constructor<?> constructor = Objects.requireNonNull(canonical);
        try {
            return constructor.getParameterCount() == values.length
                    ? constructor.newInstance(values)
                    : createWithOtherFields(constructor, values);
        } catch (ReflectiveOperationException e) {
            throw Reflection.unwrap(e);
        } catch (IllegalArgumentException e) {
            for (Property property : properties) {
                if (!Property.takes(property.field().getType(), values[property.index()])) {
                    throw property.misfit(type, values[property.index()]);
                }
            }
            throw e;
        }
    }

    // A data class can inherit fields and declare more in its body. The constructor derives the final ones.
    private Object createWithOtherFields(Constructor<?> constructor, @Nullable Object[] values)
            throws ReflectiveOperationException {
        int from = fields(type.getSuperclass()).size();
        int to = from + constructor.getParameterCount();
        Object copy = constructor.newInstance(Arrays.copyOfRange(values, from, to));
        for (Property property : properties) {
            if ((property.index() < from || property.index() >= to)
                    && !Modifier.isFinal(property.field().getModifiers())) {
                property.field().set(copy, values[property.index()]);
            }
        }
        return copy;
    }

    /** Copies the fields that a class adds to a JDK container, such as a subclass of ArrayList. */
    public void copyFieldsOfSubclass(Object from, Object to) {
        Class<?> base = type;
        while (!Reflection.isJdk(base)) {
            base = base.getSuperclass();
        }
        // Any other container keeps its contents in its fields.
        if (base != Object.class && base != Record.class && !Modifier.isAbstract(base.getModifiers())) {
            properties.forEach(property -> property.write(to, property.read(from)));
        }
    }

    /** What a field of this type holds before it is set. */
    public static @Nullable Object zero(Class<?> type) {
        return type.isPrimitive() ? Array.get(Array.newInstance(type, 1), 0) : null;
    }
}
