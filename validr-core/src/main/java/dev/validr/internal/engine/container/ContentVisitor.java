package dev.validr.internal.engine.container;

import org.jspecify.annotations.Nullable;

/** Visits what a container holds. Each method is given one value, and returns its replacement. */
public interface ContentVisitor {
    @Nullable
    Object element(int index, @Nullable Object element);

    /** A map's key. Its entry is visited afterwards, under the key that this returns. */
    @Nullable
    Object key(@Nullable Object key);

    @Nullable
    Object entry(@Nullable Object key, @Nullable Object content);

    /** The one value of a wrapper, which has no step in a path. */
    @Nullable
    Object wrapped(@Nullable Object content);

    /** Reports that cleaning has made two keys equal, so that a value would be lost. */
    void keysMerged();

    /** Whether the remaining values need not be visited. */
    boolean isDone();

    /** Whether a value that was visited has been changed in place, so that its hash code may differ. */
    boolean changedInPlace();
}
