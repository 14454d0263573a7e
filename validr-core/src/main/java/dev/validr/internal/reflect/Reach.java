package dev.validr.internal.reflect;

import java.lang.annotation.Annotation;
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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a declared type can hold, directly or through containers, type arguments, fields and subtypes. */
public final class Reach {
    /** Their objects stand in payloads (trees, uploads) but hold none, and some lead into the whole server. */
    private static final List<String> FRAMEWORKS = List.of(
            "tools.jackson.",
            "com.fasterxml.jackson.",
            "jakarta.",
            "org.apache.catalina.",
            "org.springframework.core.",
            "org.springframework.mock.",
            "org.springframework.web.");

    private final Predicate<Class<?>> target;
    private final Predicate<Class<?>> open;
    private final Set<Type> seen = new HashSet<>();

    private Reach(Predicate<Class<?>> target, Predicate<Class<?>> open) {
        this.target = target;
        this.open = open;
    }

    /** Whether some value of the type, of any subclass at all, could hold a target. */
    public static boolean couldHold(Type type, Predicate<Class<?>> target) {
        return new Reach(target, Reach::isExtensible).reaches(type);
    }

    /** Whether the declarations lead to a target, or to an abstraction of the user's that lists no subtypes. */
    public static boolean declares(Type type, Predicate<Class<?>> target) {
        return new Reach(target, Reach::hasUnlistedSubtypes).reaches(type);
    }

    /** Whether the declarations alone lead to a target. */
    public static boolean names(Type type, Predicate<Class<?>> target) {
        return new Reach(target, any -> false).reaches(type);
    }

    /** Whether the engine stays out of this class's fields. */
    public static boolean isOpaque(Class<?> type) {
        return Reflection.isJdk(type)
                || type.isHidden()
                || Enum.class.isAssignableFrom(type)
                || FRAMEWORKS.stream().anyMatch(type.getName()::startsWith);
    }

    private static boolean isExtensible(Class<?> type) {
        if (Reflection.isJdk(type)) {
            return type == Object.class || type == Record.class || type.isInterface() || isContainer(type);
        }
        return !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !isOpaque(type);
    }

    private static boolean hasUnlistedSubtypes(Class<?> type) {
        return !isOpaque(type)
                && !type.isSealed()
                && !isContainer(type)
                && listedSubtypes(type).isEmpty()
                && (Modifier.isAbstract(type.getModifiers()) || annotation(type, "JsonTypeInfo") != null);
    }

    private static boolean isContainer(Class<?> type) {
        return Iterable.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type) || type == Optional.class;
    }

    private boolean reaches(Type type) {
        if (!seen.add(type)) {
            return false;
        } else if (type instanceof ParameterizedType generic) {
            Class<?> raw = (Class<?>) generic.getRawType();
            return any(generic.getActualTypeArguments())
                    || ((Reflection.isJdk(raw) && isContainer(raw)) ? target.test(raw) : reaches(raw));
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
        }
        if (target.test(type) || open.test(type)) {
            return true;
        }
        if (isOpaque(type)) {
            return false;
        }
        List<Type> parts = new ArrayList<>(listedSubtypes(type));
        Layout.fields(type).stream().map(Field::getGenericType).forEach(parts::add);
        for (Class<?> at = type; at != null; at = at.getSuperclass()) {
            if (at.getGenericSuperclass() instanceof ParameterizedType parent) {
                parts.addAll(List.of(parent.getActualTypeArguments()));
            }
        }
        return any(parts.toArray(new Type[0]));
    }

    private boolean any(Type[] types) {
        return Arrays.stream(types).anyMatch(this::reaches);
    }

    private static List<Class<?>> listedSubtypes(Class<?> type) {
        if (type.isSealed()) {
            return List.of(type.getPermittedSubclasses());
        }
        List<Class<?>> subtypes = new ArrayList<>();
        if (value(annotation(type, "JsonSubTypes")) instanceof Annotation[] entries) {
            for (Annotation entry : entries) {
                if (value(entry) instanceof Class<?> subtype) {
                    subtypes.add(subtype);
                }
            }
        }
        return subtypes;
    }

    // By name, because Jackson is optional.
    private static @Nullable Annotation annotation(Class<?> type, String jacksonName) {
        return Arrays.stream(type.getAnnotations())
                .filter(found ->
                        found.annotationType().getName().equals("com.fasterxml.jackson.annotation." + jacksonName))
                .findFirst()
                .orElse(null);
    }

    private static @Nullable Object value(@Nullable Annotation annotation) {
        try {
            return annotation == null
                    ? null
                    : annotation.annotationType().getMethod("value").invoke(annotation);
        } catch (ReflectiveOperationException e) {
            throw Reflection.unwrap(e);
        }
    }
}
