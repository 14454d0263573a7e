package dev.validr.jackson.internal;

import org.jspecify.annotations.Nullable;

/**
 * An exception from either Jackson.
 *
 * @param bean the object that was being filled, if Jackson says
 * @param property the property that was being set, if Jackson says
 * @param index the element that was being added, or -1
 */
public record Mishap(
        Kind kind,
        Exception thrown,
        @Nullable Object bean,
        @Nullable String property,
        int index) {
    public enum Kind {
        /** The class cannot be read, whatever the input. */
        DEFINITION,
        MISSING_TYPE_ID,
        UNKNOWN_TYPE_ID,
        NULL,
        /** The JSON does not fit the type. */
        MISMATCH,
        /** A constructor, a setter or a user's deserializer threw. */
        REFUSED
    }
}
