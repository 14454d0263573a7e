package dev.validr.spring.internal.mvc;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.MediaType;

/** A body that has been read into memory. */
final class BufferedBody implements HttpInputMessage {
    /** Most bodies are smaller. Asked for more, the JDK begins with a buffer of 8 KB, half of what a request allocates. */
    private static final int SMALL = 1024;

    final byte[] bytes;
    private final HttpHeaders headers;
    private final InputStream stream;

    private BufferedBody(byte[] bytes, HttpHeaders headers) {
        this.bytes = bytes;
        this.headers = headers;
        this.stream = new ByteArrayInputStream(bytes);
    }

    /** Null if the body has more than {@code maxSize} bytes. */
    static @Nullable BufferedBody of(HttpInputMessage message, int maxSize) throws IOException {
        if (message instanceof BufferedBody own) {
            return own;
        }
        InputStream body = message.getBody();
        byte[] bytes = body.readNBytes(SMALL);
        if (bytes.length == SMALL) {
            bytes = new SequenceInputStream(new ByteArrayInputStream(bytes), body).readNBytes(maxSize + 1);
        }
        if (bytes.length > maxSize) {
            return null;
        }
        body.close(); // A part may be a file on disk.
        return new BufferedBody(bytes, message.getHeaders());
    }

    /** These bytes for a converter to read, with the JSON view that the advised message carries for Jackson 2. */
    @SuppressWarnings("removal")
    HttpInputMessage as(HttpInputMessage advised) {
        BufferedBody fresh = new BufferedBody(bytes, headers);
        return advised instanceof org.springframework.http.converter.json.MappingJacksonInputMessage viewed
                        && viewed.getDeserializationView() != null
                ? new org.springframework.http.converter.json.MappingJacksonInputMessage(
                        fresh.stream, headers, viewed.getDeserializationView())
                : fresh;
    }

    /** Other bytes, in UTF-8, under the same headers. */
    HttpInputMessage replacedBy(byte[] other, MediaType type) {
        if (type.getCharset() == null || type.getCharset().equals(StandardCharsets.UTF_8)) {
            return new BufferedBody(other, headers);
        }
        HttpHeaders changed = new HttpHeaders();
        headers.forEach(changed::put);
        changed.setContentType(new MediaType(type, StandardCharsets.UTF_8));
        return new BufferedBody(other, changed);
    }

    @Override
    public InputStream getBody() {
        return stream;
    }

    @Override
    public HttpHeaders getHeaders() {
        return headers;
    }
}
