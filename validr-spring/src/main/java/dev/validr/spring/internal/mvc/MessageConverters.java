package dev.validr.spring.internal.mvc;

import dev.validr.Validr;
import dev.validr.internal.integration.JsonBodies;
import dev.validr.spring.internal.json.JsonMappers;
import jakarta.servlet.http.HttpServletResponse;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.util.ConcurrentLruCache;

/** The application's message converters, each with the binder for its mapper if it has one. */
final class MessageConverters {

    private record Key(Class<?> converter, Class<?> type, String subtype) {}

    private record Written(Class<?> body, MediaType type) {}

    private final JsonMappers mappers;
    private final List<HttpMessageConverter<?>> converters;

    private final ConcurrentLruCache<Key, Optional<JsonMappers.Reader>> readers =
            new ConcurrentLruCache<>(1024, this::find);
    private final ConcurrentLruCache<Written, HttpMessageConverter<?>> writers =
            new ConcurrentLruCache<>(64, this::findWriter);
    private final @Nullable JsonBodies json;

    MessageConverters(Validr engine, List<HttpMessageConverter<?>> converters) {
        this.mappers = new JsonMappers(engine);
        this.converters = converters;
        this.json = find(new Key(HttpMessageConverter.class, MessageConverters.class, "application/json"))
                .map(JsonMappers.Reader::json)
                .orElse(null);
    }

    /** For the first converter of a class that reads the type; null if it has no Jackson mapper. */
    JsonMappers.@Nullable Reader reader(Class<?> converter, Class<?> type, MediaType contentType) {
        return readers.get(new Key(converter, type, contentType.getType() + "/" + contentType.getSubtype()))
                .orElse(null);
    }

    private Optional<JsonMappers.Reader> find(Key key) {
        MediaType contentType = MediaType.valueOf(key.subtype);
        return converters.stream()
                .filter(converter -> key.converter.isInstance(converter) && converter.canRead(key.type, contentType))
                .flatMap(converter -> Stream.ofNullable(mappers.of(converter, key.type, contentType)))
                .findFirst();
    }

    /** That of the mapper which reads plain JSON, if there is one. */
    @Nullable
    JsonBodies json() {
        return json;
    }

    /** Writes an answer whatever the request accepts: a client is better served by JSON than by a bare 406. */
    @SuppressWarnings("unchecked") // The converter said that it can write the body.
    void write(ResponseEntity<?> answer, HttpServletResponse response) throws IOException {
        response.setStatus(answer.getStatusCode().value());
        HttpHeaders headers = new HttpHeaders();
        answer.getHeaders().forEach(headers::put);
        Object body = answer.getBody();
        // With its length known, the answer is whole at once, even while the client is still sending.
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(512);
        if (body != null) {
            MediaType type = Objects.requireNonNullElse(headers.getContentType(), MediaType.APPLICATION_JSON);
            ((HttpMessageConverter<Object>) writers.get(new Written(body.getClass(), type)))
                    .write(body, type, new Output(headers, bytes));
            headers.setContentLength(bytes.size());
        }
        headers.forEach((name, values) -> values.forEach(value -> response.addHeader(name, value)));
        bytes.writeTo(response.getOutputStream());
        response.flushBuffer();
    }

    private HttpMessageConverter<?> findWriter(Written answer) {
        return converters.stream()
                .filter(converter -> converter.canWrite(answer.body, answer.type)
                        || converter.canWrite(answer.body, MediaType.APPLICATION_JSON))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No HttpMessageConverter can write the error response as "
                        + answer.type + ": add Jackson to the class path"));
    }

    private record Output(HttpHeaders getHeaders, OutputStream getBody) implements HttpOutputMessage {}
}
