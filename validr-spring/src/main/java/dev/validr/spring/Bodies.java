package dev.validr.spring;

import dev.validr.spring.internal.mvc.MvcInstaller;
import jakarta.servlet.ServletException;
import java.io.IOException;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.web.servlet.function.ServerRequest;

/**
 * Reads and validates the request body in a Spring MVC functional endpoint, which has no {@code @RequestBody} parameter
 * for validr to detect. For WebFlux, see {@link ReactiveBodies}.
 */
public final class Bodies {
    private Bodies() {}

    /**
     * Reads, cleans and validates the body, in the same way as for a {@code @RequestBody} parameter.
     *
     * @return the cleaned, valid body
     * @throws dev.validr.ValidationException if the body is invalid, with all its errors. If it is not caught, it
     *     produces the standard error response.
     */
    public static <T> T read(ServerRequest request, Class<T> type) throws IOException, ServletException {
        return read(request, ParameterizedTypeReference.<T>forType(type));
    }

    /** Like {@link #read(ServerRequest, Class)}, for a generic type. */
    @SuppressWarnings("unchecked") // It was read as that type.
    public static <T> T read(ServerRequest request, ParameterizedTypeReference<T> type)
            throws IOException, ServletException {
        return (T) MvcInstaller.of(request.servletRequest()).read(request, type.getType());
    }
}
