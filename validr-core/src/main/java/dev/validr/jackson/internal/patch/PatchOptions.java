package dev.validr.jackson.internal.patch;

import dev.validr.ValidationError;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How the application wants a patch to be applied.
 *
 * @param otherValidators gives the errors that other validators find in a value, with paths in Java's names
 */
public record PatchOptions(
        FieldLimits limits, boolean ignoresNulls, @Nullable Function<Object, List<ValidationError>> otherValidators) {
    public static final PatchOptions DEFAULT = new PatchOptions(FieldLimits.NONE, false, null);
}
