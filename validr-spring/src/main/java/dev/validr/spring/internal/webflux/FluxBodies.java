package dev.validr.spring.internal.webflux;

import dev.validr.ValidationException;
import dev.validr.Validr;
import dev.validr.internal.engine.Engine;
import dev.validr.internal.message.Wording;
import dev.validr.internal.reflect.Reflection;
import dev.validr.internal.value.JsonTypes;
import dev.validr.jackson.internal.JsonReading;
import dev.validr.spi.Binding;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import dev.validr.spring.internal.json.JsonElementSplitter;
import dev.validr.spring.internal.json.JsonMappers;
import dev.validr.spring.internal.parameter.BoundPayload;
import dev.validr.spring.internal.parameter.PayloadParameter;
import dev.validr.spring.internal.validation.PayloadValidator;
import dev.validr.spring.internal.validation.Precognition;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Conventions;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.DecodingException;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.http.ReactiveHttpInputMessage;
import org.springframework.http.codec.DecoderHttpMessageReader;
import org.springframework.http.codec.HttpMessageReader;
import org.springframework.http.codec.multipart.Part;
import org.springframework.util.ConcurrentLruCache;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.UnsupportedMediaTypeStatusException;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Reads bodies and parts with the application's codecs: JSON through validr's binder, all else as it is. */
final class FluxBodies {
    private final Engine engine;
    private final PayloadValidator verdict;
    private final List<HttpMessageReader<?>> readers;
    private final JsonMappers mappers;
    private final ConcurrentLruCache<Key, Optional<Codec>> codecs = new ConcurrentLruCache<>(1024, this::find);

    private record Key(Type type, String mediaType) {}

    /** The limit is the lower of validr's and the codec's. */
    record Codec(HttpMessageReader<?> reader, JsonMappers.@Nullable Reader jackson, int limit) {
        @Nullable
        JsonReading json() {
            return jackson != null && jackson.readsJson() && !jackson.readsItself() ? jackson.json() : null;
        }

        FieldNames names() {
            return jackson == null ? Wording.JAVA_NAMES : jackson.json().names();
        }

        Binding refused(String code, Map<String, Object> params, @Nullable Throwable cause) {
            return new Binding(null, names(), List.of(new BindingFailure(List.of(), code, params, cause, null)));
        }
    }

    private record Message(HttpHeaders getHeaders, Flux<DataBuffer> getBody) implements ReactiveHttpInputMessage {}

    FluxBodies(Engine engine, PayloadValidator verdict, Validr validr, List<HttpMessageReader<?>> readers) {
        this.engine = engine;
        this.verdict = verdict;
        this.readers = readers;
        this.mappers = new JsonMappers(validr);
    }

    /** That of the mapper which reads plain JSON, if there is one. */
    Optional<JsonReading> json() {
        return codec(FluxBodies.class, MediaType.APPLICATION_JSON)
                .map(Codec::jackson)
                .map(JsonMappers.Reader::json);
    }

    FieldNames jsonNames() {
        return json().map(JsonReading::names).orElse(Wording.JAVA_NAMES);
    }

    Optional<Codec> codec(Type type, MediaType contentType) {
        return codecs.get(new Key(type, contentType.getType() + "/" + contentType.getSubtype()));
    }

    private Optional<Codec> find(Key key) {
        ResolvableType type = ResolvableType.forType(key.type);
        MediaType contentType = MediaType.valueOf(key.mediaType);
        return readers.stream()
                .filter(reader -> reader.canRead(type, contentType))
                .findFirst()
                .map(reader -> {
                    Object decoder =
                            reader instanceof DecoderHttpMessageReader<?> decoding ? decoding.getDecoder() : reader;
                    int own = Reflection.method(decoder.getClass(), "getMaxInMemorySize") == null
                            ? -1
                            : (Integer) Reflection.call(decoder, "getMaxInMemorySize");
                    int max = engine.limits().bodySize();
                    return new Codec(
                            reader,
                            mappers.of(decoder, type.toClass(), contentType),
                            own < 0 ? max : Math.min(own, max));
                });
    }

