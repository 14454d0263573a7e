package dev.validr.spring.internal.entry;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Uses the classes of a framework that validr is not compiled against. */
final class ByName {
    private ByName() {}

    static boolean isPresent(String className) {
        return ClassUtils.isPresent(className, null);
    }

    static Class<?> type(String className) {
        return ClassUtils.resolveClassName(className, null);
    }

    /** Whether a class is the named one, or a subtype of it. */
    static boolean is(String className, @Nullable Class<?> type) {
        return type != null
                && (type.getName().equals(className)
                        || is(className, type.getSuperclass())
                        || Arrays.stream(type.getInterfaces()).anyMatch(parent -> is(className, parent)));
    }

    /** The application's bean of the named type, if there is such a type and such a bean. */
    static @Nullable Object bean(BeanFactory beans, String className) {
        return isPresent(className) ? beans.getBeanProvider(type(className)).getIfUnique() : null;
    }

    /** Calls the public method that fits the arguments: a static one if the target is a class. */
    static @Nullable Object call(Object target, String name, @Nullable Object... arguments) {
        Class<?> type = target instanceof Class<?> own ? own : target.getClass();
        Method method = Arrays.stream(type.getMethods())
                .filter(candidate -> candidate.getName().equals(name) && fit(candidate.getParameterTypes(), arguments))
                .findFirst()
                .orElseThrow(() -> unknown(type.getName() + "." + name));
        ReflectionUtils.makeAccessible(method);
        return ReflectionUtils.invokeMethod(method, target, arguments);
    }

    /** The same for a method that never returns null. */
    static Object get(Object target, String name, @Nullable Object... arguments) {
        return Objects.requireNonNull(call(target, name, arguments), name);
    }

    /** Calls the public constructor that fits the arguments. */
    static Object create(String className, @Nullable Object... arguments) {
        return BeanUtils.instantiateClass(
                Arrays.stream(type(className).getConstructors())
                        .filter(candidate -> fit(candidate.getParameterTypes(), arguments))
                        .findFirst()
                        .orElseThrow(() -> unknown("the constructor of " + className)),
                arguments);
    }

    private static boolean fit(Class<?>[] parameters, @Nullable Object[] arguments) {
        return parameters.length == arguments.length
                && IntStream.range(0, parameters.length)
                        .allMatch(i -> ClassUtils.isAssignableValue(parameters[i], arguments[i]));
    }

    private static IllegalStateException unknown(String member) {
        return new IllegalStateException("validr does not support this version of " + member);
    }
}
