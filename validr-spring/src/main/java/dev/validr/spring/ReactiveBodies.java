package dev.validr.spring;

import dev.validr.ValidationException;
import dev.validr.spring.internal.webflux.WebFluxInstaller;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.web.reactive.function.server.ServerRequest;
import reactor.core.publisher.Mono;

/** The twin of {@link Bodies} for WebFlux. */
public final class ReactiveBodies {
    private ReactiveBodies() {}

    /** The cleaned and valid body, or a {@link ValidationException}; uncaught, that gets the usual answer. */
    public static <T> Mono<T> read(ServerRequest request, Class<T> type) {
        return read(request, ParameterizedTypeReference.<T>forType(type));
    }

    /** The same for a generic type. */
    @SuppressWarnings("unchecked") // It was read as that type.
    public static <T> Mono<T> read(ServerRequest request, ParameterizedTypeReference<T> type) {
        return (Mono<T>) WebFluxInstaller.of(request.exchange()).read(request, type.getType());
    }
}
