package dev.validr.jackson.internal.patch;

import dev.validr.spi.Segment;
import org.jspecify.annotations.Nullable;

/** An unwrapped property of which no key was sent. Jackson reads it all the same, and is given the old value. */
final class SkippedMerge extends Merge {
    private final @Nullable Object old;

    SkippedMerge(@Nullable Object old) {
        this.old = old;
    }

    @Override
    @Nullable
    Merge child(@Nullable String property, @Nullable String key) {
        return null;
    }

    @Override
    @Nullable
    Object finish(@Nullable Object read) {
        return old;
    }

    @Override
    public Provenance part(Segment step, @Nullable Object value) {
        return Provenance.kept(value);
    }
}
