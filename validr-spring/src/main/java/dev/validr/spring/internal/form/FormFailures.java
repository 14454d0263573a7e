package dev.validr.spring.internal.form;

import dev.validr.spi.BindingFailure;
import dev.validr.spi.Segment;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.InvalidPropertyException;
import org.springframework.beans.NotWritablePropertyException;
import org.springframework.beans.PropertyAccessException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/** Translates what Spring's data binder reports or throws into binding failures. */
final class FormFailures {
    private FormFailures() {}

    static BindingFailure of(ObjectError error) {
        List<Segment> path = PropertyPaths.parse(error instanceof FieldError field ? field.getField() : "", null);
        PropertyAccessException cause =
                error.contains(PropertyAccessException.class) ? error.unwrap(PropertyAccessException.class) : null;
        if (cause instanceof TypeMismatchException mismatch) {
            return ConversionFailures.failure(path, mismatch);
        }
        String code = "required".equals(error.getCode())
                ? "required"
                : "typeMismatch".equals(error.getCode()) ? "type" : "invalid";
        return new BindingFailure(path, code, Map.of(), cause, null);
    }

    /** Null if the application is at fault. */
    static @Nullable BindingFailure ofThrown(Throwable thrown) {
        if (thrown instanceof InvalidPropertyException property
                && !(thrown.getCause() instanceof InvocationTargetException)) {
            String code = thrown instanceof NotWritablePropertyException ? "unknown_field" : "invalid";
            return BindingFailure.of(PropertyPaths.parse(property.getPropertyName(), null), code, Map.of());
        }
        boolean byClient = thrown instanceof BeanInstantiationException made
                ? made.getCause() instanceof RuntimeException
                        || String.valueOf(made.getMessage()).contains("Nesting depth")
                : isFromBinder(thrown);
        return byClient ? new BindingFailure(List.of(), "invalid", Map.of(), thrown, null) : null;
    }

    /** The binder parses indexes and keys and fills containers, and lets what fails in that through as it is. */
    private static boolean isFromBinder(Throwable thrown) {
        return !(thrown instanceof IllegalStateException)
                && Arrays.stream(thrown.getStackTrace())
                        .filter(frame -> !frame.getClassName().matches("(java|jdk)\\..*"))
                        .limit(1)
                        .anyMatch(
                                frame -> frame.getClassName().startsWith("org.springframework.")
                                        && frame.getMethodName()
                                                .matches(
                                                        "getIndexes|create(List|Map|Array)|processKeyedProperty|getPropertyValue"));
    }
}
