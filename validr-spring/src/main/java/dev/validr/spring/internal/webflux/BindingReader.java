package dev.validr.spring.internal.webflux;

import dev.validr.ValidationException;
import dev.validr.internal.integration.Bindings;
import dev.validr.internal.integration.ErrorParts;
import dev.validr.internal.integration.PayloadClasses;
import dev.validr.spi.Binding;
import dev.validr.spi.FieldNames;
import dev.validr.spring.internal.json.JsonElementSplitter;
import dev.validr.spring.internal.json.JsonMappers;
import dev.validr.spring.internal.json.OptionalTypes;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.DecodingException;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferLimitException;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.core.io.buffer.DefaultDataBufferFactory;
import org.springframework.http.MediaType;
import org.springframework.http.ReactiveHttpInputMessage;
import org.springframework.http.codec.DecoderHttpMessageReader;
import org.springframework.http.codec.HttpMessageDecoder;
import org.springframework.http.codec.HttpMessageReader;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.http.server.reactive.ServerHttpRequestDecorator;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.ConcurrentLruCache;
import org.springframework.util.StringUtils;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Wraps one of the application's readers for one payload, inside Spring's own resolver. Where the reader would have
 * Jackson read JSON, this hands on the bytes, since validr binds exactly and goes on past a wrong value. Any other
 * reader does its own work, with Spring's hints.
 */
final class BindingReader implements HttpMessageReader<ReadBody> {
    /** What a reader is asked for: the payload's type, without the wrappers that only validr knows. */
    record Target(@Nullable ResolvableType type, Class<?> rawType, boolean isPatch, boolean isPart) {}

    private final HttpMessageReader<?> reader;
    private final Object decoder;
    private final Target target;
    private final ConcurrentLruCache<String, Optional<JsonMappers.Reader>> jackson;

    /** The lower of validr's limit and the decoder's. */
    private final int limit;

    BindingReader(HttpMessageReader<?> reader, Target target, JsonMappers mappers, int maxBodySize) {
        this.reader = reader;
        this.decoder = decoderOf(reader);
        this.target = target;
        this.jackson = new ConcurrentLruCache<>(
                8, type -> Optional.ofNullable(mappers.of(decoder, target.rawType, MediaType.valueOf(type))));
        this.limit = OptionalTypes.call(decoder, "getMaxInMemorySize") instanceof Integer own && own >= 0
                ? Math.min(own, maxBodySize)
                : maxBodySize;
    }

    static Object decoderOf(HttpMessageReader<?> reader) {
        return reader instanceof DecoderHttpMessageReader<?> decoding ? decoding.getDecoder() : reader;
    }

    private ResolvableType typeFor(ResolvableType asked) {
        return target.type == null ? asked : target.type;
    }

    @Override
    public List<MediaType> getReadableMediaTypes() {
        return reader.getReadableMediaTypes();
    }

    @Override
    public List<MediaType> getReadableMediaTypes(ResolvableType elementType) {
        return reader.getReadableMediaTypes(typeFor(elementType));
    }

    @Override
    public boolean canRead(ResolvableType elementType, @Nullable MediaType mediaType) {
        return reader.canRead(typeFor(elementType), mediaType)
                && (!target.isPatch || mediaType == null || new Read(mediaType).isJson());
    }

    @Override
    public Mono<ReadBody> readMono(
            ResolvableType actualType,
            ResolvableType elementType,
            ServerHttpRequest request,
            ServerHttpResponse response,
            Map<String, Object> hints) {
        Read read = new Read(request);
        ResolvableType type = typeFor(elementType);
        Function<byte[], ReadBody.Json> json = bytes -> read.json(
                bytes,
                viewIn(actualType, type, request, response),
                Mono.defer(() -> reader.readMono(actualType, type, withBody(request, bytes), response, hints)));
        Mono<DataBuffer> whole = DataBufferUtils.join(request.getBody(), limit);
        Mono<ReadBody> body = read.isBoundByValidr() || target.isPatch
                ? whole.map(buffer -> json.apply(bytes(buffer)))
                : whole.map(BindingReader::bytes)
                        .flatMap(bytes -> reader.readMono(actualType, type, withBody(request, bytes), response, hints)
                                .map(read::decoded)
                                .onErrorResume(
                                        BindingReader::isUnreadable,
                                        e -> Mono.just(read.explain(e, type, () -> json.apply(bytes)))));
        return body.defaultIfEmpty(read.decoded(null)).onErrorResume(DataBufferLimitException.class, e -> {
            if (!target.isPart) {
                closeConnection(response);
            }
            return Mono.just(read.tooLarge());
        });
    }

    @Override
    public Flux<ReadBody> read(
            ResolvableType actualType,
            ResolvableType elementType,
            ServerHttpRequest request,
            ServerHttpResponse response,
            Map<String, Object> hints) {
        Read read = new Read(request);
        ResolvableType type = typeFor(elementType);
        if (!read.isBoundByValidr() && !target.isPatch) {
            return reader.read(actualType, type, request, response, hints)
                    .map(read::decoded)
                    .onErrorResume(BindingReader::isUnreadable, e -> Mono.just(read.malformed(e)))
                    .onErrorResume(DataBufferLimitException.class, e -> Mono.just(read.tooLarge()));
        }
        Class<?> view = viewIn(actualType, type, request, response);
        return Flux.defer(() -> {
            JsonElementSplitter splitter = new JsonElementSplitter(
                    limit, !PayloadClasses.isJsonArray(target.rawType), read.contentType.getCharset());
            return body(request, response)
                    .map(BindingReader::bytes)
                    .concatMapIterable(splitter::feed, 1)
                    .concatWith(Flux.defer(() -> Flux.fromIterable(splitter.end())))
                    .map(bytes -> bytes.length > limit ? read.tooLarge() : read.element(bytes, view))
                    .switchIfEmpty(Mono.fromSupplier(() -> splitter.wasArray() ? new ReadBody.NoElements() : null));
        });
    }

