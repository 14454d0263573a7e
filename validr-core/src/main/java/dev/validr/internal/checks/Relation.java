package dev.validr.internal.checks;

import dev.validr.internal.message.ErrorMessage;
import dev.validr.spi.Segment;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How the value of one field must compare with that of another. */
public enum Relation {
    EQUAL_TO,
    NOT_EQUAL_TO,
    /** The value is not less than the other. */
    ORDERED;

    @SuppressWarnings("unchecked") // Rules.ordered takes only values that are comparable.
    public boolean holds(@Nullable Object value, @Nullable Object other) {
        return switch (this) {
            case EQUAL_TO -> Values.equal(value, other) || (Values.isAbsent(value) && Values.isAbsent(other));
            case NOT_EQUAL_TO -> Values.isAbsent(value) || !Values.equal(value, other);
            case ORDERED ->
                value == null
                        || other == null
                        || Values.inOrder((Comparable<Object>) other, (Comparable<Object>) value);
        };
    }

    public ErrorMessage phrase(@Nullable Object value, Segment.Field other) {
        ErrorMessage phrase = ErrorMessage.of(name().toLowerCase(Locale.ROOT), Map.of("other", other));
        return this == ORDERED && value instanceof TemporalAccessor ? phrase.withText("ordered_in_time") : phrase;
    }
}
