package dev.validr.spring.internal.parameter;

import java.lang.reflect.Method;
import java.util.List;
import org.springframework.core.MethodParameter;
import org.springframework.core.annotation.AnnotatedMethod;

/** The parameters of a method as Spring sees them, with the annotations that its interfaces add. */
public final class MethodParameters {
    private MethodParameters() {}

    public static List<MethodParameter> of(Method method, Class<?> controller) {
        return List.of(
                new AnnotatedMethod(method) {
                    @Override
                    protected Class<?> getContainingClass() {
                        return controller;
                    }
                }.getMethodParameters());
    }

    /** All parameters of the method that has this one. */
    public static List<MethodParameter> around(MethodParameter parameter) {
        Method method = parameter.getMethod();
        return method == null ? List.of(parameter) : of(method, parameter.getContainingClass());
    }
}
