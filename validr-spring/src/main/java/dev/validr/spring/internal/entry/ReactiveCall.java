package dev.validr.spring.internal.entry;

import dev.validr.ValidationException;
import dev.validr.spi.Segment;
import dev.validr.spring.internal.webflux.ReactorContexts;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.ReactiveAdapter;
import org.springframework.core.ReactiveAdapterRegistry;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Reactive parameters and results, where no thread may wait for an async rule. Loaded only with Reactor. */
final class ReactiveCall {
    private ReactiveCall() {}

    static boolean returnsPublisher(EntryMethod entry) {
        return !entry.kind().isListener() && adapter(entry.method().getReturnType()) != null;
    }

    /** Calls the method once the async rules have passed. A refusal is the error of the result. */
    static Object invokeLater(EntryPointInterceptor.Call call, Payloads payloads, @Nullable Object[] arguments) {
        ReactiveAdapter adapter =
                Objects.requireNonNull(adapter(call.entry().method().getReturnType()));
        Supplier<Publisher<Object>> result = () -> {
            try {
                return adapter.toPublisher(call.proceed(arguments));
            } catch (Throwable thrown) {
                return Mono.error(thrown);
            }
        };
        Mono<Void> passed = passed(payloads).cache(); // A validation runs once, however many subscribe.
        return adapter.fromPublisher(
                adapter.isMultiValue()
                        ? passed.thenMany(Flux.defer(result))
                        : passed.then(Mono.defer(() -> Mono.from(result.get()))));
    }

    /** The same stream with cleaned elements, which ends in an error at the first invalid one. Null for other values. */
    static @Nullable Object checkEach(EntryPointInterceptor.Call call, EntryMethod.Input input, Object value) {
        ReactiveAdapter adapter = adapter(call.entry().method().getParameterTypes()[input.index()]);
        if (adapter == null) {
            return null;
        }
        return adapter.fromPublisher(Flux.from(adapter.toPublisher(value))
                .index()
                .concatMap(element -> {
                    List<Segment> path =
                            adapter.isMultiValue() ? Payloads.under(input.path(), element.getT1()) : input.path();
                    Payloads payloads = call.newPayloads();
                    Object cleaned = Objects.requireNonNull(payloads.add(element.getT2(), path, input.scenarios()));
                    return passed(payloads).thenReturn(cleaned);
                }));
    }

    private static Mono<Void> passed(Payloads payloads) {
        return Flux.deferContextual(context -> Flux.mergeSequential(payloads.later(ReactorContexts.in(context)).stream()
                        .map(Mono::fromFuture)
                        .toList()))
                .collectList()
                .flatMap(results -> {
                    ValidationException invalid = Payloads.refusal(results);
                    return invalid == null ? Mono.empty() : Mono.error(invalid);
                });
    }

    private static @Nullable ReactiveAdapter adapter(Class<?> type) {
        return ReactiveAdapterRegistry.getSharedInstance().getAdapter(type);
    }
}
