package dev.validr.internal.reflect;

import java.lang.reflect.Array;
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

/** The fields of a class, and how to get an instance with other values in them. */
public final class ClassLayout {
    private static final ClassCache<ClassLayout> LAYOUTS = new ClassCache<>() {
        @Override
        protected ClassLayout learn(Class<?> type) {
            return new ClassLayout(type);
        }
    };

    private final Class<?> type;
    private final List<Property> properties = new ArrayList<>();
    private final Map<String, Property> byName = new ConcurrentHashMap<>();
    private final @Nullable ConstructorCopier creator;
    private final List<Field> closed = new ArrayList<>();
    private final boolean equalsByComponents;

    private ClassLayout(Class<?> type) {
        this.type = type;
        for (Field field : fields(type)) {
            // A library's closed module hides its fields. If one is needed, writableProperty throws.
            if (field.trySetAccessible()) {
                Property property = new Property(field.getName(), properties.size(), field, setters(field.getName()));
                properties.add(property);
                byName.put(property.name(), property);
            } else {
                closed.add(field);
            }
        }
        this.creator = ConstructorCopier.of(type, properties);
        this.equalsByComponents = type.isRecord() && hasFinalEquals(type);
    }

    /** The compiler's equals is final; one that a record declares by hand hardly ever is. */
    private static boolean hasFinalEquals(Class<?> type) {
        for (Method method : type.getDeclaredMethods()) {
            if (method.getName().equals("equals") && Modifier.isFinal(method.getModifiers())) {
                return true;
            }
        }
        return false;
    }

    public static ClassLayout of(Class<?> type) {
        return LAYOUTS.get(type);
    }

    /** The fields that hold a payload's data, a superclass's first. */
    static List<Field> fields(@Nullable Class<?> type) {
        if (type == null || Reflection.isJdk(type)) {
            return new ArrayList<>();
        }
        List<Field> fields = fields(type.getSuperclass());
        for (Field field : type.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers())
                    && !field.isSynthetic()
                    && (!Modifier.isTransient(field.getModifiers()) || canBeBound(field))) {
                fields.add(field);
            }
        }
        return fields;
    }

    /** A transient field is a cache, unless a mapper can fill it through an accessor, a constructor or an annotation. */
    private static boolean canBeBound(Field field) {
        Class<?> owner = field.getDeclaringClass();
        return Reflection.annotation(field, "com.fasterxml.jackson.annotation.JsonProperty") != null
                || Arrays.stream(owner.getDeclaredMethods())
                        .anyMatch(method -> method.getParameterCount() == 1
                                && method.getName().equalsIgnoreCase("set" + field.getName()))
                || isFilledThroughGetter(field)
                || (Reflection.annotation(owner, "kotlin.Metadata") != null
                        && !field.getName().contains("$"))
                || (!ReachableTypes.isOpaque(owner)
                        && FieldAssignments.of(owner).isFilled(field.getName()));
    }

    /** A binder needs no setter to write into the object or the collection that a public getter returns. */
    private static boolean isFilledThroughGetter(Field field) {
        Class<?> type = field.getType();
        return (type.isArray() || !ReachableTypes.isOpaque(type) || ReachableTypes.isLibraryContainer(type))
                && Reflection.method(field.getDeclaringClass(), getterOf(field.getName())) != null;
    }

    public boolean hasClosedFields() {
        return !closed.isEmpty();
    }

    /** Throws an exception that says how to fix it, unless the class's module lets validr read the fields that it needs. */
    public void requireOpen(Predicate<Type> needed) {
        for (Field field : closed) {
            if (needed.test(field.getGenericType())) {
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

    public List<Property> properties() {
        return properties;
    }

    /** Null where instances are changed in place instead of being copied. */
    public @Nullable ConstructorCopier creator() {
        return creator;
    }

    public boolean isCopied() {
        return creator != null;
    }

    public boolean equalsByComponents() {
        return equalsByComponents;
    }

    /** Whether an instance and another object are records that hold the very same values, so that one can serve as both. */
    public boolean areInterchangeable(Object instance, Object other) {
        if (!(instance instanceof Record) || creator == null || other.getClass() != type) {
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
        requireOpen(any -> true);
        List<Method> setters = setters(name);
        Property given = byName.get(Objects.requireNonNullElse(FieldAssignments.givenBy(type, getterOf(name)), name));
        if (setters.isEmpty() && given != null) {
            return byName.computeIfAbsent(name, key -> given);
        } else if (isCopied() || setters.isEmpty()) {
            throw new DeclarationException(type.getName() + " has no field or setter for \"" + name
                    + "\": apply the modifier to a field that the class stores, or use transform(...)");
        }
        Property behind = byName.get(Objects.requireNonNullElse(FieldAssignments.filledBy(setters.get(0), 0), name));
        return byName.computeIfAbsent(
                name,
                key -> behind == null
                                || behind.field().getType() != setters.get(0).getParameterTypes()[0]
                        ? new Property(key, -1, null, setters)
                        : new Property(key, behind.index(), behind.field(), setters));
    }

    public static String getterOf(String name) {
        return name.isEmpty() ? name : "get" + Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    /** The value of each property, in order. */
    public @Nullable Object[] values(Object owner) {
        @Nullable Object[] values = new Object[properties.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = properties.get(i).read(owner);
        }
        return values;
    }

    /** Copies the fields that a class adds to a JDK container, such as a subclass of ArrayList. */
    public void copyFieldsOfSubclass(Object from, Object to) {
        Class<?> base = type;
        while (!Reflection.isJdk(base)) {
            base = base.getSuperclass();
        }
        // Any other container keeps its contents in its fields.
        if (base != Object.class && base != Record.class && !Modifier.isAbstract(base.getModifiers())) {
            properties.forEach(property -> property.set(to, property.read(from)));
        }
    }

    /** What a field of this type holds before it is set. */
    public static @Nullable Object zero(Class<?> type) {
        return type.isPrimitive() ? Array.get(Array.newInstance(type, 1), 0) : null;
    }
}
