package dev.validr.spi;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A payload as it was read.
 *
 * @param value the payload, with null or zero where a value failed to bind; null if nothing could be bound
 * @param names the client's names for its fields
 * @param failures the values that failed to bind, in document order
 */
public record Binding(@Nullable Object value, FieldNames names, List<BindingFailure> failures) {
    /** Copies the failures. */
    public Binding {
        failures = List.copyOf(failures);
    }
}
