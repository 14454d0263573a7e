package dev.validr.spi;

import dev.validr.internal.Params;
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

    /** A failure with no cause and no holder. */
    public static BindingFailure of(List<Segment> path, String code, Map<String, Object> params) {
        return new BindingFailure(path, code, params, null, null);
    }
}
