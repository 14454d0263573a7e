package dev.validr;

import dev.validr.internal.plan.Context;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Additional input to a validation: scenarios for {@link Rules#on}, and values for {@link Rules#given}. A context also
 * applies to all nested objects. It is immutable.
 */
public final class ValidationContext {
    final Context context;

    private ValidationContext(Context context) {
        this.context = context;
    }

    /**
     * Creates a context with the given scenarios, if any. Any class or interface can serve as a scenario, and activates
     * the rules of its supertypes too.
     */
    public static ValidationContext of(Class<?>... scenarios) {
        return new ValidationContext(new Context(List.of(scenarios), Map.of()));
    }

    /** Returns a copy of this context with a value registered under the given type, replacing any previous one. */
    public <V> ValidationContext with(Class<V> type, V value) {
        return new ValidationContext(context.with(type, type.cast(Objects.requireNonNull(value, "value"))));
    }
}
