package dev.validr.jackson.internal;

import dev.validr.internal.value.JsonTypes;
import dev.validr.internal.value.Numbers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Keeps Jackson from reading 18.9 as 18, 200 as the byte -56, and 1e999 as infinity. */
final class ExactNumbers {
    /** Jackson's own limit on the length of a number. */
    private static final int MAX_DIGITS = 1_000;

    private ExactNumbers() {}

    /** The JSON number as a value of a whole type. */
    static Number whole(String json, Class<?> type) {
        BigDecimal number;
        try {
            number = new BigDecimal(json);
        } catch (NumberFormatException e) {
            throw new InexactValueException(
                    Character.isDigit(json.charAt(json.length() - 1)) && json.lastIndexOf('-') <= 0);
        }
        if (!Numbers.isMultiple(number, 1)) {
            throw new InexactValueException(false);
        }
        if (!Numbers.hasDigits(number, MAX_DIGITS, 0)) {
            throw new InexactValueException(true);
        }
        BigInteger integer = number.signum() == 0 ? BigInteger.ZERO : number.toBigInteger();
        int bits = JsonTypes.bits(type);
        if (integer.bitLength() >= bits) {
            throw new InexactValueException(true);
        }
        return switch (bits) {
            case 8 -> Byte.valueOf(integer.byteValue());
            case 16 -> Short.valueOf(integer.shortValue());
            case 32 -> Integer.valueOf(integer.intValue());
            case 64 -> Long.valueOf(integer.longValue());
            default -> integer;
        };
    }

    static boolean isInfinite(@Nullable Object read) {
        return read instanceof OptionalDouble optional
                ? optional.isPresent() && Double.isInfinite(optional.getAsDouble())
                : (read instanceof Double || read instanceof Float) && Double.isInfinite(((Number) read).doubleValue());
    }
}
