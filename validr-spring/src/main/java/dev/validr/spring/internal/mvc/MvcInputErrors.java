package dev.validr.spring.internal.mvc;

import dev.validr.ValidationError;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.Segment;
import dev.validr.spring.internal.answer.ConstraintViolations;
import dev.validr.spring.internal.answer.SpringErrors;
import dev.validr.spring.internal.form.ConversionFailures;
import dev.validr.spring.internal.json.OptionalTypes;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.BindException;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.MissingMatrixVariableException;
import org.springframework.web.bind.MissingPathVariableException;
import org.springframework.web.bind.MissingRequestCookieException;
import org.springframework.web.bind.MissingRequestHeaderException;
import org.springframework.web.bind.MissingServletRequestParameterException;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.multipart.support.MissingServletRequestPartException;

/** Spring MVC's own refusals of input, as validr's errors. */
record MvcInputErrors(MvcSupport support, HttpServletRequest request) {
    private static final String VIOLATIONS = "jakarta.validation.ConstraintViolationException";

    /** Empty for an exception that is not about the request's values. */
    List<ValidationError> errors(Throwable thrown, @Nullable Object handler) {
        SpringErrors errors = support.services.springErrors();
        Locale locale = RequestNotes.locale(request);
        if (thrown instanceof BindException bound) {
            nameBy(thrown instanceof MethodArgumentNotValidException invalid ? invalid.getParameter() : null);
            return errors.of(bound, List.of(), bound.getTarget(), locale);
        } else if (thrown instanceof HandlerMethodValidationException invalid && !invalid.isForReturnValue()) {
            invalid.getBeanResults().forEach(bean -> nameBy(bean.getMethodParameter()));
            return errors.of(invalid, locale);
        } else if (thrown instanceof MethodArgumentTypeMismatchException mismatch) {
            return errors.of(ConversionFailures.failure(List.of(new Segment.Name(mismatch.getName())), mismatch));
        } else if (thrown instanceof HttpMessageNotReadableException unreadable) {
            return errors.of(failure(unreadable));
        } else if (handler instanceof HandlerMethod method && OptionalTypes.isInstance(VIOLATIONS, thrown)) {
            return ConstraintViolations.of(thrown, method, errors, locale);
        }
        String missing = missing(thrown);
        return missing == null ? List.of() : errors.missing(missing);
    }

    private void nameBy(@Nullable MethodParameter parameter) {
        RequestNotes.setNames(request, SpringErrors.namesOf(parameter, support));
    }

    private BindingFailure failure(HttpMessageNotReadableException unreadable) {
        BindingFailure failure = SpringErrors.unreadable(unreadable.getCause(), support.converters.json());
        RequestNotes.setRefusalStatus(request, SpringErrors.statusOf(failure));
        return failure;
    }

    private static @Nullable String missing(Throwable thrown) {
        if (thrown instanceof MissingServletRequestParameterException parameter) {
            return parameter.getParameterName();
        } else if (thrown instanceof MissingRequestHeaderException header) {
            return header.getHeaderName();
        } else if (thrown instanceof MissingRequestCookieException cookie) {
            return cookie.getCookieName();
        } else if (thrown instanceof MissingMatrixVariableException variable) {
            return variable.getVariableName();
        } else if (thrown instanceof MissingPathVariableException variable) {
            return variable.isMissingAfterConversion() ? variable.getVariableName() : null;
        }
        return thrown instanceof MissingServletRequestPartException part ? part.getRequestPartName() : null;
    }
}