    Function<ReactiveParameterRequest, Mono<Object>> source(PayloadParameter payload) {
        RequestPart part = payload.parameter().getParameterAnnotation(RequestPart.class);
        return part == null
                ? call -> resolve(call, body(call.exchange()), null)
                : call -> resolvePart(call, payload.name(part.name()));
    }

    private Mono<Object> resolvePart(ReactiveParameterRequest call, String name) {
        PayloadParameter payload = call.payload();
        return call.exchange().getMultipartData().flatMap(parts -> {
            List<Part> named = parts.getOrDefault(name, List.of());
            if (named.isEmpty()) {
                List<BindingFailure> missing =
                        List.of(BindingFailure.of(List.of(new Segment.Name(name)), "required", Map.of()));
                return conclude(new Binding(null, jsonNames(), payload.isRequired() ? missing : List.of()), name, call);
            }
            return resolve(
                    call, new Message(named.get(0).headers(), named.get(0).content()), name);
        });
    }

    /** The server drops a connection whose body is given up half-way, so the client must not count on it. */
    static ReactiveHttpInputMessage body(ServerWebExchange exchange) {
        AtomicBoolean whole = new AtomicBoolean(); // A refusal cancels even a body that has ended.
        return new Message(
                exchange.getRequest().getHeaders(),
                exchange.getRequest()
                        .getBody()
                        .doOnComplete(() -> whole.set(true))
                        .doOnCancel(() -> {
                            if (!whole.get() && !exchange.getResponse().isCommitted()) {
                                exchange.getResponse().getHeaders().setConnection("close");
                            }
                        }));
    }

    private Mono<Object> resolve(
            ReactiveParameterRequest call, ReactiveHttpInputMessage message, @Nullable String name) {
        PayloadParameter payload = call.payload();
        if (!payload.isStream()) {
            return bind(
                            message,
                            payload.type(),
                            (json, bytes, type) ->
                                    PayloadValidator.bind(json, bytes, type, payload, payload.view(), call::scope))
                    .flatMap(binding -> conclude(binding, name, call));
        }
        Flux<Object> elements = elements(message, call)
                .index()
                .concatMap(
                        element -> Mono.defer(() -> validate(element.getT2(), call))
                                .onErrorMap(
                                        ValidationException.class,
                                        invalid -> new ValidationException(
                                                PayloadValidator.under(element.getT1(), invalid.errors()))),
                        0);
        return Precognition.isAsked(call.info())
                ? elements.then(Mono.empty())
                : Mono.just(call.publisher(
                                Objects.requireNonNull(PayloadParameter.adapter(
                                        payload.wrappers().get(payload.isEntity() ? 1 : 0))),
                                elements))
                        .map(stream -> payload.isEntity() ? call.entity(stream) : stream);
    }

    private Mono<Object> conclude(Binding binding, @Nullable String part, ReactiveParameterRequest call) {
        PayloadParameter payload = call.payload();
        call.info().setNames(binding.names());
        String name = part != null
                ? part
                : payload.hints() == null && !payload.takesErrors()
                        ? ""
                        : Conventions.getVariableNameForParameter(call.bare());
        return ReactiveParameterRequest.argument(verdict.onBody(
                new BoundPayload(binding, name, payload.hints(), null), call, call.info()::setRefusalStatus));
    }

    /** One element of a stream, as if it were the body of a parameter of its own. */
    private Mono<Object> validate(Binding binding, ReactiveParameterRequest call) {
        PayloadParameter each = call.payload().element();
        boolean isNull = binding.value() == null && binding.failures().isEmpty();
        return conclude(
                isNull
                        ? new Binding(
                                null, binding.names(), List.of(BindingFailure.of(List.of(), "required", Map.of())))
                        : binding,
                null,
                new ReactiveParameterRequest(each, call.info(), call.context()));
    }

