package dev.validr.spring.internal.answer;

import dev.validr.ValidationError;
import dev.validr.internal.integration.ErrorParts;
import dev.validr.spi.Segment;
import dev.validr.spring.internal.form.PropertyPaths;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.ConstraintViolationException;
import jakarta.validation.ElementKind;
import jakarta.validation.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.springframework.context.support.DefaultMessageSourceResolvable;
import org.springframework.web.method.HandlerMethod;

/** What the proxy of a {@code @Validated} controller throws. It is loaded only where Bean Validation is. */
public final class ConstraintViolations {
    private ConstraintViolations() {}

    /** Empty unless all stand on the handler's parameters: any other is the application's own fault. */
    public static List<ValidationError> of(
            Throwable thrown, HandlerMethod handler, SpringErrors converter, Locale locale) {
        List<ValidationError> errors = new ArrayList<>();
        for (ConstraintViolation<?> violation : Objects.requireNonNullElse(
                ((ConstraintViolationException) thrown).getConstraintViolations(), Set.<ConstraintViolation<?>>of())) {
            Iterator<Path.Node> nodes = violation.getPropertyPath().iterator();
            Path.Node method = nodes.hasNext() ? nodes.next() : null;
            Path.Node node = nodes.hasNext() ? nodes.next() : null;
            if (method == null
                    || node == null
                    || node.getKind() != ElementKind.PARAMETER
                    || !handler.getBeanType().isInstance(violation.getRootBean())
                    || !handler.getMethod().getName().equals(method.getName())) {
                return List.of();
            }
            int index = node.as(Path.ParameterNode.class).getParameterIndex();
            String below = violation
                    .getPropertyPath()
                    .toString()
                    .substring((method.getName() + "." + node.getName()).length())
                    .replaceAll("\\.?<[^>]*>", "");
            List<Segment> path = ErrorParts.join(
                    SpringErrors.pathOf(handler.getMethodParameters()[index]),
                    PropertyPaths.parse(below, violation.getExecutableParameters()[index]));
            String code = violation
                    .getConstraintDescriptor()
                    .getAnnotation()
                    .annotationType()
                    .getSimpleName();
            errors.add(converter.convert(
                    new DefaultMessageSourceResolvable(new String[] {code}, violation.getMessage()), path, locale));
        }
        errors.sort(Comparator.comparing(ValidationError::field).thenComparing(ValidationError::code));
        return errors;
    }
}
