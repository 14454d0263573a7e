package dev.validr.spring.internal.webflux;

import dev.validr.spring.internal.parameter.BoundPayload;
import dev.validr.spring.internal.validation.PendingValidation;
import java.util.Map;
import java.util.function.Function;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** One way in which a payload arrives. Spring's resolver does the binding, and the source says what came of it. */
interface ReactiveSource {
    /** What was bound, and how the handler's argument is made once that has been validated. Empty stands for null. */
    record Bound(BoundPayload payload, Function<PendingValidation, Mono<Object>> handOver) {
        static Bound of(BoundPayload payload) {
            return new Bound(payload, validation -> Mono.justOrEmpty(validation.argument()));
        }

        /** For an argument that needs no validation before the handler runs. */
        static Bound ready(Mono<Object> argument) {
            return new Bound(BoundPayload.NOTHING, validation -> argument);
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
