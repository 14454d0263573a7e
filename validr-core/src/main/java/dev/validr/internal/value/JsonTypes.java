package dev.validr.internal.value;

import java.math.BigInteger;
import java.net.URI;
import java.net.URL;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Calendar;
import java.util.Collection;
import java.util.Date;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.regex.Pattern;

/** What a client must send for a Java type, by the names of JSON Schema's types and formats. */
public final class JsonTypes {
    private static final Pattern INTEGER = Pattern.compile("\\s*+[+-]?\\d++\\s*+");
    private static final Map<Class<?>, Integer> BITS = Map.of(
            byte.class,
            8,
            Byte.class,
            8,
            short.class,
            16,
            Short.class,
            16,
            int.class,
            32,
            Integer.class,
            32,
            long.class,
            64,
            Long.class,
            64);
    private static final Map<Class<?>, String> NAMES = new HashMap<>();

    static {
        name(
                "integer",
                int.class,
                long.class,
                short.class,
                byte.class,
                Integer.class,
                Long.class,
                Short.class,
                Byte.class);
        name("integer", BigInteger.class, OptionalInt.class, OptionalLong.class, Year.class);
        name("number", double.class, float.class, OptionalDouble.class);
        name("boolean", boolean.class, Boolean.class);
        name("character", char.class, Character.class);
        name("string", char[].class);
        name("base64", byte[].class);
        name("uuid", UUID.class);
        name("uri", URI.class, URL.class);
        name("date", LocalDate.class);
        name("time", LocalTime.class, OffsetTime.class);
        name(
                "date-time",
                Instant.class,
                LocalDateTime.class,
                OffsetDateTime.class,
                ZonedDateTime.class,
                Date.class,
                Calendar.class);
        name("duration", Duration.class, Period.class);
    }

    private JsonTypes() {}

    private static void name(String name, Class<?>... types) {
        Arrays.stream(types).forEach(type -> NAMES.put(type, name));
    }

    /** The width of a whole-number type, or 0 for any other. */
    public static int bits(Class<?> type) {
        return BITS.getOrDefault(type, type == BigInteger.class ? Integer.MAX_VALUE : 0);
    }

    /** The least and greatest value of a type, where it has any. */
    public static Map<String, Object> bounds(Class<?> type) {
        Integer bits = BITS.get(type);
        if (bits == null) {
            return Map.of();
        }
        long min = -1L << (bits - 1);
        return bits == 64 ? Params.bounds(min, ~min) : Params.bounds((int) min, (int) ~min);
    }

    /** Whether text that a type refused is a whole number too large for it. A mapper may refuse any text. */
    public static boolean overflows(Class<?> type, String text) {
        return bits(type) > 0
                && INTEGER.matcher(text).matches()
                && (text.length() > 40 || new BigInteger(text.strip()).bitLength() >= bits(type));
    }

    public static String of(Class<?> type) {
        String name = NAMES.get(type);
        if (name != null) {
            return name;
        } else if (Number.class.isAssignableFrom(type)) {
            return "number";
        } else if (type.isArray() || Collection.class.isAssignableFrom(type) || type == Iterable.class) {
            return "array";
        }
        boolean scalar = type.isEnum()
                || (type.getName().startsWith("java.") && type != Object.class && !Map.class.isAssignableFrom(type));
        return scalar ? "string" : "object";
    }
}
