package dev.validr.spring.internal.mvc;

import dev.validr.spring.internal.parameter.BoundPayload;
import dev.validr.spring.internal.validation.NamedValues;
import dev.validr.spring.internal.validation.PayloadValidator;
import org.springframework.beans.TypeMismatchException;
import org.springframework.web.bind.MissingPathVariableException;
import org.springframework.web.bind.MissingRequestValueException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;

/** A path variable, a request parameter, a header or a cookie. */
record NamedSource(NamedValues values, PayloadValidator validator) implements PayloadSource {
    @Override
    public Bound bind(ServletParameterRequest request, HandlerMethodArgumentResolver spring) throws Exception {
        try {
            Object value = request.resolveBy(spring, null);
            BoundPayload bound =
                    values.bound(value, values.needsSecond(value) ? request.resolveBy(spring, null) : null);
            return bound == null ? new Bound(BoundPayload.NOTHING, (validation, allValid) -> value) : Bound.of(bound);
        } catch (MethodArgumentTypeMismatchException | MissingRequestValueException e) {
            if (values.isRow()
                    || validator.throwsAsSpring(request)
                    || (e instanceof MissingPathVariableException missing && !missing.isMissingAfterConversion())) {
                throw e;
            }
            return Bound.of(values.unconverted(e instanceof TypeMismatchException mismatch ? mismatch : null));
        }
    }
}
