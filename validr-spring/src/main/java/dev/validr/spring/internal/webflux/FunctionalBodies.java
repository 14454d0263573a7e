package dev.validr.spring.internal.webflux;

import dev.validr.ValidationResult;
import dev.validr.internal.integration.Bindings;
import dev.validr.internal.integration.ValidationRun;
import dev.validr.spi.Binding;
import dev.validr.spring.internal.answer.ErrorResponses;
import dev.validr.spring.internal.validation.Precognition;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.core.ResolvableType;
import org.springframework.http.ReactiveHttpInputMessage;
import org.springframework.http.codec.HttpMessageReader;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.web.reactive.function.BodyExtractor;
import org.springframework.web.reactive.function.BodyExtractors;
import org.springframework.web.reactive.function.UnsupportedMediaTypeException;
import org.springframework.web.reactive.function.server.ServerRequest;
import org.springframework.web.server.UnsupportedMediaTypeStatusException;
import reactor.core.publisher.Mono;

/** Reads the bodies of functional routes, with Spring's extractor and {@link BindingReader}s. */
final class FunctionalBodies {
    private record Key(Type type, List<HttpMessageReader<?>> readers) {}

    private record Readers(List<HttpMessageReader<?>> messageReaders, BodyExtractor.Context springs)
            implements BodyExtractor.Context {
        @Override
        public Optional<ServerHttpResponse> serverResponse() {
            return springs.serverResponse();
        }

        @Override
        public Map<String, Object> hints() {
            return springs.hints();
        }
    }

    private final WebFluxSupport support;
    private final Map<Key, List<HttpMessageReader<?>>> readers = new ConcurrentHashMap<>();

    FunctionalBodies(WebFluxSupport support) {
        this.support = support;
    }

    Mono<Object> read(ServerRequest request, Type type, ReactiveRequestInfo info) {
        Precognition.refuseIfAsked(info);
        BodyExtractor<Mono<Object>, ReactiveHttpInputMessage> extractor =
                BodyExtractors.toMono(ParameterizedTypeReference.forType(type));
        return request.<Mono<Object>>body(
                        (message, context) -> extractor.extract(message, new Readers(readers(type, context), context)))
                .onErrorMap(
                        UnsupportedMediaTypeException.class,
                        e -> new UnsupportedMediaTypeStatusException(
                                e.getContentType(), e.getSupportedMediaTypes(), e.getBodyType()))
                .map(read -> read instanceof ReadBody.Json body
                        ? body.json().bind(body.bytes(), body.contentType().getCharset(), type, body.view())
                        : ((ReadBody.Decoded) read).binding())
                .defaultIfEmpty(new Binding(null, support.jsonNames(), List.of()))
                .flatMap(binding -> {
                    info.setNames(Bindings.lastingNames(binding));
                    info.setRefusalStatus(ErrorResponses.statusOf(binding));
                    ValidationRun run = support.services.validator().start(binding, info.context(type, List.of()));
                    return run.hasAsyncRules() ? Mono.fromFuture(run::later) : Mono.just(run.await());
                })
                .map(ValidationResult::orThrow);
    }

    private List<HttpMessageReader<?>> readers(Type type, BodyExtractor.Context context) {
        return readers.computeIfAbsent(
                new Key(type, context.messageReaders()),
                key -> support.bindingReaders(
                        key.readers,
                        new BindingReader.Target(
                                null, ResolvableType.forType(type).toClass(), false, false)));
    }
}
