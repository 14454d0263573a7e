package dev.validr.spring.internal.mvc;

import dev.validr.spring.internal.validation.NamedValues;
import dev.validr.spring.internal.validation.PayloadValidator;
import org.springframework.beans.TypeMismatchException;
import org.springframework.web.bind.MissingPathVariableException;
import org.springframework.web.bind.MissingRequestValueException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;

/** A path variable, a request parameter, a header or a cookie. */
record NamedSource(NamedValues values) implements PayloadSource {
    @Override
    public PayloadValidator.Pending resolve(ServletParameterRequest call, HandlerMethodArgumentResolver spring)
            throws Exception {
        try {
            Object value = call.resolveBy(spring, null);
            return values.check(value, values.needsSecond(value) ? call.resolveBy(spring, null) : null, call);
        } catch (MethodArgumentTypeMismatchException | MissingRequestValueException e) {
            if (NamedValues.isRow(call.payload())
                    || (e instanceof MissingPathVariableException missing && !missing.isMissingAfterConversion())) {
                throw e;
            }
            return values.refusal(e instanceof TypeMismatchException mismatch ? mismatch : null, call);
        }
    }
}
