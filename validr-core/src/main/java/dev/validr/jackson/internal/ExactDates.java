package dev.validr.jackson.internal;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.util.Calendar;
import java.util.Date;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Keeps Jackson from reading 30 February as the 28th, 1999 as a day in 1975, and milliseconds as seconds. */
final class ExactDates {
    static final Set<Class<?>> TYPES = Set.of(
            LocalDate.class,
            LocalDateTime.class,
            Instant.class,
            OffsetDateTime.class,
            ZonedDateTime.class,
            Date.class,
            Calendar.class);

    private static final Instant END = Instant.parse("9999-12-31T23:59:59.999999999Z");
    private static final Pattern ISO = Pattern.compile("\\d{4}-(0[1-9]|1[0-2])-(0[1-9]|1\\d|2[0-8])(T.*)?");

    /** A date and a time with a zone, as in {@code 2020-03-14T23:00:00.000Z}. The group is the time. */
    private static final Pattern ZONED = Pattern.compile("(?i)[+-]?\\d++-\\d\\d-\\d\\d[T ]([\\d:.,]++) ?[Z+-].*");

    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");

    /** A date, a time of day or both in ISO form, perhaps with an offset. */
    private static final Pattern FIELDS = Pattern.compile(
            "(?:(\\d{4})-(\\d\\d?)-(\\d\\d?)[T ]?)?(?:(\\d\\d?):(\\d\\d?)(?::(\\d\\d?))?(?:\\.\\d++)?(?:Z|[+-](\\d\\d):?(\\d\\d)?)?)?");

    private ExactDates() {}

    /** Whether a type's own parser rolls an impossible date or time over, whatever the mapper is told. */
    static boolean rollsOver(Class<?> type) {
        return (Date.class.isAssignableFrom(type) && type != Date.class)
                || type.getName().equals("javax.xml.datatype.XMLGregorianCalendar");
    }

    /** Whether text has the ISO form, but a field that is out of its range. */
    @SuppressWarnings("ReturnValueIgnored") // Only the exception matters.
    static boolean isImpossible(String text) {
        Matcher fields = FIELDS.matcher(text);
        if (!fields.matches()) {
            return false;
        }
        IntUnaryOperator field = group -> fields.group(group) == null ? 1 : Integer.parseInt(fields.group(group));
        try {
            LocalDate.of(field.applyAsInt(1), field.applyAsInt(2), field.applyAsInt(3))
                    .atTime(field.applyAsInt(4), field.applyAsInt(5), field.applyAsInt(6))
                    .atOffset(ZoneOffset.ofHoursMinutes(field.applyAsInt(7), field.applyAsInt(8)));
            return false;
        } catch (DateTimeException outOfRange) {
            return true;
        }
    }

    static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /**
     * Whether text is a decimal number of seconds that does not fit a {@code long}, so that Jackson keeps only its low bits.
     * It refuses a whole number of that size itself, and one in quotes may be a date such as {@code yyyyMMddHHmmssSSSSSS}.
     */
    static boolean overflows(String text) {
        return isNumber(text)
                && text.chars().anyMatch(c -> c == '.' || c == 'e' || c == 'E')
                && Math.abs(Double.parseDouble(text)) >= 0x1p63;
    }

    @SuppressWarnings("JavaUtilDate") // Payloads use Date, and java.sql.Date does not support toInstant().
    static boolean isAfterYear9999(Object read) {
        Instant instant = read instanceof Date date
                ? Instant.ofEpochMilli(date.getTime())
                : read instanceof Calendar calendar
                        ? calendar.toInstant()
                        : read instanceof TemporalAccessor time && time.isSupported(ChronoField.INSTANT_SECONDS)
                                ? Instant.from(time)
                                : null;
        return instant != null && instant.isAfter(END);
    }

    /**
     * Whether text is a moment other than midnight. Its date depends on the zone: a browser in Paris sends the 15th as
     * 23:00 UTC on the 14th.
     */
    static boolean isMomentWithinDay(String text) {
        Matcher zoned = ZONED.matcher(text);
        return zoned.matches() && zoned.group(1).chars().anyMatch(c -> c >= '1' && c <= '9');
    }

    /**
     * Whether a day that the month lacks was read as the month's last. Jackson does not expose its formatter, so this
     * reads changed copies of the text: "30" is such a day if "29" in its place gives the same date and "27" does not.
     */
    static boolean wasMovedBack(String text, Object read, ExactValues.Reader<?> reader) {
        if (ISO.matcher(text).matches()) {
            return false;
        }
        for (int day = 29; day <= 31; day++) {
            String digits = Integer.toString(day);
            for (int at = text.indexOf(digits); at >= 0; at = text.indexOf(digits, at + 1)) {
                if (read.equals(readWith(day - 1, text, at, reader)) && !read.equals(readWith(27, text, at, reader))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static @Nullable Object readWith(int day, String text, int at, ExactValues.Reader<?> reader) {
        try {
            return reader.text(text.substring(0, at) + day + text.substring(at + 2));
        } catch (Exception notADate) {
            return null;
        }
    }
}
