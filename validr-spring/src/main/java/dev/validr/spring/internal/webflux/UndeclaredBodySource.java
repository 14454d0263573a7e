package dev.validr.spring.internal.webflux;

import dev.validr.spring.internal.parameter.BoundPayload;
import dev.validr.spring.internal.parameter.PayloadParameter;
import dev.validr.spring.internal.validation.PendingValidation;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.ReactiveAdapter;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * A body that Spring reads alone: its declared type has no rules, or a resolver of the application's reads it. The
 * rules of any object that turns up in it still run.
 */
record UndeclaredBodySource(WebFluxSupport support, HandlerMethodArgumentResolver spring) implements ReactiveSource {
    @Override
    public Mono<Bound> bind(ReactiveParameterRequest request) {
        PayloadParameter payload = request.payload();
        return request.resolveBy(spring)
                .map(argument -> {
                    Object body = payload.unwrap(argument);
                    ReactiveAdapter reactive = adapterOf(body);
                    if (body == null || reactive == null) {
                        return new Bound(
                                bound(body),
                                (validation, allValid) -> Mono.justOrEmpty(
                                        validation.metRules() ? payload.wrap(validation.value(), request) : argument));
                    }
                    Object checked = reactive.fromPublisher(checked(reactive, body, request));
                    return Bound.ready(Mono.just(payload.isEntity() ? request.entity(checked) : checked));
                })
                .defaultIfEmpty(Bound.ready(Mono.empty()));
    }

    private Publisher<Object> checked(ReactiveAdapter reactive, Object body, ReactiveParameterRequest request) {
        ReactiveParameterRequest each = request.of(request.payload().element());
        Flux<BoundPayload> values = Flux.from(reactive.toPublisher(body)).map(this::bound);
        return reactive.isMultiValue()
                ? support.validateEach(values, each, PendingValidation::value)
                : values.singleOrEmpty()
                        .flatMap(value -> each.validate(value, support.services.validator()))
                        .mapNotNull(PendingValidation::value);
    }

    @Override
    public Flux<BoundPayload> payloads(ReactiveParameterRequest request) {
        return request.resolveBy(spring)
                .mapNotNull(request.payload()::unwrap)
                .flatMapMany(body -> {
                    ReactiveAdapter reactive = adapterOf(body);
                    return reactive == null ? Mono.just(body) : reactive.toPublisher(body);
                })
                .map(this::bound);
    }

    private BoundPayload bound(@Nullable Object value) {
        return BoundPayload.undeclared(value, support.jsonNames());
    }

    private static @Nullable ReactiveAdapter adapterOf(@Nullable Object value) {
        return value == null
                ? null
                : ReactiveAdapterRegistry.getSharedInstance().getAdapter(null, value);
    }
}
