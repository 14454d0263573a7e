package dev.validr.spring.internal.answer;

import dev.validr.ValidationError;
import dev.validr.internal.integration.Bindings;
import dev.validr.internal.integration.CoreEngine;
import dev.validr.internal.integration.ErrorParts;
import dev.validr.internal.integration.JsonBodies;
import dev.validr.spi.Binding;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import dev.validr.spring.internal.form.ConversionFailures;
import dev.validr.spring.internal.form.FormNames;
import dev.validr.spring.internal.form.PropertyPaths;
import dev.validr.spring.internal.parameter.HandlerParameters;
import dev.validr.spring.internal.parameter.ParameterCoverage;
import dev.validr.spring.internal.parameter.PayloadParameter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.context.MessageSource;
import org.springframework.context.MessageSourceResolvable;
import org.springframework.context.NoSuchMessageException;
import org.springframework.core.MethodParameter;
import org.springframework.validation.Errors;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.method.MethodValidationResult;
import org.springframework.validation.method.ParameterErrors;
import org.springframework.validation.method.ParameterValidationResult;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestPart;

/** Spring's errors and refusals as validr's. None of them keeps the rejected value. */
public final class SpringErrors {
    private final CoreEngine engine;
    private final MessageSource messages;

    public SpringErrors(CoreEngine engine, MessageSource messages) {
        this.engine = engine;
        this.messages = messages;
    }

    /** Jakarta gives its violations as a set, whose order differs from run to run. */
    public static List<ObjectError> sorted(List<? extends ObjectError> errors) {
        return errors.stream()
                .map(ObjectError.class::cast)
                .sorted(Comparator.comparing(SpringErrors::field).thenComparing(SpringErrors::code))
                .toList();
    }

    /** The errors of a binder, in Java's names. */
    public List<ValidationError> of(Errors errors, List<Segment> under, @Nullable Object target, Locale locale) {
        return sorted(errors.getAllErrors()).stream()
                .flatMap(error -> error.contains(TypeMismatchException.class)
                        ? of(ConversionFailures.failure(
                                        PropertyPaths.parse(field(error), null),
                                        error.unwrap(TypeMismatchException.class)))
                                .stream()
                        : Stream.of(convert(error, under, target, locale)))
                .toList();
    }

    /** The errors of method validation. A simple parameter stands under the name that the client sends. */
    public List<ValidationError> of(MethodValidationResult result, Locale locale) {
        List<ValidationError> errors = new ArrayList<>();
        for (ParameterValidationResult parameter : result.getParameterValidationResults()) {
            Integer index = parameter.getContainerIndex();
            Object key = parameter.getContainerKey();
            List<Segment> inside = index != null
                    ? List.of(new Segment.Index(index))
                    : key != null ? List.of(new Segment.Key(key)) : List.of();
            if (parameter instanceof ParameterErrors bean) {
                errors.addAll(of(bean, inside, parameter.getArgument(), locale));
            } else {
                List<Segment> path = ErrorParts.join(pathOf(parameter.getMethodParameter()), inside);
                parameter.getResolvableErrors().forEach(error -> errors.add(convert(error, path, locale)));
            }
        }
        result.getCrossParameterValidationResults().forEach(error -> errors.add(convert(error, List.of(), locale)));
        return errors;
    }

    public static FieldNames namesOf(@Nullable MethodParameter parameter, HandlerParameters handlers) {
        boolean json = parameter != null
                && (parameter.hasParameterAnnotation(RequestBody.class)
                        || parameter.hasParameterAnnotation(RequestPart.class));
        return json ? handlers.jsonNames() : FormNames.INSTANCE;
    }

    /** Why Spring could not read a body, given what its mapper threw; with nothing thrown, there was none. */
    public static BindingFailure unreadable(@Nullable Throwable cause, @Nullable JsonBodies json) {
        return json != null && cause instanceof Exception thrown
                ? json.describe(thrown)
                : BindingFailure.of(List.of(), cause == null ? "required" : "malformed", Map.of());
    }

    public static int statusOf(BindingFailure unreadable) {
        return unreadable.path().isEmpty() && Set.of("required", "malformed").contains(unreadable.code()) ? 400 : 0;
    }

    public static List<Segment> pathOf(MethodParameter parameter) {
        PayloadParameter payload = PayloadParameter.of(parameter);
        return payload.has(RequestBody.class)
                ? List.of()
                : List.of(new Segment.Name(ParameterCoverage.nameOf(payload)));
    }

    public List<ValidationError> of(BindingFailure failure) {
        return engine.errorsOf(new Binding(null, Bindings.JAVA_NAMES, List.of(failure)));
    }

    /** The error for a parameter, a header or a part that is missing. */
    public List<ValidationError> missing(String name) {
        return of(BindingFailure.of(List.of(new Segment.Name(name)), "required", Map.of()));
    }

    public ValidationError convert(ObjectError error, List<Segment> under, @Nullable Object target, Locale locale) {
        return convert(error, ErrorParts.join(under, PropertyPaths.parse(field(error), target)), locale);
    }

    public ValidationError convert(MessageSourceResolvable error, List<Segment> path, Locale locale) {
        ValidationError converted = engine.error(path, code(error), Map.of());
        try {
            return converted.withMessage(messages.getMessage(error, locale));
        } catch (NoSuchMessageException e) {
            return converted;
        }
    }

    private static String field(ObjectError error) {
        return error instanceof FieldError ofField ? ofField.getField() : "";
    }

    /** {@code NotBlank} becomes {@code not_blank}. */
    private static String code(MessageSourceResolvable error) {
        String[] codes = error.getCodes();
        String code = codes == null || codes.length == 0 ? "" : codes[codes.length - 1];
        return code.isEmpty()
                ? "invalid"
                : code.replaceAll("(?<=[a-z0-9])(?=[A-Z])", "_").toLowerCase(Locale.ROOT);
    }
}
