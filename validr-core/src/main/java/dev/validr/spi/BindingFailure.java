package dev.validr.spi;

import dev.validr.internal.value.JsonTypes;
import dev.validr.internal.value.Params;
import dev.validr.internal.value.TextTypes;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A value that could not be bound.
 *
 * @param path where the value stands, in the client's names
 * @param code the error's code
 * @param params the error's params; never the value
 * @param cause what was thrown, if anything; a {@code ValidationException} among its causes gives its own errors,
 *     under the path, in place of this one
 * @param holder the path of the nearest {@code ValidationResult} field around the value, if there is one
 */
public record BindingFailure(
        List<Segment> path,
        String code,
        Map<String, Object> params,
        @Nullable Throwable cause,
        @Nullable List<Segment> holder) {

    /** Copies the paths and the params. */
    public BindingFailure {
        path = List.copyOf(path);
        params = Params.copyOf(params);
        holder = holder == null ? null : List.copyOf(holder);
    }

    /**
     * The failure for text that could not be converted, as in a form: {@code required} if there was none, {@code in}
     * for an enum, {@code range} for a number that is too large, and otherwise {@code type}. The text is not kept.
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

    /** A failure with no cause and no holder. */
    public static BindingFailure of(List<Segment> path, String code, Map<String, Object> params) {
        return new BindingFailure(path, code, params, null, null);
    }
}
