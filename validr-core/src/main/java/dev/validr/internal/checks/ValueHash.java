package dev.validr.internal.checks;

import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.HashedFields;
import dev.validr.internal.reflect.Property;
import dev.validr.internal.reflect.Wrapper;
import dev.validr.internal.value.Numbers;
import dev.validr.internal.value.Times;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * A hash function that agrees with {@link Values#equal}. It has a random seed, so that a client cannot send values that
 * all collide, as is easy with {@code hashCode}: "Aa" and "BB" have the same one.
 */
enum ValueHash {
    /** Looks into the JDK's values and into records. For any other object it uses {@code hashCode}. */
    OF_RECORDS,
    /** Also looks into the objects for which {@link HashedFields} knows the fields, which costs reading their class. */
    OF_RECORDS_AND_BEANS;

    private static final long SEED = ThreadLocalRandom.current().nextLong();

    /** A prime other than 2 and 5, so that ten has an inverse and 1.0 and 1.00 have one residue. */
    private static final BigInteger MODULUS =
            BigInteger.valueOf(SEED >>> 3 | 1L << 60).nextProbablePrime();

    private static final int MAX_DEPTH = 32;

    long of(@Nullable Object value) {
        Object content = Times.withoutOffset(Wrapper.content(value));
        if (content instanceof CharSequence text) {
            return ofText(text);
        }
        return content instanceof Number number ? residue(number) : withArrays(content, 0);
    }

    /** An array counts by its elements, as in {@code Objects.deepEquals}. */
    private long withArrays(@Nullable Object value, int depth) {
        if (value == null || !value.getClass().isArray() || depth > MAX_DEPTH) {
            return exact(value, depth);
        }
        long hash = SEED;
        for (int i = 0; i < Array.getLength(value); i++) {
            hash = mix(hash, withArrays(Array.get(value, i), depth + 1));
        }
        return hash;
    }

    /** Agrees with {@code equals}, which is how an object compares its parts: there 1.0 is not 1.00. */
    @SuppressWarnings("JavaUtilDate") // A payload may have one.
    private long exact(@Nullable Object value, int depth) {
        if (value == null) {
            return SEED;
        } else if (value instanceof String text) {
            return ofText(text);
        } else if (value instanceof Number number && value.getClass().getClassLoader() == null) {
            return mix(
                    mix(mix(SEED, residue(number)), value.hashCode()),
                    value.getClass().hashCode());
        } else if (value instanceof UUID id) {
            return mix(mix(SEED, id.getMostSignificantBits()), id.getLeastSignificantBits());
        } else if (value instanceof Date date) {
            return mix(SEED, date.getTime());
        } else if (value.getClass().getPackageName().equals("java.time")) {
            return ofText(value.toString());
        }
        return depth > MAX_DEPTH ? value.hashCode() : ofParts(value, depth + 1);
    }

    /** Where order does not count, the hashes of the parts are added. */
    private long ofParts(Object value, int depth) {
        long hash = SEED;
        if (value instanceof List<?> list) {
            for (Object element : list) {
                hash = mix(hash, exact(element, depth));
            }
        } else if (value instanceof Set<?> set) {
            for (Object element : set) {
                hash += mix(SEED, exact(element, depth));
            }
        } else if (value instanceof Map<?, ?> map) {
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                hash += mix(mix(~SEED, exact(entry.getKey(), depth)), exact(entry.getValue(), depth));
            }
        } else if (value instanceof Record && ClassLayout.of(value.getClass()).equalsByComponents()) {
            hash = mix(hash, value.getClass().hashCode());
            for (Property component : ClassLayout.of(value.getClass()).properties()) {
                hash = mix(hash, exact(component.read(value), depth));
            }
        } else if (Wrapper.isWrapper(value.getClass()) && !(value instanceof AtomicReference<?>)) {
            return mix(~SEED, exact(Wrapper.open(value), depth));
        } else {
            List<@Nullable Object> fields = this == OF_RECORDS ? null : HashedFields.valuesOf(value);
            if (fields == null) {
                return value.hashCode();
            }
            for (Object field : fields) { // An equals method may take (a, b) for (b, a).
                hash += mix(SEED, withArrays(field, depth));
            }
        }
        return hash;
    }

    private static long ofText(CharSequence text) {
        long hash = SEED;
        for (int i = 0; i < text.length(); i++) {
            hash = mix(hash, text.charAt(i));
        }
        return hash;
    }

    /** The same for numbers of the same value, whatever their type and scale. */
    private static long residue(Number number) {
        if (Numbers.fitsLong(number)) {
            return Math.floorMod(number.longValue(), MODULUS.longValue());
        }
        if (!Numbers.isFinite(number)) {
            return Double.hashCode(number.doubleValue());
        }
        BigDecimal decimal = Numbers.decimal(number);
        BigInteger power = BigInteger.TEN.modPow(BigInteger.valueOf(-(long) decimal.scale()), MODULUS);
        return decimal.unscaledValue().multiply(power).mod(MODULUS).longValue();
    }

    private static long mix(long hash, long next) {
        long mixed = (hash ^ next) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 32)) * (SEED | 1);
        return mixed ^ (mixed >>> 29);
    }
}
