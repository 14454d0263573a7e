package dev.validr.internal.reflect;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Wraps what a constructor, a setter or a step threw while a value was being cleaned. It becomes an error. */
public final class CleaningException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final @Nullable String field;

    public CleaningException(@Nullable String field, Throwable cause) {
        super(null, cause, false, false);
        this.field = field;
    }

    static RuntimeException of(@Nullable String field, ReflectiveOperationException failure) {
        return failure.getCause() instanceof Exception own
                ? new CleaningException(field, own)
                : Reflection.unwrap(failure);
    }

    /** This refusal at a field, unless it names one already. */
    public CleaningException inField(String name) {
        return field == null ? new CleaningException(name, Objects.requireNonNullElse(getCause(), this)) : this;
    }

    /** The field that the error is reported on. Null for the object itself. */
    public @Nullable String field() {
        return field;
    }
}
