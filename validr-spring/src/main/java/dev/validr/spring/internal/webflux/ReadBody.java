package dev.validr.spring.internal.webflux;

import dev.validr.internal.integration.JsonBodies;
import dev.validr.spi.Binding;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import reactor.core.publisher.Mono;

/** A body, a part or an element of a stream, as a {@link BindingReader} hands it through Spring's resolver. */
sealed interface ReadBody {
    /**
     * JSON that validr is to bind.
     *
     * @param springsRead has the application's reader read it too; empty for an element of a stream
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and a copy would double a large body.
    record Json(
            JsonBodies json,
            byte[] bytes,
            MediaType contentType,
            @Nullable Class<?> view,
            Mono<?> springsRead) implements ReadBody {}

    /** What the application's decoder has made of it, or why nothing could. */
    record Decoded(Binding binding) implements ReadBody {}

    /** Stands for a stream that was sent as {@code []}, which Spring's resolver would take for a missing body. */
    record NoElements() implements ReadBody {}
}
