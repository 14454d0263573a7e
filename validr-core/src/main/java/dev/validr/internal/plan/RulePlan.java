package dev.validr.internal.plan;

import dev.validr.Check;
import dev.validr.Getter;
import dev.validr.Report;
import dev.validr.Rule;
import dev.validr.internal.checks.CompositeChecks;
import dev.validr.internal.checks.PresenceCheck;
import dev.validr.internal.checks.Relation;
import dev.validr.internal.message.ErrorMessage;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A rule as data. The interpreter runs it, and the schema reads it. */
public sealed interface RulePlan<T> {
    /** The getters of all that the rule reads. Empty if that is not known, or if it only holds other rules. */
    default List<Getter<T, ?>> getters() {
        return List.of();
    }

    /** The names of the fields that the rule reads. Null if they are not known, as for a computed field. */
    default @Nullable List<String> fieldsRead() {
        return getters().isEmpty() || getters().stream().anyMatch(NamedGetter::isComputed)
                ? null
                : getters().stream().map(NamedGetter::name).toList();
    }

    /** Checks on one field. Up to two are kept in components, so that the JIT need not allocate the varargs array. */
    record Field<T, V>(Getter<T, V> getter, @Nullable Check<? super V> first, Check<? super V> last)
            implements RulePlan<T> {
        public static <T, V> RulePlan<T> of(Getter<T, V> getter, Check<? super V>[] checks) {
            Check<? super V> first = checks.length == 2 ? Objects.requireNonNull(checks[0], "check") : null;
            Check<? super V> last = checks.length == 2
                    ? checks[1]
                    : checks.length == 1 ? checks[0] : new CompositeChecks.All<V>(checks, false);
            if (NamedGetter.verify(getter)
                    && ((first != null && PresenceCheck.needsNull(first)) || PresenceCheck.needsNull(last))) {
                throw NamedGetter.accessor(getter).neverAbsent("required(), notNull() or absent()");
            }
            return new Field<>(getter, first, Objects.requireNonNull(last, "check"));
        }

        @Override
        public List<Getter<T, ?>> getters() {
            return List.of(getter);
        }
    }

    /** A relation between two fields. The error is on the first and names the other. */
    record Pair<T>(Relation relation, Getter<T, ?> getter, Getter<T, ?> other) implements RulePlan<T> {
        public Pair {
            NamedGetter.verify(getter);
            NamedGetter.verify(other);
        }

        @Override
        public List<Getter<T, ?>> getters() {
            return List.of(getter, other);
        }
    }

    /** A demand on how many of several fields are given. The error is on the first and names them all. */
    record Choice<T>(boolean justOne, List<Getter<T, ?>> getters) implements RulePlan<T> {
        public Choice {
            if (getters.size() < 2) {
                throw new IllegalArgumentException("A choice needs two fields or more: use required() for one");
            }
            getters.forEach(getter -> NamedGetter.requireNullable(getter, "atLeastOneOf or exactlyOneOf"));
        }
    }

    record When<T>(Predicate<? super T> condition, List<Rule<T>> rules) implements RulePlan<T> {
        public When {
            Objects.requireNonNull(condition, "condition");
        }
    }

    record Custom<T>(Getter<T, ?> getter, BiConsumer<? super T, Report> rule) implements RulePlan<T> {
        public Custom {
            NamedGetter.verify(getter);
            Objects.requireNonNull(rule, "rule");
        }
    }

    record On<T>(Class<?> scenario, List<Rule<T>> rules) implements RulePlan<T> {
        public On {
            Objects.requireNonNull(scenario, "scenario");
        }
    }

    record Given<T, V>(Class<V> type, Function<? super V, Rule<T>> rule) implements RulePlan<T> {
        public Given {
            Objects.requireNonNull(type, "type");
            Objects.requireNonNull(rule, "rule");
        }
    }

    record Async<T, V>(Getter<T, V> getter, String code, Function<? super V, ? extends CompletionStage<Boolean>> test)
            implements RulePlan<T> {
        public Async {
            NamedGetter.verify(getter);
            ErrorMessage.requireCode(code);
            Objects.requireNonNull(test, "test");
        }

        @Override
        public List<Getter<T, ?>> getters() {
            return List.of(getter);
        }
    }
}