    @Override
    public Mono<ReadBody> readMono(
            ResolvableType elementType, ReactiveHttpInputMessage message, Map<String, Object> hints) {
        throw new UnsupportedOperationException(
                "Use the server-side overload, which takes the request and the response");
    }

    @Override
    public Flux<ReadBody> read(
            ResolvableType elementType, ReactiveHttpInputMessage message, Map<String, Object> hints) {
        throw new UnsupportedOperationException(
                "Use the server-side overload, which takes the request and the response");
    }

    /** Spring's XML decoder lets the parser's own exception through. The JDK's parser keeps only its message. */
    private static boolean isUnreadable(Throwable thrown) {
        return thrown instanceof DecodingException
                || ErrorParts.findCause(thrown, XMLStreamException.class) != null
                || (thrown instanceof NoSuchElementException
                        && String.valueOf(thrown.getMessage()).startsWith("ParseError"));
    }

    /** The JSON view in the decoder's own hints. The name of the hint differs between the two Jacksons. */
    private @Nullable Class<?> viewIn(
            ResolvableType actualType, ResolvableType type, ServerHttpRequest request, ServerHttpResponse response) {
        if (decoder instanceof HttpMessageDecoder<?> hinting) {
            for (Map.Entry<String, Object> hint :
                    hinting.getDecodeHints(actualType, type, request, response).entrySet()) {
                if (StringUtils.endsWithIgnoreCase(hint.getKey(), ".JsonView")
                        && hint.getValue() instanceof Class<?> view) {
                    return view;
                }
            }
        }
        return null;
    }

    private Flux<DataBuffer> body(ServerHttpRequest request, ServerHttpResponse response) {
        return target.isPart ? request.getBody() : closingIfCut(request, response);
    }

    /** The server drops a connection whose body is given up half-way, so the client must not count on it. */
    static Flux<DataBuffer> closingIfCut(ServerHttpRequest request, ServerHttpResponse response) {
        AtomicBoolean whole = new AtomicBoolean(); // A refusal cancels even a body that has ended.
        return request.getBody().doOnComplete(() -> whole.set(true)).doOnCancel(() -> {
            if (!whole.get()) {
                closeConnection(response);
            }
        });
    }

    private static void closeConnection(ServerHttpResponse response) {
        if (!response.isCommitted()) {
            response.getHeaders().setConnection("close");
        }
    }

    private static ServerHttpRequest withBody(ServerHttpRequest request, byte[] bytes) {
        return new ServerHttpRequestDecorator(request) {
            @Override
            public Flux<DataBuffer> getBody() {
                return Flux.defer(() -> Flux.just(DefaultDataBufferFactory.sharedInstance.wrap(bytes)));
            }
        };
    }

    static byte[] bytes(DataBuffer buffer) {
        byte[] bytes = new byte[buffer.readableByteCount()];
        buffer.read(bytes);
        DataBufferUtils.release(buffer);
        return bytes;
    }

    /** The reading of one media type. */
    private final class Read {
        final MediaType contentType;
        private final JsonMappers.@Nullable Reader mapper;

        Read(ServerHttpRequest request) {
            this(Objects.requireNonNullElse(request.getHeaders().getContentType(), MediaType.APPLICATION_OCTET_STREAM));
        }

        Read(MediaType contentType) {
            this.contentType = contentType;
            this.mapper = jackson.get(contentType.getType() + "/" + contentType.getSubtype())
                    .orElse(null);
        }

        boolean isJson() {
            return mapper != null && mapper.readsJson();
        }

        /** False where the application has a subclass of the reader or the decoder, which may read in its own way. */
        boolean isBoundByValidr() {
            return mapper != null
                    && mapper.readsJson()
                    && !mapper.readsItself()
                    && reader.getClass() == DecoderHttpMessageReader.class;
        }

        ReadBody.Json json(byte[] bytes, @Nullable Class<?> view, Mono<?> springsRead) {
            return new ReadBody.Json(Objects.requireNonNull(mapper).json(), bytes, contentType, view, springsRead);
        }

        /** The splitter has turned the element into UTF-8. */
        ReadBody element(byte[] bytes, @Nullable Class<?> view) {
            return new ReadBody.Json(
                    Objects.requireNonNull(mapper).json(), bytes, MediaType.APPLICATION_JSON, view, Mono.empty());
        }

        ReadBody decoded(@Nullable Object value) {
            return new ReadBody.Decoded(new Binding(value, names(), List.of()));
        }

        /** validr's own read can name each wrong value of JSON that a decoder has refused. It never accepts it. */
        ReadBody explain(Throwable thrown, ResolvableType type, Supplier<ReadBody.Json> json) {
            if (isJson()) {
                ReadBody.Json body = json.get();
                Binding second = body.json().bind(body.bytes(), contentType.getCharset(), type.getType(), body.view());
                if (!second.failures().isEmpty()) {
                    return new ReadBody.Decoded(second);
                }
            }
            return malformed(thrown);
        }

        ReadBody malformed(Throwable thrown) {
            String code = ErrorParts.findCause(thrown, ValidationException.class) == null ? "malformed" : "invalid";
            return new ReadBody.Decoded(Bindings.refused(names(), code, Map.of(), thrown));
        }

        ReadBody tooLarge() {
            return new ReadBody.Decoded(Bindings.refused(names(), "too_large", Map.of("max", limit), null));
        }

        private FieldNames names() {
            return mapper == null ? Bindings.JAVA_NAMES : mapper.json().names();
        }
    }
}
