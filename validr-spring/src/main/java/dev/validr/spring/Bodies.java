package dev.validr.spring;

import dev.validr.spring.internal.mvc.MvcInstaller;
import jakarta.servlet.ServletException;
import java.io.IOException;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.web.servlet.function.ServerRequest;

/** Reads the body of a functional route in Spring MVC, where no parameter tells validr what to expect. */
public final class Bodies {
    private Bodies() {}

    /**
     * The cleaned and valid body, as a {@code @RequestBody} parameter would get it.
     *
     * @throws dev.validr.ValidationException with every error; uncaught, it gets the usual answer
     */
    public static <T> T read(ServerRequest request, Class<T> type) throws IOException, ServletException {
        return read(request, ParameterizedTypeReference.<T>forType(type));
    }

    /** The same for a generic type. */
    @SuppressWarnings("unchecked") // It was read as that type.
    public static <T> T read(ServerRequest request, ParameterizedTypeReference<T> type)
            throws IOException, ServletException {
        return (T) MvcInstaller.of(request.servletRequest()).read(request, type.getType());
    }
}