    interface Binder {
        Binding bind(JsonReading json, byte[] body, MediaType contentType);
    }

    /** An empty body gives a binding with neither a value nor failures. */
    Mono<Binding> bind(ReactiveHttpInputMessage message, Type type, Binder binder) {
        MediaType contentType = contentType(message);
        Codec codec = codec(type, contentType).orElse(null);
        Binding empty = new Binding(null, codec == null ? jsonNames() : codec.names(), List.of());
        if (codec == null && message.getHeaders().getContentType() != null) {
            return Mono.error(unsupported(contentType, type));
        } else if (codec == null) { // With neither a type nor bytes, it is no body.
            return message.getBody()
                    .doOnNext(DataBufferUtils::release)
                    .count()
                    .flatMap(buffers -> buffers > 0 ? Mono.error(unsupported(contentType, type)) : Mono.just(empty));
        }
        JsonReading json = codec.json();
        return DataBufferUtils.join(message.getBody(), codec.limit)
                .flatMap(body -> json != null
                        ? Mono.just(binder.bind(json, bytes(body), contentType))
                        : codec.reader
                                .readMono(
                                        ResolvableType.forType(type),
                                        new Message(message.getHeaders(), Flux.just(body)),
                                        Map.of())
                                .map(value -> new Binding(value, codec.names(), List.of())))
                .defaultIfEmpty(empty)
                .onErrorResume(e -> refusal(e, codec));
    }

    private Flux<Binding> elements(ReactiveHttpInputMessage message, ReactiveParameterRequest call) {
        PayloadParameter payload = call.payload();
        MediaType contentType = contentType(message);
        Codec codec = codec(payload.type(), contentType).orElseThrow(() -> unsupported(contentType, payload.type()));
        JsonReading json = codec.json();
        if (json == null) {
            return codec.reader
                    .read(ResolvableType.forType(payload.type()), message, Map.of())
                    .map(value -> new Binding(value, codec.names(), List.of()))
                    .onErrorResume(e -> refusal(e, codec));
        }
        return Flux.defer(() -> {
                    JsonElementSplitter elements = new JsonElementSplitter(
                            codec.limit, !JsonTypes.of(payload.rawType()).equals("array"));
                    return message.getBody()
                            .map(FluxBodies::bytes)
                            .concatMapIterable(elements::feed, 1)
                            .concatWith(Flux.defer(() -> Flux.fromIterable(elements.end())));
                })
                .map(bytes -> bytes.length > codec.limit
                        ? codec.refused("too_large", Map.of("max", codec.limit), null)
                        : PayloadValidator.bind(json, bytes, contentType, payload, payload.view(), call::scope));
    }

    private static Mono<Binding> refusal(Throwable thrown, Codec codec) {
        if (thrown instanceof DataBufferLimitException) {
            return Mono.just(codec.refused("too_large", Map.of("max", codec.limit), null));
        }
        return thrown instanceof DecodingException
                ? Mono.just(codec.refused("malformed", Map.of(), thrown))
                : Mono.error(thrown);
    }

    private static byte[] bytes(DataBuffer buffer) {
        byte[] bytes = new byte[buffer.readableByteCount()];
        buffer.read(bytes);
        DataBufferUtils.release(buffer);
        return bytes;
    }

    private static MediaType contentType(ReactiveHttpInputMessage message) {
        try {
            return Objects.requireNonNullElse(
                    message.getHeaders().getContentType(), MediaType.APPLICATION_OCTET_STREAM);
        } catch (InvalidMediaTypeException e) {
            throw new UnsupportedMediaTypeStatusException(e.getMessage());
        }
    }

    private UnsupportedMediaTypeStatusException unsupported(MediaType contentType, Type type) {
        ResolvableType element = ResolvableType.forType(type);
        return new UnsupportedMediaTypeStatusException(
                contentType,
                readers.stream()
                        .flatMap(reader -> reader.getReadableMediaTypes(element).stream())
                        .toList(),
                element);
    }
}
