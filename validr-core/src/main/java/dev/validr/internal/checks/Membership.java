package dev.validr.internal.checks;

import dev.validr.internal.reflect.Wrapper;
import dev.validr.internal.value.Numbers;
import dev.validr.internal.value.Times;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Collection;
import java.util.Iterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a collection has a value, by {@link Values#equal}. A list or a small set is searched. A large set is
 * asked with {@code contains}, once for each form in which it could hold the value: 1 may be there as 1L or as 1.00.
 */
final class Membership {
    private static final int SMALL = 64;

    /** The most decimal places of an SQL number. */
    private static final int MAX_SCALE = 38;

    /** A number that needs more digits than this is looked up only in the form that it has. */
    private static final MathContext MAX_DIGITS = new MathContext(400);

    private Membership() {}

    static boolean contains(Collection<?> members, Object value) {
        if (value instanceof String || value instanceof Enum<?>) {
            return members.contains(value);
        }
        Object content = members instanceof Set<?> && members.size() > SMALL ? Wrapper.content(value) : null;
        if (content == null || content.getClass().isArray() || Times.hasOffset(content)) {
            for (Object member : members) {
                if (Values.equal(member, value)) {
                    return true;
                }
            }
            return false;
        }
        return has(members, value)
                || (content != value && has(members, content))
                || (content instanceof CharSequence text && has(members, text.toString()))
                || (content instanceof Number number && hasNumber(members, number));
    }

    private static boolean hasNumber(Collection<?> set, Number number) {
        if (!Numbers.isFinite(number)) {
            return has(set, number.doubleValue()) || has(set, number.floatValue());
        }
        BigDecimal exact = Numbers.decimal(number);
        if (exact.signum() == 0) {
            return has(set, -0.0) || has(set, -0.0f) || hasAnyForm(set, BigDecimal.ZERO);
        } else if (Math.abs((long) exact.precision() - exact.scale()) > MAX_DIGITS.getPrecision()) {
            return false;
        }
        BigDecimal rounded = exact.round(MAX_DIGITS);
        return rounded.compareTo(exact) == 0 && hasAnyForm(set, rounded.stripTrailingZeros());
    }

    /** The value has no trailing zeros. */
    private static boolean hasAnyForm(Collection<?> set, BigDecimal value) {
        if (value.scale() <= 0) {
            BigInteger whole = value.toBigInteger();
            int bits = whole.bitLength();
            if (has(set, whole)
                    || (bits < Long.SIZE && has(set, whole.longValue()))
                    || (bits < Integer.SIZE && has(set, whole.intValue()))
                    || (bits < Short.SIZE && has(set, whole.shortValue()))
                    || (bits < Byte.SIZE && has(set, whole.byteValue()))) {
                return true;
            }
        }
        if (hasIfEqual(set, value.doubleValue(), value) || hasIfEqual(set, value.floatValue(), value)) {
            return true;
        }
        // Trying every scale would slow down the common case, a set of whole numbers.
        Iterator<?> members = set.iterator();
        int reach = members.hasNext() && members.next() instanceof BigDecimal first
                ? Math.max(MAX_SCALE, first.scale())
                : 2;
        for (int scale = value.signum() == 0 ? -reach : value.scale();
                scale <= Math.max(reach, value.scale());
                scale++) {
            if (has(set, value.setScale(scale))) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasIfEqual(Collection<?> set, Number approximation, BigDecimal value) {
        return has(set, approximation) && Numbers.compare(approximation, value) == 0;
    }

    private static boolean has(Collection<?> set, @Nullable Object candidate) {
        try {
            return set.contains(candidate);
        } catch (ClassCastException otherType) { // A sorted set cannot compare a Long with an Integer.
            return false;
        }
    }
}
