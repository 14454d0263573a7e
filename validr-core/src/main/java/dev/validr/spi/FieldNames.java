package dev.validr.spi;

import java.util.List;

/** The names that a client uses for a payload's fields. Implementations are safe to share between threads. */
public interface FieldNames {
    /** The path as the client knows it. A {@link Segment.Field} that is left in it shows its Java name. */
    List<Segment> name(List<Segment> path);

    /** A map key or an allowed value, such as an enum constant, as the client spells it. */
    default Object spell(Object value) {
        return value instanceof Enum<?> constant ? constant.name() : value;
    }
}
