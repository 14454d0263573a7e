package dev.validr.spring;

import dev.validr.Getter;
import dev.validr.Rule;
import dev.validr.Rules;
import dev.validr.spring.internal.webflux.ReactorContexts;
import java.util.Objects;
import java.util.function.Function;
import reactor.core.publisher.Mono;

/** Static factories for rules that call a reactive service. */
public final class ReactiveRules {
    private ReactiveRules() {}

    /**
     * Like {@link Rules#async}, for a service that returns a {@code Mono}. In WebFlux the {@code Mono} is subscribed to
     * with the request's Reactor context, so it has access to the authenticated user, the tenant and the trace.
     *
     * <p>A {@code Mono} that fails or is empty causes an exception, not a validation error. Use {@code hasElement()} or
     * {@code defaultIfEmpty} if it can be empty.
     *
     * @param code the error code to report if the {@code Mono} emits false
     * @param test receives the field's value and returns a {@code Mono} that emits true if it is valid
     */
    public static <T, V> Rule<T> async(Getter<T, V> getter, String code, Function<? super V, Mono<Boolean>> test) {
        Objects.requireNonNull(test, "test");
        return Rules.async(getter, code, value -> ReactorContexts.subscribe(Mono.defer(() -> test.apply(value))));
    }
}
