package dev.validr.spring.internal.parameter;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.core.KotlinDetector;
import org.springframework.core.MethodParameter;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * The Kotlin value class that a parameter is declared as. Spring resolves only the bare value, and builds the class as
 * it calls the handler, when an error could no longer name the parameter.
 */
public record KotlinValueClass(Class<?> type) {
    /** Null for a parameter of any other type. Kotlin is no dependency, so its reflection is called by name. */
    static @Nullable KotlinValueClass of(MethodParameter parameter) {
        Method method = parameter.getMethod();
        if (method == null
                || !method.getName().contains("-") // Kotlin adds a hash to the name of a method with such a parameter.
                || !KotlinDetector.isKotlinReflectPresent()
                || parameter.getParameterIndex() < 0) {
            return null;
        }
        Object function = call("kotlin.reflect.jvm.ReflectJvmMapping", "getKotlinFunction", null, method);
        List<?> declared = function == null
                ? List.of()
                : (List<?>) Objects.requireNonNull(call("kotlin.reflect.KCallable", "getParameters", function));
        int index = parameter.getParameterIndex() + 1; // The first is the controller itself.
        if (index >= declared.size()) {
            return null;
        }
        Object type = call("kotlin.reflect.KParameter", "getType", declared.get(index));
        Object erased = call("kotlin.reflect.jvm.KTypesJvm", "getJvmErasure", null, type);
        return call("kotlin.jvm.JvmClassMappingKt", "getJavaClass", null, erased) instanceof Class<?> found
                        && KotlinDetector.isInlineClass(found)
                ? new KotlinValueClass(found)
                : null;
    }

    /** Builds an instance, which runs the class's own checks. One that a converter has boxed has not been through them. */
    public Object box(Object value) {
        Object bare = type.isInstance(value) ? unbox(value) : value;
        return Objects.requireNonNull(call(type, "box-impl", null, call(type, "constructor-impl", null, bare)));
    }

    public @Nullable Object unbox(Object boxed) {
        return call(type, "unbox-impl", boxed);
    }

    private static @Nullable Object call(
            String owner, String name, @Nullable Object target, @Nullable Object... arguments) {
        return call(ClassUtils.resolveClassName(owner, KotlinDetector.class.getClassLoader()), name, target, arguments);
    }

    private static @Nullable Object call(
            Class<?> owner, String name, @Nullable Object target, @Nullable Object... arguments) {
        Method method = Arrays.stream(owner.getDeclaredMethods())
                .filter(candidate -> candidate.getName().equals(name)
                        && candidate.getParameterCount() == arguments.length
                        && (arguments.length == 0
                                || ClassUtils.isAssignableValue(candidate.getParameterTypes()[0], arguments[0])))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(owner.getName() + " has no method " + name));
        ReflectionUtils.makeAccessible(method);
        return ReflectionUtils.invokeMethod(method, target, arguments);
    }
}
