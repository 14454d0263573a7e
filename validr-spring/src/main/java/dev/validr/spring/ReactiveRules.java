package dev.validr.spring;

import dev.validr.Getter;
import dev.validr.Rule;
import dev.validr.Rules;
import dev.validr.spring.internal.webflux.ReactorContexts;
import java.util.Objects;
import java.util.function.Function;
import reactor.core.publisher.Mono;

/** Rules that ask a reactive service. */
public final class ReactiveRules {
    private ReactiveRules() {}

    /**
     * {@link Rules#async} for a service that returns a {@code Mono}. In WebFlux it is subscribed to with the request's
     * Reactor context, so it sees the signed-in user, the tenant and the trace. A {@code Mono} that is empty or fails is
     * an exception, not an error of the client's: use {@code hasElement()} or {@code defaultIfEmpty}.
     */
    public static <T, V> Rule<T> async(Getter<T, V> getter, String code, Function<? super V, Mono<Boolean>> test) {
        Objects.requireNonNull(test, "test");
        return Rules.async(getter, code, value -> ReactorContexts.subscribe(Mono.defer(() -> test.apply(value))));
    }
}
