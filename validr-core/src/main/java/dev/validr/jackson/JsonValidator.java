package dev.validr.jackson;

import dev.validr.Patch;
import dev.validr.ValidationContext;
import dev.validr.ValidationResult;
import dev.validr.Validr;
import dev.validr.internal.Access;
import dev.validr.jackson.internal.JsonReading;
import dev.validr.jackson.internal.v3.Mappers;
import dev.validr.spi.JsonBinder;
import java.io.InputStream;
import java.io.UncheckedIOException;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.ObjectMapper;

/**
 * Reads JSON with a Jackson 3 mapper, then cleans and validates the result.
 *
 * <pre>{@code
 * JsonValidator validator = JsonValidator.of(mapper);
 *
 * ValidationResult<SignUp> result = validator.read(json, SignUp.class);
 * for (ValidationError error : result.errors()) {
 *     System.out.println(error.pointer() + " " + error.message());
 * }
 * }</pre>
 *
 * <p>A value that cannot be bound is reported as an error at its own path, together with the errors of all other
 * fields. Paths use the mapper's property names.
 *
 * <p>The mapper is never modified. This class is immutable and thread-safe; create one instance and reuse it.
 */
public final class JsonValidator {
    private final JsonReading reading;

    private JsonValidator(JsonReading reading) {
        this.reading = reading;
    }

    /** Creates a validator with the default settings. */
    public static JsonValidator of(ObjectMapper mapper) {
        return of(mapper, JsonReading.DEFAULT_ENGINE);
    }

    /** Creates a validator with the limits, clock, validators and messages of the given engine. */
    public static JsonValidator of(ObjectMapper mapper, Validr engine) {
        return new JsonValidator(new JsonReading(settings -> Mappers.of(mapper, settings), engine));
    }

    /** Returns a copy of this validator that uses the given context, both for reading and for applying patches. */
    public JsonValidator withContext(ValidationContext context) {
        return new JsonValidator(reading.in(Access.TO.context(context)));
    }

    /** Reads a JSON Merge Patch. If the text is not a valid patch, the error is reported when the patch is applied. */
    public <T> Patch<T> readPatch(String json, Class<T> type) {
        return Access.TO.patch(reading.patch(json, type, null));
    }

    /** Like {@link #readPatch(String, Class)}, for a generic type. */
    public <T> Patch<T> readPatch(String json, TypeReference<T> type) {
        return Access.TO.patch(reading.patch(json, type.getType(), null));
    }

    /**
     * Reads, cleans and validates a JSON string.
     *
     * @return the cleaned value, or the errors; malformed JSON is reported as an error too
     */
    public <T> ValidationResult<T> read(String json, Class<T> type) {
        return reading.read(json, type);
    }

    /** Like {@link #read(String, Class)}, for a generic type. */
    public <T> ValidationResult<T> read(String json, TypeReference<T> type) {
        return reading.read(json, type.getType());
    }

    /** Reads, cleans and validates JSON in UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
    public <T> ValidationResult<T> read(byte[] json, Class<T> type) {
        return reading.read(json, type);
    }

    /** Like {@link #read(byte[], Class)}, for a generic type. */
    public <T> ValidationResult<T> read(byte[] json, TypeReference<T> type) {
        return reading.read(json, type.getType());
    }

    /**
     * Reads, cleans and validates JSON from a stream. Reads to the end of the stream or to the engine's size limit, and
     * does not close the stream.
     *
     * @throws UncheckedIOException if reading from the stream fails
     */
    public <T> ValidationResult<T> read(InputStream json, Class<T> type) {
        return reading.read(json, type);
    }

    /**
     * Like {@link #read(InputStream, Class)}, for a generic type.
     *
     * @throws UncheckedIOException if reading from the stream fails
     */
    public <T> ValidationResult<T> read(InputStream json, TypeReference<T> type) {
        return reading.read(json, type.getType());
    }

    /** Returns a binder that reads JSON without validating it, for a framework that validates in a separate step. */
    public JsonBinder binder() {
        return reading;
    }
}
