package dev.validr.internal.value;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Clock;
import java.util.Collection;
import java.util.Currency;
import java.util.Locale;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises the JDK's immutable values and collections. */
public final class Immutables {
    private static final Set<Class<?>> VALUES = Set.of(
            String.class,
            Boolean.class,
            Character.class,
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class,
            BigDecimal.class,
            BigInteger.class,
            Class.class,
            Pattern.class,
            UUID.class,
            Locale.class,
            Currency.class);

    private Immutables() {}

    /** A value, or a fixed collection of values. */
    public static boolean isValue(@Nullable Object value) {
        if (value instanceof Collection<?> all) {
            return isFixed(all) && all.stream().allMatch(Immutables::isValue);
        }
        return value == null
                || value instanceof Enum<?>
                || VALUES.contains(value.getClass())
                || (value.getClass().getPackageName().equals("java.time") && !(value instanceof Clock));
    }

    /** Whether its elements can never change. That is not true of an unmodifiable view of another collection. */
    public static boolean isFixed(Collection<?> collection) {
        String name = collection.getClass().getName();
        return name.startsWith("java.util.ImmutableCollections$")
                || name.startsWith("java.util.Collections$Empty")
                || name.startsWith("java.util.Collections$Singleton")
                || name.startsWith("kotlin.collections.Empty");
    }
}
