package dev.validr.internal.engine.verify;

import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.Reflection;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Made-up values for fields. They never reach the application's handlers. */
final class Samples {
    private static final Map<Class<?>, Object> SIMPLE = Map.of(
            String.class, "a1", Integer.class, 2, Long.class, 2L, Double.class, 2.0, BigDecimal.class, BigDecimal.TEN);

    private static final Map<Class<?>, Object> OTHERS = Map.of(
            List.class, List.of(),
            Set.class, Set.of(),
            Map.class, Map.of(),
            Optional.class, Optional.empty(),
            LocalDate.class, LocalDate.EPOCH,
            LocalDateTime.class, LocalDate.EPOCH.atStartOfDay(),
            Instant.class, Instant.EPOCH,
            Currency.class, Currency.getInstance("EUR"));

    private Samples() {}

    /** A value for text or a number. For any other type, null or zero. */
    static @Nullable Object simple(Class<?> type) {
        return SIMPLE.getOrDefault(Reflection.boxed(type), ClassLayout.zero(type));
    }

    /** A value for most of the types that a condition reads. For any other type, null or zero. */
    static @Nullable Object any(Class<?> type, boolean flag) {
        if (Reflection.boxed(type) == Boolean.class) {
            return flag;
        } else if (type.isEnum() && type.getEnumConstants().length > 0) {
            return type.getEnumConstants()[0];
        }
        return OTHERS.containsKey(type) ? OTHERS.get(type) : simple(type);
    }
}
