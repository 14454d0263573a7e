package dev.validr.jackson.internal.patch;

import org.jspecify.annotations.Nullable;

/** One JSON value of a patch that is read with the help of the value that it is merged into. */
abstract class Merge implements Provenance {
    /** For a polymorphic value whose type id was not sent: the class that it keeps. */
    @Nullable
    Class<?> keptClass;

    /** Whether Jackson has come to this value. If it never does, the plan does not match the mapper. */
    boolean reached;

    /**
     * The merge for a value that Jackson starts to read directly inside this one, or null if it is read as in a POST.
     *
     * @param property the name of the property that the value is read for, if it is read for one
     * @param key the key that it stands under, if the parser knows
     */
    abstract @Nullable Merge child(@Nullable String property, @Nullable String key);

    /** The merged value, given what Jackson has read. */
    abstract @Nullable Object finish(@Nullable Object read);
}
