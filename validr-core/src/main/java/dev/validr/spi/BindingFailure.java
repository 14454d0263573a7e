package dev.validr.spi;

import dev.validr.internal.value.JsonTypes;
import dev.validr.internal.value.Params;
import dev.validr.internal.value.TextTypes;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Describes a value that could not be bound.
 *
 * @param path the location of the value, using the client's field names
 * @param code the error code
 * @param params the error's parameters, which must not include the value
 * @param cause the exception that was thrown, if any. If its chain of causes includes a {@code ValidationException},
 *     that exception's errors are reported instead of this one, relative to {@code path}.
 * @param holder the path of the nearest enclosing field of type {@code ValidationResult}, if there is one
 */
public record BindingFailure(
        List<Segment> path,
        String code,
        Map<String, Object> params,
        @Nullable Throwable cause,
        @Nullable List<Segment> holder) {

    /** Creates a failure with copies of the paths and the parameters. */
    public BindingFailure {
        path = List.copyOf(path);
        params = Params.copyOf(params);
        holder = holder == null ? null : List.copyOf(holder);
    }

    /**
     * Creates a failure for text that could not be converted to a type, such as a form field. The code is
     * {@code required} if there was no text, {@code in} for an enum, {@code range} for a number that is too large, and
     * otherwise {@code type}. The text is not stored.
     */
    public static BindingFailure ofText(
            List<Segment> path, Class<?> type, @Nullable String text, @Nullable Throwable cause) {
        if (text == null || (text.isEmpty() && type.isPrimitive())) {
            return of(path, "required", Map.of());
        } else if (type.isEnum()) {
            return new BindingFailure(path, "in", Map.of("values", List.of(type.getEnumConstants())), cause, null);
        }
        if (JsonTypes.overflows(type, text)) {
            return new BindingFailure(path, "range", JsonTypes.bounds(type), cause, null);
        }
        Map<String, Object> textType = TextTypes.expected(type, null);
        if (!textType.isEmpty()) {
            return new BindingFailure(path, "type", textType, cause, null);
        }
        // Text was sent, so "must be text" or "must be an object" would be no help.
        String expected = JsonTypes.of(type);
        return new BindingFailure(
                path,
                "type",
                expected.equals("object") || expected.equals("string") ? Map.of() : Map.of("expected", expected),
                cause,
                null);
    }

    /** Creates a failure whose {@code cause} and {@code holder} are null. */
    public static BindingFailure of(List<Segment> path, String code, Map<String, Object> params) {
        return new BindingFailure(path, code, params, null, null);
    }
}
