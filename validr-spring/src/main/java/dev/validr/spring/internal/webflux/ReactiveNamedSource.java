package dev.validr.spring.internal.webflux;

import dev.validr.internal.integration.ErrorParts;
import dev.validr.spring.internal.parameter.BoundPayload;
import dev.validr.spring.internal.validation.NamedValues;
import dev.validr.spring.internal.validation.PayloadValidator;
import org.springframework.beans.TypeMismatchException;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.server.MissingRequestValueException;
import org.springframework.web.server.ServerWebInputException;
import reactor.core.publisher.Mono;

/** A path variable, a request parameter, a header or a cookie. */
record ReactiveNamedSource(NamedValues values, HandlerMethodArgumentResolver spring, PayloadValidator validator)
        implements ReactiveSource {
    @Override
    public Mono<Bound> bind(ReactiveParameterRequest request) {
        Mono<Object> read = request.resolveBy(spring);
        return read.flatMap(value -> (values.needsSecond(value) ? read : Mono.empty())
                        .singleOptional()
                        .map(second -> {
                            BoundPayload bound = values.bound(value, second.orElse(null));
                            return bound == null ? Bound.ready(Mono.just(value)) : Bound.of(bound);
                        }))
                .defaultIfEmpty(Bound.ready(Mono.empty()))
                .onErrorResume(ServerWebInputException.class, e -> {
                    TypeMismatchException mismatch = ErrorParts.findCause(e, TypeMismatchException.class);
                    return values.isRow()
                                    || validator.throwsAsSpring(request)
                                    || (mismatch == null && !(e instanceof MissingRequestValueException))
                            ? Mono.error(e)
                            : Mono.just(Bound.of(values.unconverted(mismatch)));
                });
    }
}
