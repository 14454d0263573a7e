package dev.validr.spring.internal.webflux;

import dev.validr.ValidationException;
import dev.validr.internal.integration.Bindings;
import dev.validr.spi.Binding;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.Segment;
import dev.validr.spring.internal.answer.ErrorResponses;
import dev.validr.spring.internal.parameter.BoundPayload;
import dev.validr.spring.internal.parameter.PayloadParameter;
import dev.validr.spring.internal.validation.PendingValidation;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.springframework.core.Conventions;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.DecodingException;
import org.springframework.http.HttpEntity;
import org.springframework.http.codec.HttpMessageReader;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.AbstractMessageReaderArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.HttpEntityMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.RequestBodyMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.RequestPartMethodArgumentResolver;
import org.springframework.web.server.MissingRequestValueException;
import org.springframework.web.server.ServerWebInputException;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** A body or a part whose declared type has rules. Spring's resolver reads it through {@link BindingReader}s. */
final class ReactiveBodySource implements ReactiveSource {
    /** Has no validators, since those that {@code @Valid} asks for are to see the cleaned value. */
    private static final BindingContext WITHOUT_VALIDATORS = new BindingContext();

    private final WebFluxSupport support;
    private final PayloadParameter payload;
    private final ReactiveAdapterRegistry adapters;
    private final HandlerMethodArgumentResolver spring;
    private final String partName;

    /** Its name in a {@code BindingResult}. */
    private final String name;

    private final boolean isStream;

    ReactiveBodySource(WebFluxSupport support, PayloadParameter payload, AbstractMessageReaderArgumentResolver own) {
        RequestPart part = payload.parameter().getParameterAnnotation(RequestPart.class);
        boolean isPart = own instanceof RequestPartMethodArgumentResolver;
        boolean retyped =
                payload.takesResult() || payload.isPatch() || payload.wrappers().contains(Optional.class);
        List<HttpMessageReader<?>> readers = support.bindingReaders(
                own.getMessageReaders(),
                new BindingReader.Target(
                        retyped ? ResolvableType.forType(payload.type()) : null,
                        payload.rawType(),
                        payload.isPatch(),
                        isPart));
        this.support = support;
        this.payload = payload;
        this.isStream = payload.isStream();
        this.adapters = own.getAdapterRegistry();
        this.spring = isPart
                ? new RequestPartMethodArgumentResolver(readers, adapters)
                : own instanceof HttpEntityMethodArgumentResolver
                        ? new HttpEntityMethodArgumentResolver(readers, adapters)
                        : new RequestBodyMethodArgumentResolver(readers, adapters);
        this.partName = isPart ? payload.name(part == null ? "" : part.name()) : "";
        if (support.services.responses().throwsSpring()) {
            this.name =
                    Conventions.getVariableNameForParameter(payload.isPatch() ? payload.bare() : payload.forSpring());
        } else if (isPart || (payload.hints() == null && !payload.takesErrors())) {
            this.name = partName;
        } else {
            this.name = Conventions.getVariableNameForParameter(payload.bare());
        }
    }

    @Override
    public Mono<Bound> bind(ReactiveParameterRequest request) {
        if (!isStream) {
            Mono<Object> one = payload.wrappers().isEmpty()
                    ? resolve(request)
                    : resolve(request)
                            .flatMap(read -> read instanceof ReadBody || adapters.getAdapter(null, read) == null
                                    ? Mono.just(read)
                                    : elements(read).next());
            Mono<Object> body = one.switchIfEmpty(Mono.fromSupplier(() -> new ReadBody.Decoded(absent())))
                    .onErrorResume(
                            ServerWebInputException.class,
                            e -> missing(e, request).map(ReadBody.Decoded::new));
            return support.services.validator().throwsAsSpring(request) && !payload.isPatch()
                    ? body.flatMap(read -> bindAsSpring(read, request))
                    : body.map(read -> Bound.of(bound(binding(read, request), request)));
        }
        return resolve(request).map(stream -> {
            ReactiveParameterRequest each = request.of(payload.element());
            Flux<Object> checked = support.validateEach(elements(stream, each), each, PendingValidation::argument);
            Object argument =
                    Objects.requireNonNull(adapters.getAdapter(null, stream)).fromPublisher(checked);
            return Bound.ready(Mono.just(payload.isEntity() ? request.entity(argument) : argument));
        });
    }

