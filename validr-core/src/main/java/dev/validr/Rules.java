package dev.validr;

import dev.validr.internal.Values;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The rules that a payload can list. Each getter is a method reference, or comes from {@link Getter#named}. A rule is
 * skipped if a field that it names failed to bind.
 */
@SuppressWarnings("varargs") // The arrays are only read.
public final class Rules {
    private Rules() {}

    /** Checks a field. Each failing check is reported, but a failed {@code required} skips those after it. */
    @SafeVarargs
    public static <T, V> Rule<T> field(Getter<T, V> getter, Check<? super V>... checks) {
        return FieldRule.of(getter, checks);
    }

    /** Checks a public field or a computed value, under the given name. */
    @SafeVarargs
    public static <T, V> Rule<T> field(
            String name, Function<? super T, ? extends @Nullable V> function, Check<? super V>... checks) {
        return FieldRule.of(Getter.<T, V>named(name, function), checks);
    }

    /** Fails on {@code a} with {@code equal_to} unless it equals {@code b}; also where just one is absent. */
    public static <T, V> Rule<T> equalTo(Getter<T, V> a, Getter<T, V> b) {
        return new PairRule<T, V>(
                "equal_to", a, b, (x, y) -> Values.equal(x, y) || (Values.isAbsent(x) && Values.isAbsent(y)));
    }

    /** Fails on {@code a} with {@code not_equal_to} if it equals {@code b}; passes where either is absent. */
    public static <T, V> Rule<T> notEqualTo(Getter<T, V> a, Getter<T, V> b) {
        return new PairRule<T, V>("not_equal_to", a, b, (x, y) -> Values.isAbsent(x) || !Values.equal(x, y));
    }

    /** Fails on {@code b} with {@code ordered} unless {@code a <= b}; passes where either is absent. */
    public static <T, V extends Comparable<? super V>> Rule<T> ordered(Getter<T, V> a, Getter<T, V> b) {
        return new PairRule<T, V>(
                "ordered", b, a, (high, low) -> high == null || low == null || Values.inOrder(low, high));
    }

    /** Fails on the first field with {@code at_least_one_of} unless one of them would pass {@code required}. */
    @SafeVarargs
    public static <T> Rule<T> atLeastOneOf(Getter<T, ?>... fields) {
        return new ChoiceRule<>(false, List.of(fields));
    }

    /** Fails on the first field with {@code exactly_one_of} unless just one of them would pass {@code required}. */
    @SafeVarargs
    public static <T> Rule<T> exactlyOneOf(Getter<T, ?>... fields) {
        return new ChoiceRule<>(true, List.of(fields));
    }

    /** Applies rules only if the cleaned payload meets a condition. */
    @SafeVarargs
    public static <T> Rule<T> when(Predicate<? super T> condition, Rule<T>... rules) {
        Objects.requireNonNull(condition, "condition");
        return new Rule<>() {
            @Override
            void apply(T payload, Report report) {
                if (condition.test(payload)) {
                    Checker.apply(Arrays.asList(rules), payload, report);
                }
            }
        };
    }

    /** A rule that sees the whole payload and adds errors to one field, which may be null. */
    public static <T> Rule<T> custom(Getter<T, ?> field, BiConsumer<? super T, Report> rule) {
        NamedGetter.verify(field);
        Objects.requireNonNull(rule, "rule");
        return new Rule<>() {
            @Override
            void apply(T payload, Report report) {
                if (report.moveTo(field)) {
                    rule.accept(payload, report);
                }
            }
        };
    }

    /** A superclass's rules followed by a subclass's own: {@code extend(super.rules(), Admin.class, ...)}. */
    @SafeVarargs
    public static <T, S extends T> List<Rule<T>> extend(List<Rule<T>> inherited, Class<S> subclass, Rule<S>... rules) {
        List<Rule<T>> all = new ArrayList<>(inherited);
        for (Rule<S> rule : rules) {
            all.add(new Rule<>() {
                @Override
                void apply(T payload, Report report) {
                    rule.apply(subclass.cast(payload), report);
                }

                @Override
                Check.Description describe() {
                    return rule.describe();
                }
            });
        }
        return Collections.unmodifiableList(all);
    }
}
