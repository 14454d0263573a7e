package dev.validr.spring;

import dev.validr.ValidationError;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.springframework.http.ResponseEntity;

/**
 * Makes the answer to an invalid request. Declare a bean of this type for a format of your own, or inject the default
 * one into an exception handler that adds to it.
 */
@FunctionalInterface
public interface ErrorResponder {
    /** The answer for these errors, of which there is at least one. Its body is written as JSON. */
    ResponseEntity<?> respond(List<ValidationError> errors, HttpServletRequest request);
}
