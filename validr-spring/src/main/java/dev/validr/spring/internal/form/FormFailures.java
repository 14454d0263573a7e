package dev.validr.spring.internal.form;

import dev.validr.ValidationException;
import dev.validr.internal.integration.ErrorParts;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.Segment;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.InvalidPropertyException;
import org.springframework.beans.NotWritablePropertyException;
import org.springframework.beans.PropertyAccessException;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;

/** Translates what Spring's data binder reports or throws into binding failures. */
final class FormFailures {
    private FormFailures() {}

    /** Whether a converter has refused the text of an empty box, which means no value, and the field has none. */
    static boolean isEmptyBox(ObjectError error, @Nullable Object form) {
        return form != null
                && error instanceof FieldError field
                && error.contains(TypeMismatchException.class)
                && field.getRejectedValue() instanceof String text
                && text.isBlank()
                && ErrorParts.findCause(error.unwrap(TypeMismatchException.class), ValidationException.class) == null
                && PropertyPaths.valueAt(field.getField(), form) == null;
    }

    static BindingFailure of(ObjectError error, Type form) {
        List<Segment> path = PropertyPaths.parse(error instanceof FieldError field ? field.getField() : "", null);
        PropertyAccessException cause =
                error.contains(PropertyAccessException.class) ? error.unwrap(PropertyAccessException.class) : null;
        if (cause instanceof TypeMismatchException mismatch) {
            Class<?> element = elementClass(form, path);
            BindingFailure failure = ConversionFailures.failure(path, mismatch);
            // Text is a list already, so it is an element that could not be converted.
            return element != null && "array".equals(failure.params().get("expected"))
                    ? BindingFailure.ofText(path, element, "", mismatch)
                    : failure;
        }
        String code = "required".equals(error.getCode())
                ? "required"
                : "typeMismatch".equals(error.getCode()) ? "type" : "invalid";
        return new BindingFailure(path, code, Map.of(), cause, null);
    }

    /** The class of the elements of the collection at a path, or null. */
    private static @Nullable Class<?> elementClass(Type form, List<Segment> path) {
        ResolvableType type = ResolvableType.forType(form);
        for (Segment step : path) {
            Field field = step instanceof Segment.Name name ? PropertyPaths.field(type.toClass(), name.name()) : null;
            type = field == null ? elementOf(type) : ResolvableType.forField(field, type);
        }
        Class<?> element = elementOf(type).resolve();
        return element == null ? null : ClassUtils.resolvePrimitiveIfNecessary(element);
    }

    private static ResolvableType elementOf(ResolvableType type) {
        return type.isArray() ? type.getComponentType() : type.asCollection().getGeneric();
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
        if (thrown instanceof IllegalStateException) { // An index into a field that is null and has no setter.
            return "Default value must not be null".equals(thrown.getMessage());
        }
        return Arrays.stream(thrown.getStackTrace())
                .filter(frame -> !frame.getClassName().matches("(java|jdk)\\..*"))
                .limit(1)
                .anyMatch(frame -> frame.getClassName().startsWith("org.springframework.")
                        && frame.getMethodName()
                                .matches("getIndexes|create(List|Map|Array)|processKeyedProperty|getPropertyValue"));
    }
}
