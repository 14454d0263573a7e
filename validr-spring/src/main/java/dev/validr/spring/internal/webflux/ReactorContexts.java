package dev.validr.spring.internal.webflux;

import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reactor.util.context.ContextView;

/** Carries a request's Reactor context through the engine, which knows no Reactor, to the lookups of async rules. */
public final class ReactorContexts {
    private static final ThreadLocal<@Nullable ContextView> STARTING = new ThreadLocal<>();

    private ReactorContexts() {}

    /**
     * Runs code at once, in a context. It does so by subscribing, so that Reactor also restores the context's
     * thread-locals where the application has turned on automatic context propagation.
     */
    public static Executor in(ContextView context) {
        return lookup -> Mono.fromRunnable(() -> {
                    ContextView outer = STARTING.get();
                    STARTING.set(context);
                    try {
                        lookup.run();
                    } finally {
                        STARTING.set(outer);
                    }
                })
                .contextWrite(context)
                .subscribe();
    }

    /** Subscribes in the context of the request whose lookup this thread is starting, if there is one. */
    public static <T> CompletionStage<T> subscribe(Mono<T> lookup) {
        ContextView context = STARTING.get();
        return (context == null ? lookup : lookup.contextWrite(context))
                .toFuture()
                .thenApply(answer -> {
                    if (answer == null) {
                        throw new IllegalStateException(
                                "The Mono of an async rule was empty: use hasElement() or defaultIfEmpty");
                    }
                    return answer;
                });
    }
}
