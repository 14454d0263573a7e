package dev.validr.internal.plan;

import dev.validr.Getter;
import dev.validr.Modifier;
import dev.validr.internal.checks.ListSteps;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A modifier as data. The interpreter runs it, and the schema reads it. */
public sealed interface ModifierPlan<T> {
    /** The field that it changes; null if it may change any. */
    default @Nullable Getter<T, ?> getter() {
        return null;
    }
    /** Steps on one field. Up to two are kept in components, so that the JIT need not allocate the varargs array. */
    record Steps<T, V>(
            Getter<T, V> getter,
            Function<? super V, ? extends @Nullable V> first,
            @Nullable Function<? super V, ? extends @Nullable V> second)
            implements ModifierPlan<T> {
        public static <T, V> ModifierPlan<T> of(
                Getter<T, V> getter, Function<? super V, ? extends @Nullable V>[] steps) {
            NamedGetter.verify(getter);
            return steps.length == 1 || steps.length == 2
                    ? new Steps<T, V>(
                            getter,
                            Objects.requireNonNull(steps[0], "step"),
                            steps.length == 2 ? Objects.requireNonNull(steps[1], "step") : null)
                    : new Steps<T, V>(getter, ListSteps.<V>chain(steps), null);
        }
    }

    /** A step on each element of a collection. */
    record Each<T, V>(Getter<T, ? extends Collection<V>> getter, Function<V, @Nullable V> step)
            implements ModifierPlan<T> {
        public Each {
            NamedGetter.verify(getter);
        }
    }

    record Default<T, V>(Getter<T, V> getter, V value) implements ModifierPlan<T> {
        public Default {
            Objects.requireNonNull(value, "value");
            NamedGetter.requireNullable(getter, "defaultTo");
        }
    }

    /** Trims the text in every field but these. */
    record TrimAll<T>(List<Getter<T, ?>> except) implements ModifierPlan<T> {
        public TrimAll {
            except.forEach(NamedGetter::verify);
        }
    }

    record Transform<T>(UnaryOperator<T> function) implements ModifierPlan<T> {
        public Transform {
            Objects.requireNonNull(function, "function");
        }
    }

    record On<T>(Class<?> scenario, List<Modifier<T>> modifiers) implements ModifierPlan<T> {
        public On {
            Objects.requireNonNull(scenario, "scenario");
        }
    }
}
