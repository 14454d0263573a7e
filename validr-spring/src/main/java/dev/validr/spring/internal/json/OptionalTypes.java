package dev.validr.spring.internal.json;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/** Tests for types, and calls methods, of a library that may be missing or of another version. */
public final class OptionalTypes {
    private OptionalTypes() {}

    /** Whether an object is of the class with this name, or of a subclass. */
    public static boolean isInstance(String className, Object object) {
        return Stream.<Class<?>>iterate(object.getClass(), Objects::nonNull, Class::getSuperclass)
                .anyMatch(type -> type.getName().equals(className));
    }

    /** Calls a public method whose parameters have exactly the arguments' classes. Null if there is no such method. */
    public static @Nullable Object call(Object target, String name, Object... arguments) {
        Method method = ClassUtils.getMethodIfAvailable(
                target.getClass(),
                name,
                Arrays.stream(arguments).map(Object::getClass).toArray(Class<?>[]::new));
        if (method == null) {
            return null;
        }
        ReflectionUtils.makeAccessible(method);
        return ReflectionUtils.invokeMethod(method, target, arguments);
    }
}
