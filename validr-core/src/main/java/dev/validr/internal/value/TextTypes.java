package dev.validr.internal.value;

import java.net.InetAddress;
import java.time.DateTimeException;
import java.time.MonthDay;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/** The JDK's types that are sent as text of a certain form, for which "must be text" would not say what is wrong. */
public final class TextTypes {
    private static final Map<Class<?>, String> NAMES = Map.of(
            Currency.class, "currency",
            ZoneId.class, "time-zone",
            TimeZone.class, "time-zone",
            InetAddress.class, "ip",
            YearMonth.class, "year-month",
            MonthDay.class, "month-day",
            ZoneOffset.class, "offset");

    /** No number in these can be mistaken for another part of the value. */
    private static final Map<Class<?>, TemporalAccessor> EXAMPLES = Map.of(
            YearMonth.class, YearMonth.of(2035, 12),
            MonthDay.class, MonthDay.of(12, 31),
            ZoneOffset.class, ZoneOffset.ofHours(1));

    private TextTypes() {}

    /**
     * The params of the {@code type} error for text that is no value of a type. Empty if the type is none of these.
     *
     * @param pattern the {@code DateTimeFormatter} pattern that the field declares. Empty for the ISO form, and null if
     *     the form is not known, so that no example can be given
     */
    public static Map<String, Object> expected(Class<?> type, @Nullable String pattern) {
        String name = NAMES.get(type);
        TemporalAccessor example = EXAMPLES.get(type);
        if (name == null || example == null || pattern == null) {
            return name == null ? Map.of() : Map.of("expected", name);
        }
        try {
            String text = pattern.isEmpty()
                    ? example.toString()
                    : DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(example);
            return Params.of("expected", name, "example", text);
        } catch (DateTimeException | IllegalArgumentException unfitPattern) {
            return Map.of("expected", name);
        }
    }
}
