package dev.validr.spring;

import dev.validr.ValidationError;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.springframework.http.ResponseEntity;

/**
 * Creates the response to an invalid request in Spring MVC. Declare a bean of this type to use your own error format,
 * or inject the default bean into an exception handler that extends its response. For WebFlux, see
 * {@link ReactiveErrorResponder}.
 */
@FunctionalInterface
public interface ErrorResponder {
    /**
     * Creates the response, whose body is written as JSON.
     *
     * @param errors the validation errors; never empty
     */
    ResponseEntity<?> respond(List<ValidationError> errors, HttpServletRequest request);
}