    @Override
    public Flux<BoundPayload> payloads(ReactiveParameterRequest request) {
        return isStream
                ? resolve(request).flatMapMany(stream -> elements(stream, request))
                : ReactiveSource.super.payloads(request);
    }

    /** Lets the application's reader refuse a body for which it has its own exception. */
    private Mono<Bound> bindAsSpring(Object read, ReactiveParameterRequest request) {
        Binding binding = binding(read, request);
        Bound bound = Bound.of(bound(binding, request));
        return read instanceof ReadBody.Json json && ErrorResponses.isForSpringsReader(binding)
                ? json.springsRead()
                        .onErrorMap(
                                DecodingException.class,
                                e -> new ServerWebInputException("Failed to read HTTP message", payload.parameter(), e))
                        .thenReturn(bound)
                : Mono.just(bound);
    }

    /** What Spring's resolver gives, out of any {@code HttpEntity}. */
    private Mono<Object> resolve(ReactiveParameterRequest request) {
        Mono<Object> argument = spring.resolveArgument(payload.parameter(), WITHOUT_VALIDATORS, request.exchange());
        return payload.isEntity()
                ? argument.mapNotNull(read -> read instanceof HttpEntity<?> entity ? entity.getBody() : read)
                : argument;
    }

    private Flux<Object> elements(Object reactive) {
        return Flux.from(
                Objects.requireNonNull(adapters.getAdapter(null, reactive)).toPublisher(reactive));
    }

    private Flux<BoundPayload> elements(Object stream, ReactiveParameterRequest request) {
        return elements(stream)
                .filter(read -> !(read instanceof ReadBody.NoElements))
                .map(read -> binding(read, request))
                .map(element -> element.value() == null && element.failures().isEmpty()
                        ? Bindings.refused(element.names(), "required", Map.of(), null)
                        : element)
                .map(element -> bound(element, request))
                .onErrorResume(
                        ServerWebInputException.class,
                        e -> missing(e, request).flatMap(none -> {
                            request.setRefusalStatus(ErrorResponses.statusOf(none));
                            return Mono.error(new ValidationException(support.engine.errorsOf(none)));
                        }));
    }

    private Binding binding(Object read, ReactiveParameterRequest request) {
        if (read instanceof ReadBody.Json body) {
            return support.services
                    .validator()
                    .bindJson(body.json(), body.bytes(), body.contentType(), body.view(), request);
        }
        // Spring gives some values without a reader, such as the empty list for a part that may be missing.
        return read instanceof ReadBody.Decoded decoded
                ? decoded.binding()
                : new Binding(read, support.jsonNames(), List.of());
    }

    private BoundPayload bound(Binding binding, ReactiveParameterRequest request) {
        request.info().setNames(Bindings.lastingNames(binding));
        return BoundPayload.body(binding, name, payload.hints());
    }

    private Binding absent() {
        return new Binding(null, support.jsonNames(), List.of());
    }

    /** The readers report no failure by an exception, so one about this parameter says that the body is missing. */
    private Mono<Binding> missing(ServerWebInputException thrown, ReactiveParameterRequest request) {
        if (thrown.getMethodParameter() == null || support.services.validator().throwsAsSpring(request)) {
            return Mono.error(thrown);
        }
        return Mono.just(
                thrown instanceof MissingRequestValueException && payload.isRequired()
                        ? new Binding(
                                null,
                                support.jsonNames(),
                                List.of(BindingFailure.of(List.of(new Segment.Name(partName)), "required", Map.of())))
                        : absent());
    }
}
