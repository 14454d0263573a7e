package dev.validr.spring;

import dev.validr.ValidationException;
import dev.validr.spring.internal.webflux.WebFluxInstaller;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.web.reactive.function.server.ServerRequest;
import reactor.core.publisher.Mono;

/** Reads and validates the request body in a WebFlux functional endpoint. For Spring MVC, see {@link Bodies}. */
public final class ReactiveBodies {
    private ReactiveBodies() {}

    /**
     * Reads, cleans and validates the body.
     *
     * @return a {@code Mono} that emits the cleaned, valid body or fails with a {@link ValidationException}. If that
     *     exception is not handled, it produces the standard error response.
     */
    public static <T> Mono<T> read(ServerRequest request, Class<T> type) {
        return read(request, ParameterizedTypeReference.<T>forType(type));
    }

    /** Like {@link #read(ServerRequest, Class)}, for a generic type. */
    @SuppressWarnings("unchecked") // It was read as that type.
    public static <T> Mono<T> read(ServerRequest request, ParameterizedTypeReference<T> type) {
        return (Mono<T>) WebFluxInstaller.of(request.exchange()).read(request, type.getType());
    }
}
