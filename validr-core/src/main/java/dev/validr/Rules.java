package dev.validr;

import dev.validr.internal.checks.Relation;
import dev.validr.internal.plan.RulePlan;
import dev.validr.internal.plan.ValidatorLists;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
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
        return new Rule<>(RulePlan.Field.of(getter, checks));
    }

    /** Checks a public field or a computed value, under the given name. */
    @SafeVarargs
    public static <T, V> Rule<T> field(
            String name, Function<? super T, ? extends @Nullable V> function, Check<? super V>... checks) {
        return field(Getter.<T, V>named(name, function), checks);
    }

    /** Fails on {@code a} with {@code equal_to} unless it equals {@code b}; also where just one is absent. */
    public static <T, V> Rule<T> equalTo(Getter<T, V> a, Getter<T, V> b) {
        return new Rule<>(new RulePlan.Pair<>(Relation.EQUAL_TO, a, b));
    }

    /** Fails on {@code a} with {@code not_equal_to} if it equals {@code b}; passes where either is absent. */
    public static <T, V> Rule<T> notEqualTo(Getter<T, V> a, Getter<T, V> b) {
        return new Rule<>(new RulePlan.Pair<>(Relation.NOT_EQUAL_TO, a, b));
    }

    /** Fails on {@code b} with {@code ordered} unless {@code a <= b}; passes where either is absent. */
    public static <T, V extends Comparable<? super V>> Rule<T> ordered(Getter<T, V> a, Getter<T, V> b) {
        return new Rule<>(new RulePlan.Pair<>(Relation.ORDERED, b, a));
    }

    /** Fails on the first field with {@code at_least_one_of} unless one of them would pass {@code required}. */
    @SafeVarargs
    public static <T> Rule<T> atLeastOneOf(Getter<T, ?>... fields) {
        return new Rule<>(new RulePlan.Choice<>(false, List.of(fields)));
    }

    /** Fails on the first field with {@code exactly_one_of} unless just one of them would pass {@code required}. */
    @SafeVarargs
    public static <T> Rule<T> exactlyOneOf(Getter<T, ?>... fields) {
        return new Rule<>(new RulePlan.Choice<>(true, List.of(fields)));
    }

    /**
     * Fails on a field with {@code required} if another field has one of the values, and the field would not pass {@link
     * Checks#required}. The other field may be null, which is none of the values.
     */
    @SafeVarargs
    public static <T, V> Rule<T> requiredIf(Getter<T, ?> field, Getter<T, V> other, V... values) {
        return new Rule<>(RulePlan.Required.of(RulePlan.Required.Kind.IF, field, other, values));
    }

    /** As {@link #requiredIf}, but the field is required unless the other has one of the values. So it is if that is null. */
    @SafeVarargs
    public static <T, V> Rule<T> requiredUnless(Getter<T, ?> field, Getter<T, V> other, V... values) {
        return new Rule<>(RulePlan.Required.of(RulePlan.Required.Kind.UNLESS, field, other, values));
    }

    /** Fails on a field with {@code required} if another field would pass {@link Checks#required} and it would not. */
    public static <T> Rule<T> requiredWith(Getter<T, ?> field, Getter<T, ?> other) {
        return new Rule<>(new RulePlan.Required<>(RulePlan.Required.Kind.WITH, field, other, List.of()));
    }

    /**
     * Makes a rule from the value of a field. It runs only if that value would pass {@link Checks#required} and no
     * earlier rule of this object has failed it, so list the field's own rules first.
     */
    public static <T, V> Rule<T> using(Getter<T, V> field, Function<? super V, Rule<T>> rule) {
        return new Rule<>(new RulePlan.Using<T, V>(field, rule));
    }

    /** Applies rules only if the cleaned payload meets a condition. */
    @SafeVarargs
    public static <T> Rule<T> when(Predicate<? super T> condition, Rule<T>... rules) {
        return new Rule<>(new RulePlan.When<>(condition, List.of(rules)));
    }

    /** Applies rules only in a scenario, or in a subtype of it. */
    @SafeVarargs
    public static <T> Rule<T> on(Class<?> scenario, Rule<T>... rules) {
        return new Rule<>(new RulePlan.On<>(scenario, List.of(rules)));
    }

    /** Makes a rule from a value of the {@link ValidationContext}. It throws if the context has no such value. */
    public static <T, V> Rule<T> given(Class<V> type, Function<? super V, Rule<T>> rule) {
        return new Rule<>(new RulePlan.Given<T, V>(type, rule));
    }

    /**
     * Fails a field with {@code code} where the stage gives false. The test starts after all other rules, if the field
     * is present and has not failed, and at most 16 run at a time. A stage that fails is an exception, not an error.
     */
    public static <T, V> Rule<T> async(
            Getter<T, V> getter, String code, Function<? super V, ? extends CompletionStage<Boolean>> test) {
        return new Rule<>(new RulePlan.Async<T, V>(getter, code, test));
    }

    /**
     * Runs rules without ever refusing the payload, so that a stricter rule can be tried in production. Each error is
     * logged as a warning to {@code dev.validr.logOnly}, with the class, the field and the code but never the value, and
     * at a limited rate. An exception from one of the rules is logged with the code {@code exception}. Other rules do not
     * see these errors, and the schema leaves the rules out.
     */
    @SafeVarargs
    public static <T> Rule<T> logOnly(Rule<T>... rules) {
        return new Rule<>(new RulePlan.LogOnly<>(List.of(rules)));
    }

    /** A rule that sees the whole payload and adds errors to one field, which may be null. */
    public static <T> Rule<T> custom(Getter<T, ?> field, BiConsumer<? super T, Report> rule) {
        return new Rule<>(new RulePlan.Custom<>(field, rule));
    }

    /** A superclass's rules followed by a subclass's own: {@code extend(super.rules(), Admin.class, ...)}. */
    @SafeVarargs
    public static <T, S extends T> List<Rule<T>> extend(List<Rule<T>> inherited, Class<S> subclass, Rule<S>... rules) {
        Objects.requireNonNull(subclass, "subclass");
        return ValidatorLists.join(inherited, rules);
    }
}
