package dev.validr.internal.reflect;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a declared type can hold, directly or through containers, type arguments, fields and subtypes. */
public final class ReachableTypes {
    /** Objects of these packages, such as JSON trees and uploads, hold no payloads. Some refer to the whole server. */
    private static final List<String> FRAMEWORKS = List.of(
            "tools.jackson.",
            "com.fasterxml.jackson.",
            "jakarta.",
            "org.apache.catalina.",
            "org.hibernate.",
            "org.springframework.core.",
            "org.springframework.http.codec.",
            "org.springframework.mock.",
            "org.springframework.web.");

    private static final String UNVALIDATED = "dev.validr.Unvalidated";

    private final Predicate<Class<?>> target;
    private final boolean anySubclass;
    private final @Nullable Function<Class<?>, List<Class<?>>> mapped;
    private final Set<Type> seen = new HashSet<>();

    private ReachableTypes(
            Predicate<Class<?>> target, boolean anySubclass, @Nullable Function<Class<?>, List<Class<?>>> mapped) {
        this.target = target;
        this.anySubclass = anySubclass;
        this.mapped = mapped;
    }

    /** Whether some value of the type, of any subclass at all, could hold a target. */
    public static boolean couldHold(Type type, Predicate<Class<?>> target) {
        return new ReachableTypes(target, true, null).reaches(type);
    }

    /** Whether the declarations alone lead to a target. */
    public static boolean names(Type type, Predicate<Class<?>> target) {
        return new ReachableTypes(target, false, null).reaches(type);
    }

    /** The same, given the subtypes that a mapper knows for a class and for its properties. */
    public static boolean names(Type type, Predicate<Class<?>> target, Function<Class<?>, List<Class<?>>> mapped) {
        return new ReachableTypes(target, false, mapped).reaches(type);
    }

    /** Each class that the declarations lead to, the type's own first. */
    public static Set<Class<?>> classes(Type type, Function<Class<?>, List<Class<?>>> mapped) {
        Set<Class<?>> classes = new LinkedHashSet<>();
        Predicate<Class<?>> never = found -> {
            classes.add(found);
            return false;
        };
        new ReachableTypes(never, false, mapped).reaches(type);
        return classes;
    }

    /** Whether the engine stays out of this class's fields. */
    public static boolean isOpaque(Class<?> type) {
        if (Reflection.isJdk(type) || type.isHidden() || Enum.class.isAssignableFrom(type)) {
            return true;
        }
        for (String framework : FRAMEWORKS) {
            if (type.getName().startsWith(framework)) {
                return true;
            }
        }
        return false;
    }

    public static boolean isEntered(Field field) {
        return Reflection.annotation(field, UNVALIDATED) == null;
    }

    /** Whether a class holds nothing but what its type arguments name. */
    public static boolean isLibraryContainer(Class<?> type) {
        return Wrapper.isWrapper(type)
                || type.getName().startsWith("com.google.common.collect.")
                || type.getName().startsWith("io.vavr.collection.")
                || (Reflection.isJdk(type)
                        && (Iterable.class.isAssignableFrom(type)
                                || Map.class.isAssignableFrom(type)
                                || Map.Entry.class.isAssignableFrom(type)));
    }

    private static boolean isExtensible(Class<?> type) {
        if (Reflection.isJdk(type)) {
            return type == Object.class || type == Record.class || type.isInterface() || isLibraryContainer(type);
        }
        return !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !isOpaque(type);
    }

    private boolean reaches(Type type) {
        if (!seen.add(type)) {
            return false;
        } else if (type instanceof ParameterizedType generic) {
            Class<?> raw = (Class<?>) generic.getRawType();
            // The subclasses of a container hold nothing else either.
            return any(generic.getActualTypeArguments()) || (isLibraryContainer(raw) ? target.test(raw) : reaches(raw));
        } else if (type instanceof GenericArrayType array) {
            return reaches(array.getGenericComponentType());
        } else if (type instanceof WildcardType wildcard) {
            return any(wildcard.getUpperBounds());
        } else if (type instanceof TypeVariable<?> variable) {
            return any(variable.getBounds());
        }
        return type instanceof Class<?> plain && !plain.isPrimitive() && reachesClass(plain);
    }

    private boolean reachesClass(Class<?> type) {
        if (type.isArray()) {
            return reaches(type.getComponentType());
        } else if (target.test(type) || (anySubclass && isExtensible(type))) {
            return true;
        } else if (isOpaque(type) || isLibraryContainer(type)) {
            return false;
        }
        List<Type> parts =
                new ArrayList<>(type.isSealed() ? List.of(type.getPermittedSubclasses()) : listedSubtypes(type));
        parts.addAll(mapped == null ? List.of() : mapped.apply(type));
        for (Field field : ClassLayout.fields(type)) {
            if (isEntered(field)) {
                parts.add(Property.typeOf(field, ValueClass.storedIn(field)));
                parts.addAll(listedSubtypes(field));
            }
        }
        for (Class<?> at = type; at != null; at = at.getSuperclass()) {
            List<Type> parents = new ArrayList<>(List.of(at.getGenericInterfaces()));
            parents.add(at.getGenericSuperclass());
            for (Type parent : parents) {
                if (parent instanceof ParameterizedType generic
                        && generic.getRawType() instanceof Class<?> raw
                        && (!raw.isInterface() || isLibraryContainer(raw))) {
                    parts.addAll(List.of(generic.getActualTypeArguments()));
                }
            }
        }
        return any(parts.toArray(new Type[0]));
    }

    private boolean any(Type[] types) {
        return Arrays.stream(types).anyMatch(this::reaches);
    }

    private static List<Class<?>> listedSubtypes(AnnotatedElement element) {
        Annotation listed = Reflection.annotation(element, "com.fasterxml.jackson.annotation.JsonSubTypes");
        return listed == null
                ? List.of()
                : Arrays.stream((Annotation[]) Reflection.call(listed, "value"))
                        .<Class<?>>map(entry -> (Class<?>) Reflection.call(entry, "value"))
                        .toList();
    }
}
