package dev.validr.internal.engine.compile;

import org.jspecify.annotations.Nullable;

/** A check, compiled. It runs none of the user's code, so the check can be run afterwards to explain a failure. */
interface ValueTest {
    /** True only if the check is sure to add no error. */
    boolean passes(@Nullable Object value);
}
