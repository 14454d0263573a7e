package dev.validr.internal.message;

import dev.validr.internal.value.Numbers;
import java.text.DecimalFormatSymbols;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;

/**
 * Numbers and times as a language writes them. Digits are not grouped, since a bound may be a year. English has the
 * decimal point and ISO dates, which its readers in every country take the same way.
 */
final class ParamFormatter {
    private ParamFormatter() {}

    static String show(Object param, Locale locale) {
        boolean plain =
                locale.getLanguage().equals("en") || locale.getLanguage().isEmpty();
        if (param instanceof Number number) {
            String text = Numbers.show(number);
            return !plain
                            && text.indexOf('.') >= 0
                            && DecimalFormatSymbols.getInstance(ClientLocales.bounded(locale))
                                            .getDecimalSeparator()
                                    == ','
                    ? text.replace('.', ',')
                    : text;
        } else if (param instanceof List<?> values) {
            List<String> shown =
                    values.stream().map(value -> show(value, locale)).toList();
            return String.join(!plain && shown.stream().anyMatch(text -> text.contains(",")) ? "; " : ", ", shown);
        }
        return plain ? param.toString() : time(param, ClientLocales.bounded(locale));
    }

    private static String time(Object param, Locale locale) {
        if (param instanceof LocalDate date) {
            return DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM)
                    .withLocale(locale)
                    .format(date);
        } else if (param instanceof LocalTime time) {
            return DateTimeFormatter.ofLocalizedTime(time.getSecond() == 0 ? FormatStyle.SHORT : FormatStyle.MEDIUM)
                    .withLocale(locale)
                    .format(time);
        } else if (param instanceof LocalDateTime moment) {
            return time(moment.toLocalDate(), locale) + " " + time(moment.toLocalTime(), locale);
        } else if (param instanceof OffsetDateTime moment) {
            return time(moment.toLocalDateTime(), locale) + " " + ZoneId.ofOffset("UTC", moment.getOffset());
        } else if (param instanceof ZonedDateTime moment) {
            return time(moment.toOffsetDateTime(), locale);
        } else if (param instanceof Instant moment && Math.abs(moment.getEpochSecond()) < 1L << 50) {
            return time(moment.atOffset(ZoneOffset.UTC), locale);
        }
        return param.toString();
    }
}
