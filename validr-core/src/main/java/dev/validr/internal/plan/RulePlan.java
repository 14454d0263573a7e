package dev.validr.internal.plan;

import dev.validr.Check;
import dev.validr.Getter;
import dev.validr.Report;
import dev.validr.Rule;
import dev.validr.internal.checks.CompositeChecks;
import dev.validr.internal.checks.PresenceCheck;
import dev.validr.internal.checks.Relation;
import dev.validr.internal.checks.Values;
import dev.validr.internal.message.ErrorMessage;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A rule as data. The interpreter runs it, and the schema reads it. */
public sealed interface RulePlan<T> {
    /** The getters of what the rule reads, the rules inside it aside. Empty if there are none, or they are not known. */
    default List<Getter<T, ?>> getters() {
        return List.of();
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
                throw new IllegalArgumentException("atLeastOneOf and exactlyOneOf need at least two fields:"
                        + " use required() for a single field");
            }
            getters.forEach(getter -> NamedGetter.requireNullable(getter, "atLeastOneOf or exactlyOneOf"));
        }
    }

    /** A field that is required depending on another. The error is on the first. */
    record Required<T>(Kind kind, Getter<T, ?> getter, Getter<T, ?> other, List<Object> values) implements RulePlan<T> {
        public enum Kind {
            /** If the other field has one of the values. */
            IF,
            /** Unless the other field has one of the values. */
            UNLESS,
            /** If the other field is not missing. There are no values. */
            WITH
        }

        public Required {
            NamedGetter.requireNullable(getter, "requiredIf, requiredUnless or requiredWith");
            if (kind == Kind.WITH) {
                NamedGetter.requireNullable(other, "requiredWith");
            } else {
                NamedGetter.verify(other);
            }
        }

        public static <T> RulePlan<T> of(
                Kind kind, Getter<T, ?> getter, Getter<T, ?> other, @Nullable Object @Nullable [] values) {
            if (values == null || values.length == 0 || Arrays.asList(values).contains(null)) {
                throw new IllegalArgumentException("requiredIf and requiredUnless need at least one value for \""
                        + NamedGetter.name(other) + "\", none of them null: to depend on whether that field is present,"
                        + " use requiredWith or atLeastOneOf");
            }
            return new Required<>(kind, getter, other, List.of(values));
        }

        /** Whether the field is required, given the value of the other. */
        public boolean appliesTo(@Nullable Object otherValue) {
            if (kind == Kind.WITH) {
                return !Values.isMissing(otherValue);
            }
            boolean listed = false;
            for (int i = 0; i < values.size() && !listed; i++) {
                listed = Values.equal(otherValue, values.get(i));
            }
            return listed == (kind == Kind.IF);
        }

        @Override
        public List<Getter<T, ?>> getters() {
            return List.of(getter, other);
        }
    }

    /** A rule that is made from the value of a field. */
    record Using<T, V>(Getter<T, V> getter, Function<? super V, Rule<T>> rule) implements RulePlan<T> {
        public Using {
            NamedGetter.verify(getter);
            Objects.requireNonNull(rule, "rule");
        }

        @Override
        public List<Getter<T, ?>> getters() {
            return List.of(getter);
        }
    }

    /** A rule whose errors get another code or text. */
    record Relabeled<T>(
            RulePlan<T> rule,
            @Nullable String code,
            @Nullable String template) implements RulePlan<T> {}

    record When<T>(Predicate<? super T> condition, List<Rule<T>> rules) implements RulePlan<T> {
        public When {
            Objects.requireNonNull(condition, "condition");
        }
    }

    /** Rules whose errors are logged, and refuse nothing. */
    record LogOnly<T>(List<Rule<T>> rules) implements RulePlan<T> {}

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
