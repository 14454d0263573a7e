package dev.validr.spring.internal.webflux;

import dev.validr.spring.internal.parameter.BoundPayload;
import dev.validr.spring.internal.validation.PendingValidation;
import java.util.Map;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** One way in which a payload arrives. Spring's resolver does the binding, and the source says what came of it. */
interface ReactiveSource {
    /** What was bound, and how the handler's argument is made once that has been validated. Empty stands for null. */
    record Bound(BoundPayload payload, HandOver handOver) {
        static Bound of(BoundPayload payload) {
            return new Bound(payload, (validation, allValid) -> Mono.justOrEmpty(validation.argument()));
        }

        /** For an argument that needs no validation before the handler runs. */
        static Bound ready(Mono<Object> argument) {
            return new Bound(BoundPayload.NOTHING, (validation, allValid) -> argument);
        }
    }

    interface HandOver {
        /** The flag tells whether every payload of the method is valid. */
        Mono<Object> argument(PendingValidation validation, boolean allValid);
    }

    /** For a parameter without rules that Spring can refuse. It is resolved before any stored form changes. */
    record ResolvedFirst(HandlerMethodArgumentResolver spring) implements ReactiveSource {
        @Override
        public Mono<Bound> bind(ReactiveParameterRequest request) {
            return request.resolveBy(spring).singleOptional().map(argument -> Bound.ready(Mono.justOrEmpty(argument)));
        }

        @Override
        public Flux<BoundPayload> payloads(ReactiveParameterRequest request) {
            return Flux.empty();
        }
    }

    /** Changes nothing that is stored, and nothing in the model. */
    Mono<Bound> bind(ReactiveParameterRequest request);

    /** For a live request: the payload, or each element where it is a stream. */
    default Flux<BoundPayload> payloads(ReactiveParameterRequest request) {
        return bind(request).map(Bound::payload).flux();
    }

    /** Whether this request has nothing for validr here, so that Spring's resolver can be called as it is. */
    default boolean isLeftToSpring(Map<String, Object> model) {
        return false;
    }
}
