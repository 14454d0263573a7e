package dev.validr.spring;

import dev.validr.ValidationError;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.web.server.ServerWebExchange;

/**
 * Creates the response to an invalid request in WebFlux. Declare a bean of this type to use your own error format. For
 * Spring MVC, see {@link ErrorResponder}.
 */
@FunctionalInterface
public interface ReactiveErrorResponder {
    /**
     * Creates the response, whose body is written as JSON.
     *
     * @param errors the validation errors; never empty
     */
    ResponseEntity<?> respond(List<ValidationError> errors, ServerWebExchange exchange);
}
