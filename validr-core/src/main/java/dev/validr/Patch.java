package dev.validr;

import dev.validr.internal.engine.Patching;
import dev.validr.internal.plan.NamedGetter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionStage;

/**
 * A partial update of a payload, in the JSON Merge Patch format (RFC 7396). An absent field keeps its value, null
 * clears a field, objects and maps are merged, and arrays are replaced. The payload class needs no changes.
 *
 * <pre><code>
 * {@literal @}PatchMapping("/pets/{id}")
 * Pet update(@PathVariable long id, @RequestBody Patch&lt;Pet&gt; patch) {
 *     Pet current = pets.findById(id).orElseThrow();
 *     return pets.save(patch.except(Pet::owner).applyTo(current).orThrow());
 * }
 * </code></pre>
 *
 * <p>Every field that a POST can set can be patched, except the payload's id. Use {@link #only} or {@link #except} to
 * allow fewer.
 *
 * <p>Outside Spring, get a patch from {@code JsonValidator.readPatch}. Patches are immutable.
 *
 * @param <T> the payload type
 */
public final class Patch<T> {
    private final Patching patching;

    Patch(Patching patching) {
        this.patching = patching;
    }

    /**
     * Merges this patch into a copy of {@code current}, cleans the values that were sent, and validates the whole
     * result. Neither {@code current} nor any object in it is changed.
     *
     * <p>An error that {@code current} already has is not reported if its rule reads only fields that were not sent.
     * This does not apply to {@code custom} rules, or to rules inside {@code on} or {@code given}.
     *
     * @param current the stored value
     * @return the patched copy, or the errors
     * @throws IllegalArgumentException if the patch involves a class that cannot be patched safely
     */
    @SuppressWarnings("unchecked") // It was read as a T.
    public ValidationResult<T> applyTo(T current) {
        return (ValidationResult<T>)
                patching.applyTo(Objects.requireNonNull(current, "current")).await();
    }

    /** Like {@link #applyTo}, but does not block while {@linkplain Rules#async async rules} run. */
    public CompletionStage<ValidationResult<T>> applyToAsync(T current) {
        return patching.applyTo(Objects.requireNonNull(current, "current")).later();
    }

    /** Returns whether the client sent the field, even if its value was null. */
    public boolean has(Getter<T, ?> field) {
        return patching.has(NamedGetter.accessor(field));
    }

    /**
     * Returns a patch that may change only the given fields. A change to any other field is reported as
     * {@code immutable}; sending a field's current value is not a change. Including the id allows it to be changed. If
     * this method is called twice, only the fields given in both calls may change.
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
     * Returns a patch that may not change the given fields. A change to one of them is reported as {@code immutable};
     * sending a field's current value is not a change.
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
     * Returns a patch that treats null as "not sent", for clients that serialize a whole bean with only a few fields
     * set. Nulls inside an array are kept.
     */
    public Patch<T> ignoringNulls() {
        return new Patch<>(patching.ignoringNulls());
    }
}
