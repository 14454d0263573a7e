package dev.validr.internal.reflect;

import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reflective calls that let a user's own exception through as it was thrown. */
public final class Reflection {
    private Reflection() {}

    /** An instance of a class that is not public, loaded by the class loader of another class. */
    public static Object create(Class<?> neighbour, String name) {
        try {
            Class<?> type = Class.forName(name, true, neighbour.getClassLoader());
            return open(type.getDeclaredConstructor(), type).newInstance();
        } catch (ReflectiveOperationException e) {
            throw unwrap(e);
        }
    }

    static <A extends AccessibleObject> A open(A member, Class<?> owner) {
        if (!member.trySetAccessible()) {
            throw new IllegalStateException("validr cannot access the members of " + owner.getName() + ": add \"opens "
                    + owner.getPackageName() + "\" to its module-info.java");
        }
        return member;
    }

    public static RuntimeException unwrap(ReflectiveOperationException failure) {
        if (failure.getCause() instanceof RuntimeException own) {
            return own;
        }
        if (failure.getCause() instanceof Error error) {
            throw error;
        }
        return new IllegalStateException(failure);
    }

    /** The class or interface of this name that a type is or extends, for a library that is no dependency. */
    public static @Nullable Class<?> supertype(@Nullable Class<?> type, String name) {
        if (type == null || type.getName().equals(name)) {
            return type;
        }
        Class<?> found = supertype(type.getSuperclass(), name);
        for (Class<?> parent : type.getInterfaces()) {
            found = found == null ? supertype(parent, name) : found;
        }
        return found;
    }

    /** The annotation of this name, for a library that is no dependency. */
    public static @Nullable Annotation annotation(AnnotatedElement element, String name) {
        for (Annotation annotation : element.getAnnotations()) {
            if (annotation.annotationType().getName().equals(name)) {
                return annotation;
            }
        }
        return null;
    }

    /** The public method of this name that takes these arguments, if the type has one. */
    public static @Nullable Method method(Class<?> type, String name, @Nullable Object... arguments) {
        for (Method method : type.getMethods()) {
            boolean fits = method.getName().equals(name) && method.getParameterCount() == arguments.length;
            for (int i = 0; fits && i < arguments.length; i++) {
                fits = Property.takes(method.getParameterTypes()[i], arguments[i]);
            }
            if (fits && method.trySetAccessible()) {
                return method;
            }
        }
        return null;
    }

    /** Calls a public method of an object, or a static one of a class, that gives a result. */
    public static Object call(Object target, String name, @Nullable Object... arguments) {
        Class<?> type = target instanceof Class<?> owner ? owner : target.getClass();
        Method method = Objects.requireNonNull(method(type, name, arguments), () -> type.getName() + " has no " + name);
        return Objects.requireNonNull(invoke(method, target, arguments));
    }

    public static @Nullable Object invoke(Method method, @Nullable Object target, @Nullable Object... arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
            throw unwrap(e);
        }
    }

    public static boolean isJdk(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == null || loader == ClassLoader.getPlatformClassLoader();
    }

    /** Whether a class is part of one of Spring's libraries. Applications such as the pet clinic have their prefix too. */
    public static boolean isSpring(Class<?> type) {
        String name = type.getName();
        return name.startsWith("org.springframework.") && !name.startsWith("org.springframework.samples.");
    }

    /** Whether a class is part of validr's core. */
    public static boolean isOurs(Class<?> type) {
        return type.getName().startsWith("dev.validr.")
                && type.getProtectionDomain() == Reflection.class.getProtectionDomain();
    }

    public static Class<?> boxed(Class<?> type) {
        return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
    }

    /** Whether an optional dependency is on validr's class path. */
    public static boolean isPresent(String className) {
        try {
            return Class.forName(className, false, Reflection.class.getClassLoader()) != null;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }
}
