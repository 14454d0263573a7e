package dev.validr.internal.value;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.chrono.ChronoLocalDate;
import java.time.chrono.ChronoLocalDateTime;
import java.time.chrono.ChronoZonedDateTime;
import java.time.temporal.TemporalAccessor;
import org.jspecify.annotations.Nullable;

/** Order on the time line for the {@code java.time} types. */
public final class Times {
    private Times() {}

    /** Orders two values of one type. Offsets and zones count only through the instant that they give. */
    @SuppressWarnings("unchecked") // Every java.time type is comparable to itself.
    public static int compare(TemporalAccessor a, TemporalAccessor b) {
        if (a instanceof OffsetDateTime || a instanceof ChronoZonedDateTime<?>) {
            return Instant.from(a).compareTo(Instant.from(b));
        }
        if (a instanceof ChronoLocalDate x && b instanceof ChronoLocalDate y) {
            return Long.compare(x.toEpochDay(), y.toEpochDay());
        }
        if (a instanceof OffsetTime x && b instanceof OffsetTime y) {
            return x.isBefore(y) ? -1 : x.isAfter(y) ? 1 : 0;
        }
        return ((Comparable<Object>) a).compareTo(b);
    }

    /** Whether a value has an offset or a zone, so that two that differ can mean the same moment. */
    public static boolean hasOffset(@Nullable Object value) {
        return value instanceof OffsetDateTime || value instanceof ZonedDateTime || value instanceof OffsetTime;
    }

    /** A value that is the same for all the ways to write a moment. Any other value is returned itself. */
    public static @Nullable Object withoutOffset(@Nullable Object value) {
        if (value instanceof OffsetTime time) {
            return Duration.ofNanos(time.toLocalTime().toNanoOfDay())
                    .minusSeconds(time.getOffset().getTotalSeconds());
        }
        return hasOffset(value) && value instanceof TemporalAccessor moment ? Instant.from(moment) : value;
    }

    /** Orders a value against the present, at the value's own precision: today is the present for a date. */
    public static int compareToNow(TemporalAccessor value, Clock clock) {
        return compare(value, now(value, clock));
    }

    private static TemporalAccessor now(TemporalAccessor like, Clock clock) {
        if (like instanceof Instant || like instanceof OffsetDateTime || like instanceof ChronoZonedDateTime<?>) {
            return clock.instant();
        } else if (like instanceof ChronoLocalDate) {
            return LocalDate.now(clock);
        } else if (like instanceof ChronoLocalDateTime<?>) {
            return LocalDateTime.now(clock);
        } else if (like instanceof LocalTime) {
            return LocalTime.now(clock);
        } else if (like instanceof OffsetTime) {
            return OffsetTime.now(clock);
        } else if (like instanceof YearMonth) {
            return YearMonth.now(clock);
        } else if (like instanceof Year) {
            return Year.now(clock);
        } else if (like instanceof MonthDay) {
            return MonthDay.now(clock);
        }
        throw new IllegalArgumentException(like.getClass().getName()
                + " cannot be compared with the current time: use a date, a time or an instant");
    }
}
