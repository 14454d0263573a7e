package dev.validr.internal.plan;

import dev.validr.ValidationContext;
import dev.validr.internal.reflect.DeclarationException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The contents of a {@link ValidationContext}. */
public record Context(List<Class<?>> scenarios, Map<Class<?>, Object> values) {
    public static final Context NONE = new Context(List.of(), Map.of());

    public Context with(Class<?> type, Object value) {
        Map<Class<?>, Object> all = new HashMap<>(values);
        all.put(type, value);
        return new Context(scenarios, Map.copyOf(all));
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
        if (value == null) {
            throw new DeclarationException("A rule for " + payload.getClass().getName() + " is given a "
                    + type.getName()
                    + ", but the context has none: validate with ValidationContext.of().with(" + type.getSimpleName()
                    + ".class, ...)");
        }
        return type.cast(value);
    }
}
