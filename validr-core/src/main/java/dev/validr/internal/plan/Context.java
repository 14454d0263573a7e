package dev.validr.internal.plan;

import dev.validr.ValidationContext;
import dev.validr.internal.reflect.DeclarationException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The contents of a {@link ValidationContext}.
 *
 * @param fallback finds a value for {@code given} that is not among the values, or returns null
 */
public record Context(
        List<Class<?>> scenarios,
        Map<Class<?>, Object> values,
        @Nullable Function<Class<?>, @Nullable Object> fallback) {
    public static final Context NONE = new Context(List.of(), Map.of());

    public Context(List<Class<?>> scenarios, Map<Class<?>, Object> values) {
        this(scenarios, values, null);
    }

    public Context with(Class<?> type, Object value) {
        Map<Class<?>, Object> all = new HashMap<>(values);
        all.put(type, value);
        return new Context(scenarios, Map.copyOf(all), fallback);
    }

    public boolean isIn(Class<?> scenario) {
        for (int i = 0; i < scenarios.size(); i++) {
            if (scenario.isAssignableFrom(scenarios.get(i))) {
                return true;
            }
        }
        return false;
    }

    public <V> V get(Class<V> type, Object payload) {
        Object value = values.get(type);
        value = value == null && fallback != null ? fallback.apply(type) : value;
        if (value == null) {
            throw new DeclarationException("A rule for " + payload.getClass().getName() + " calls given(...) for a "
                    + type.getName()
                    + ", but the ValidationContext has none: validate with ValidationContext.of().with("
                    + type.getSimpleName()
                    + ".class, ...)" + (fallback == null ? "" : ", or declare one bean of that type"));
        }
        return type.cast(value);
    }
}
