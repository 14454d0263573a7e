package dev.validr;

import dev.validr.internal.engine.Patching;
import dev.validr.internal.plan.NamedGetter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionStage;

/**
 * A JSON Merge Patch (RFC 7396) for a payload, whose class needs no change. An absent field keeps its value, null
 * clears it, objects and maps merge, and arrays replace.
 *
 * <p>Every field that a POST can set can be patched, except the payload's id. Use {@link #only} or {@link #except} to
 * allow fewer.
 *
 * <p>A patch is a handler's {@code @RequestBody}, or comes from {@code JsonValidator.readPatch}. It is immutable.
 *
 * @param <T> the payload
 */
public final class Patch<T> {
    private final Patching patching;

    Patch(Patching patching) {
        this.patching = patching;
    }

    /**
     * Merges the patch into a copy, cleans what was sent, and checks the whole. {@code current} and all that it holds
     * stay as they are. An error that {@code current} already has is left out if its rule reads only fields that were
     * not sent, and is neither {@code custom} nor inside {@code on} or {@code given}.
     *
     * @throws IllegalArgumentException if the patch needs a class that cannot be patched safely
     */
    @SuppressWarnings("unchecked") // It was read as a T.
    public ValidationResult<T> applyTo(T current) {
        return (ValidationResult<T>)
                patching.applyTo(Objects.requireNonNull(current, "current")).await();
    }

    /** As {@link #applyTo}, but without waiting for {@linkplain Rules#async async rules}. */
    public CompletionStage<ValidationResult<T>> applyToAsync(T current) {
        return patching.applyTo(Objects.requireNonNull(current, "current")).later();
    }

    /** Whether a field was sent, if only as null. */
    public boolean has(Getter<T, ?> field) {
        return patching.has(NamedGetter.accessor(field));
    }

    /**
     * This patch, for which a change to any other field is the error {@code immutable}. A value that is sent back
     * unchanged is no change. Naming the id allows a change of it. After a second call, only the fields that both name
     * are open.
     */
    @SafeVarargs
    public final Patch<T> only(Getter<T, ?>... fields) {
        List<Getter<?, ?>> getters = new ArrayList<>();
        for (Getter<T, ?> field : fields) {
            getters.add(Objects.requireNonNull(field, "field"));
        }
        return new Patch<>(patching.only(getters));
    }

    /**
     * This patch, for which a change to one of these fields is the error {@code immutable}. A value that is sent back
     * unchanged is no change.
     */
    @SafeVarargs
    public final Patch<T> except(Getter<T, ?>... fields) {
        List<Getter<?, ?>> getters = new ArrayList<>();
        for (Getter<T, ?> field : fields) {
            getters.add(Objects.requireNonNull(field, "field"));
        }
        return new Patch<>(patching.except(getters));
    }

    /**
     * This patch, in which null means "not sent". It is for clients that send a whole bean with a few fields set. Inside
     * an array, null stays a value.
     */
    public Patch<T> ignoringNulls() {
        return new Patch<>(patching.ignoringNulls());
    }
}
