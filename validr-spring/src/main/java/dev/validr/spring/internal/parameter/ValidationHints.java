package dev.validr.spring.internal.parameter;

import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.ClassUtils;
import org.springframework.validation.annotation.Validated;
import org.springframework.validation.annotation.ValidationAnnotationUtils;

/** Reads the Jakarta groups and the scenarios that {@code @Valid} and {@code @Validated} ask for. */
final class ValidationHints {
    private static final String DEFAULT_GROUP = "jakarta.validation.groups.Default";

    private ValidationHints() {}

    /** The groups of all such annotations on a parameter; null if it has none. */
    static @Nullable List<Object> of(MethodParameter parameter) {
        List<Object[]> declared = declared(parameter);
        List<Object> groups = new ArrayList<>();
        declared.forEach(hints -> groups.addAll(List.of(hints)));
        // Beside an annotation that names groups, a plain @Valid still stands for the default one.
        if (!groups.isEmpty() && declared.get(0).length == 0 && ClassUtils.isPresent(DEFAULT_GROUP, null)) {
            groups.add(0, ClassUtils.resolveClassName(DEFAULT_GROUP, null));
        }
        return declared.isEmpty() ? null : List.copyOf(groups);
    }

    /** Whether a parameter is declared like {@code List<@Valid Line>}, here or in an interface of the controller. */
    static boolean marksElements(MethodParameter parameter) {
        Method method = parameter.getMethod();
        if (method == null || parameter.getParameterIndex() < 0) {
            return false;
        }
        return Stream.concat(
                        Stream.of(method),
                        ClassUtils.getAllInterfacesForClassAsSet(parameter.getContainingClass()).stream()
                                .flatMap(api -> Stream.ofNullable(ClassUtils.getMethodIfAvailable(
                                        api, method.getName(), method.getParameterTypes()))))
                .map(declared -> declared.getAnnotatedParameterTypes()[parameter.getParameterIndex()])
                .anyMatch(ValidationHints::marksElements);
    }

    private static boolean marksElements(AnnotatedType type) {
        if (!(type instanceof AnnotatedParameterizedType generic)) {
            return false;
        }
        Class<?> container = ResolvableType.forType(type.getType()).toClass();
        return (Collection.class.isAssignableFrom(container) || container == Map.class)
                && Arrays.stream(generic.getAnnotatedActualTypeArguments())
                        .flatMap(element -> Arrays.stream(element.getAnnotations()))
                        .anyMatch(mark -> mark.annotationType().getName().equals("jakarta.validation.Valid"));
    }

    /** Those of the parameter, and those of its method. As for Jakarta's groups, a method's replace its class's. */
    static List<Class<?>> scenarios(MethodParameter parameter) {
        Method method = parameter.getMethod();
        Validated around = method == null ? null : AnnotatedElementUtils.findMergedAnnotation(method, Validated.class);
        if (around == null) {
            around = AnnotatedElementUtils.findMergedAnnotation(parameter.getContainingClass(), Validated.class);
        }
        return Stream.concat(
                        declared(parameter).stream().flatMap(Arrays::stream),
                        around == null ? Stream.empty() : Arrays.stream(around.value()))
                .<Class<?>>flatMap(hint -> hint instanceof Class<?> scenario ? Stream.of(scenario) : Stream.empty())
                .distinct()
                .toList();
    }

    private static List<Object[]> declared(MethodParameter parameter) {
        return Arrays.stream(parameter.getParameterAnnotations())
                .map(ValidationAnnotationUtils::determineValidationHints)
                .filter(Objects::nonNull)
                .toList();
    }
}
