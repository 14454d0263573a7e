package dev.validr.spring.internal.validation;

import dev.validr.ValidationError;
import dev.validr.spring.internal.answer.ErrorResponses;
import dev.validr.spring.internal.form.BindingResultFiller;
import dev.validr.spring.internal.parameter.HandlerParameters;
import dev.validr.spring.internal.parameter.ParameterCoverage;
import dev.validr.spring.internal.parameter.PayloadParameter;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.web.method.HandlerMethod;

/**
 * What Spring's exception needs for errors that were thrown after the parameters were resolved, as by a patch, a service
 * or a functional route. The value is no longer at hand, so nothing is shown as rejected.
 */
public record SpringRefusal(MethodParameter parameter, BindingResult errors) {
    private static final MethodParameter NO_PARAMETER =
            new MethodParameter(ClassUtils.getMethod(Object.class, "equals", Object.class), 0);

    /**
     * The errors as those of the handler's first payload.
     *
     * @param read the type that a functional route has read, if any
     */
    public static SpringRefusal of(
            List<ValidationError> errors,
            @Nullable Object handler,
            @Nullable Type read,
            HandlerParameters handlers,
            ErrorResponses responses,
            Locale locale) {
        PayloadParameter payload = handler instanceof HandlerMethod method
                ? handlers.validated(method).stream()
                        .filter(plan -> plan.way() != ParameterCoverage.Way.NAMED)
                        .map(ParameterCoverage.Plan::payload)
                        .findFirst()
                        .orElse(null)
                : null;
        Type type = payload != null ? payload.type() : read != null ? read : Object.class;
        BindingResult result = new BeanPropertyBindingResult(
                null,
                ClassUtils.getShortNameAsProperty(ResolvableType.forType(type).toClass()));
        new BindingResultFiller(result, null, error -> responses.message(error, locale))
                .addAllAsSpring(errors, type, null, null);
        return new SpringRefusal(
                payload != null
                        ? payload.parameter()
                        : handler instanceof HandlerMethod method ? method.getReturnType() : NO_PARAMETER,
                result);
    }
}
