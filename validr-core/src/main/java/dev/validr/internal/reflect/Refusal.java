package dev.validr.internal.reflect;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A user's constructor or setter threw the cause when it was handed a cleaned value. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String field;

    public Refusal(@Nullable String field, Throwable cause) {
        super(null, cause, false, false);
        this.field = field;
    }

    static RuntimeException of(@Nullable String field, ReflectiveOperationException failure) {
        return failure.getCause() instanceof Exception own ? new Refusal(field, own) : Reflection.unwrap(failure);
    }

    /** This refusal at a field, unless it names one already. */
    public Refusal inField(String name) {
        return field == null ? new Refusal(name, Objects.requireNonNullElse(getCause(), this)) : this;
    }

    /** Null for a constructor. */
    public @Nullable String field() {
        return field;
    }
}
