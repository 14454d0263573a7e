package dev.validr.jackson.internal;

import dev.validr.internal.reflect.Causes;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.Segment;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An exception from either Jackson.
 *
 * @param bean the object that was being filled, if Jackson says
 * @param path from the deserializer that was left to the value that failed, as far as Jackson says
 */
public record JacksonFailure(
        Kind kind, Exception thrown, @Nullable Object bean, List<Segment> path) {
    private static final Pattern LIMIT = Pattern.compile("exceeds the maximum allowed \\((\\d+)");

    /** Jackson passes through these when it makes a deserializer, which it may do in the middle of a read. */
    private static final Set<String> SETTING_UP = Set.of(
            "_createAndCacheValueDeserializer", "handlePrimaryContextualization", "handleSecondaryContextualization");

    public enum Kind {
        /** The class cannot be read, whatever the input. */
        DEFINITION,
        MISSING_TYPE_ID,
        UNKNOWN_TYPE_ID,
        NULL,
        /** A reference to an object that comes later. Jackson catches this further out. */
        FORWARD,
        /** One of the mapper's own limits is passed. */
        LIMIT,
        /** The text is no JSON. */
        SYNTAX,
        /** The JSON does not fit the type. */
        MISMATCH,
        /** A constructor, a setter or a user's deserializer threw. */
        REFUSED
    }

    public static @Nullable Segment step(@Nullable String property, int index) {
        return property != null ? new Segment.Name(property) : index >= 0 ? new Segment.Index(index) : null;
    }

    @Nullable
    String property() {
        return !path.isEmpty() && path.get(0) instanceof Segment.Name name ? name.name() : null;
    }

    /** Whether it was thrown while Jackson made a deserializer. No input can be the cause of that. */
    boolean isFromSetUp() {
        return Causes.chain(thrown).stream()
                .flatMap(cause -> Arrays.stream(cause.getStackTrace()))
                .anyMatch(frame -> SETTING_UP.contains(frame.getMethodName()));
    }

    /** What this says about a body, if nothing else is known about the read. */
    BindingFailure describe() {
        return switch (kind) {
            case LIMIT -> limit(path);
            case NULL, MISSING_TYPE_ID -> BindingFailure.of(path, "required", Map.of());
            case MISMATCH -> {
                boolean unknown = thrown.getClass().getSimpleName().startsWith("Unrecognized");
                yield BindingFailure.of(path, unknown ? "unknown_field" : "type", Map.of());
            }
            case SYNTAX -> BindingFailure.of(List.of(), "malformed", Map.of());
            default -> new BindingFailure(path, "invalid", Map.of(), thrown, null);
        };
    }

    /** The error for a limit of the mapper. Only the message tells which it is. */
    BindingFailure limit(List<Segment> at) {
        String message = String.valueOf(thrown.getMessage());
        Matcher limit = LIMIT.matcher(message);
        if (!limit.find()) {
            return BindingFailure.of(at, "invalid", Map.of());
        }
        long bound = Long.parseLong(limit.group(1));
        Map<String, Object> max = Map.of("max", bound == (int) bound ? (Object) (int) bound : (Object) bound);
        String code = message.contains("nesting depth")
                ? "too_deep"
                : message.contains("Document length")
                        ? "too_large"
                        : message.contains("Token count") ? "too_many_values" : null;
        return code == null ? BindingFailure.of(at, "length_max", max) : BindingFailure.of(List.of(), code, max);
    }
}
