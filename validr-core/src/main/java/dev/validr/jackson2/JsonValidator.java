package dev.validr.jackson2;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.validr.Patch;
import dev.validr.ValidationContext;
import dev.validr.ValidationResult;
import dev.validr.Validr;
import dev.validr.internal.Access;
import dev.validr.jackson.internal.JsonReading;
import dev.validr.jackson.internal.v2.Mappers;
import dev.validr.spi.JsonBinder;
import java.io.InputStream;
import java.io.UncheckedIOException;

/**
 * Reads JSON with a Jackson 2 mapper, then cleans and checks it. A value that cannot be bound is an error at its own
 * path, beside the errors of all other fields, and every path is in the mapper's names.
 *
 * <p>The mapper is never changed. Immutable and safe to share between threads; make one and keep it.
 */
public final class JsonValidator {
    private final JsonReading reading;

    private JsonValidator(JsonReading reading) {
        this.reading = reading;
    }

    /** A validator with the engine's default settings. */
    public static JsonValidator of(ObjectMapper mapper) {
        return of(mapper, JsonReading.DEFAULT_ENGINE);
    }

    /** A validator with this engine's limits, clock, validators and texts. */
    public static JsonValidator of(ObjectMapper mapper, Validr engine) {
        return new JsonValidator(new JsonReading(settings -> Mappers.of(mapper, settings), engine));
    }

    /** This validator in a context, for what it reads and for its patches. */
    public JsonValidator withContext(ValidationContext context) {
        return new JsonValidator(reading.in(Access.TO.context(context)));
    }

    /** Reads a JSON Merge Patch. If the text is none, applying the patch gives that error. */
    public <T> Patch<T> readPatch(String json, Class<T> type) {
        return Access.TO.patch(reading.patch(json, type, null));
    }

    /** Reads a patch for a generic type. */
    public <T> Patch<T> readPatch(String json, TypeReference<T> type) {
        return Access.TO.patch(reading.patch(json, type.getType(), null));
    }

    /** Reads text. */
    public <T> ValidationResult<T> read(String json, Class<T> type) {
        return reading.read(json, type);
    }

    /** Reads text as a generic type. */
    public <T> ValidationResult<T> read(String json, TypeReference<T> type) {
        return reading.read(json, type.getType());
    }

    /** Reads bytes in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
    public <T> ValidationResult<T> read(byte[] json, Class<T> type) {
        return reading.read(json, type);
    }

    /** Reads bytes as a generic type. */
    public <T> ValidationResult<T> read(byte[] json, TypeReference<T> type) {
        return reading.read(json, type.getType());
    }

    /**
     * Reads a stream up to its end or the engine's size limit, and leaves it open.
     *
     * @throws UncheckedIOException if the stream fails
     */
    public <T> ValidationResult<T> read(InputStream json, Class<T> type) {
        return reading.read(json, type);
    }

    /**
     * Reads a stream as a generic type.
     *
     * @throws UncheckedIOException if the stream fails
     */
    public <T> ValidationResult<T> read(InputStream json, TypeReference<T> type) {
        return reading.read(json, type.getType());
    }

    /** The reading alone, for a framework that has work to do before the payload is validated. */
    public JsonBinder binder() {
        return reading;
    }
}
