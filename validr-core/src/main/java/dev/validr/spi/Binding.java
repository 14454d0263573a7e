package dev.validr.spi;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of binding a request to a payload, before it is cleaned and validated.
 *
 * @param value the payload, with null or zero wherever a value failed to bind; null if nothing could be bound
 * @param names the names that the client uses for its fields
 * @param failures the values that failed to bind, in document order
 */
public record Binding(@Nullable Object value, FieldNames names, List<BindingFailure> failures) {
    /** Creates a binding with a copy of the failures. */
    public Binding {
        failures = List.copyOf(failures);
    }
}
