package dev.validr.spi;

import java.util.List;

/**
 * Translates the Java names of a payload's fields to the names that a client uses. Implementations must be thread-safe.
 */
public interface FieldNames {
    /**
     * Translates a path to the client's names. Any {@link Segment.Field} left in the result is shown with its Java
     * name.
     */
    List<Segment> name(List<Segment> path);

    /** Returns a map key or an allowed value, such as an enum constant, in the form that the client sends. */
    default Object spell(Object value) {
        return value instanceof Enum<?> constant ? constant.name() : value;
    }
}
