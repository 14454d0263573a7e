package dev.validr.spring.internal.form;

import java.text.ParsePosition;
import java.text.SimpleDateFormat;
import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.format.annotation.DateTimeFormat;

/** Tells the text that Spring reads as a date by guessing. */
final class FormDates {
    private static final Pattern TWO_DIGITS = Pattern.compile("(?<!\\d)\\d\\d(?!\\d)");

    private FormDates() {}

    /** Whether a day that the month lacks, as in {@code 2/31/30}, was moved to the month's last. */
    static boolean hasMovedDay(String text, TemporalAccessor value) {
        LocalDate date = value.query(TemporalQueries.localDate());
        if (date == null || date.getDayOfMonth() != date.lengthOfMonth()) {
            return false;
        }
        List<Integer> numbers = TWO_DIGITS
                .matcher(text)
                .results()
                .map(number -> Integer.valueOf(number.group()))
                .collect(Collectors.toCollection(ArrayList::new));
        if (!text.contains(String.valueOf(date.getYear()))) {
            numbers.remove(Integer.valueOf(date.getYear() % 100));
        }
        Stream.of(ChronoField.MINUTE_OF_HOUR, ChronoField.SECOND_OF_MINUTE)
                .filter(value::isSupported)
                .forEach(part -> numbers.remove(Integer.valueOf(value.get(part))));
        return !numbers.contains(date.getDayOfMonth())
                && numbers.stream().anyMatch(number -> number > date.getDayOfMonth() && number <= 31);
    }

    /** Whether text was left over for a {@code Date}: its parser stops at the first character that does not fit. */
    static boolean hasRest(String text, DateTimeFormat format, Locale locale) {
        if (format.pattern().isEmpty()) {
            return false;
        }
        // Spring takes the first pattern that fits the start of the text.
        for (String pattern : Stream.concat(Stream.of(format.pattern()), Stream.of(format.fallbackPatterns()))
                .toList()) {
            if (pattern.contains("${")) {
                return false;
            }
            SimpleDateFormat parser = new SimpleDateFormat(pattern, locale);
            parser.setLenient(false);
            ParsePosition position = new ParsePosition(0);
            if (parser.parse(text, position) != null) {
                return !text.substring(position.getIndex()).isBlank();
            }
        }
        return false;
    }
}
