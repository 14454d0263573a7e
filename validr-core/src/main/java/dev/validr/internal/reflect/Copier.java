package dev.validr.internal.reflect;

import org.jspecify.annotations.Nullable;

/** Copies an immutable object, such as a record, with other values in its fields. */
public interface Copier {
    /** The value of each of {@link ClassLayout#properties}, in order. */
    @Nullable
    Object[] values(Object original);

    /** A copy that has these values. */
    Object copy(Object original, @Nullable Object[] values);
}
