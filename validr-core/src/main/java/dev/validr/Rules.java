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
 * Static factories for the rules that {@link Validation#rules()} returns.
 *
 * <pre><code>
 * {@literal @}Override
 * public List&lt;Rule&lt;Booking&gt;&gt; rules() {
 *     return List.of(
 *             field(Booking::guest, required(), maxLength(80)),
 *             ordered(Booking::from, Booking::to),
 *             requiredIf(Booking::vatNumber, Booking::business, true));
 * }
 * </code></pre>
 *
 * <p>Each getter must be a method reference, or come from {@link Getter#named}. A rule is skipped if a field that it
 * refers to could not be bound, for example because the client sent text for a number.
 */
@SuppressWarnings("varargs") // The arrays are only read.
public final class Rules {
    private Rules() {}

    /**
     * Applies checks to a field. Every failing check is reported, except that a failed {@code required()} skips the
     * checks after it.
     */
    @SafeVarargs
    public static <T, V> Rule<T> field(Getter<T, V> getter, Check<? super V>... checks) {
        return new Rule<>(RulePlan.Field.of(getter, checks));
    }

    /**
     * Applies checks to a public field or a computed value.
     *
     * @param name the field name under which errors are reported
     * @param function reads the value from the payload
     */
    @SafeVarargs
    public static <T, V> Rule<T> field(
            String name, Function<? super T, ? extends @Nullable V> function, Check<? super V>... checks) {
        return field(Getter.<T, V>named(name, function), checks);
    }

    /**
     * Requires two fields to be equal. Reports {@code equal_to} on {@code a} if they differ, or if only one of them is
     * absent.
     */
    public static <T, V> Rule<T> equalTo(Getter<T, V> a, Getter<T, V> b) {
        return new Rule<>(new RulePlan.Pair<>(Relation.EQUAL_TO, a, b));
    }

    /**
     * Requires two fields to differ. Reports {@code not_equal_to} on {@code a} if they are equal. Passes if either is
     * absent.
     */
    public static <T, V> Rule<T> notEqualTo(Getter<T, V> a, Getter<T, V> b) {
        return new Rule<>(new RulePlan.Pair<>(Relation.NOT_EQUAL_TO, a, b));
    }

    /** Requires {@code a <= b}. Reports {@code ordered} on {@code b} otherwise. Passes if either is absent. */
    public static <T, V extends Comparable<? super V>> Rule<T> ordered(Getter<T, V> a, Getter<T, V> b) {
        return new Rule<>(new RulePlan.Pair<>(Relation.ORDERED, b, a));
    }

    /**
     * Requires at least one of the fields to be present, as defined by {@link Checks#required}. Reports
     * {@code at_least_one_of} on the first field otherwise.
     *
     * @throws IllegalArgumentException if fewer than two fields are given
     */
    @SafeVarargs
    public static <T> Rule<T> atLeastOneOf(Getter<T, ?>... fields) {
        return new Rule<>(new RulePlan.Choice<>(false, List.of(fields)));
    }

    /**
     * Requires exactly one of the fields to be present, as defined by {@link Checks#required}. Reports
     * {@code exactly_one_of} on the first field otherwise.
     *
     * @throws IllegalArgumentException if fewer than two fields are given
     */
    @SafeVarargs
    public static <T> Rule<T> exactlyOneOf(Getter<T, ?>... fields) {
        return new Rule<>(new RulePlan.Choice<>(true, List.of(fields)));
    }

    /**
     * Makes {@code field} {@linkplain Checks#required required} if {@code other} has one of the given values. The error
     * code is {@code required}. If {@code other} is null, it matches none of the values.
     *
     * @throws IllegalArgumentException if no value is given, or one of them is null
     */
    @SafeVarargs
    public static <T, V> Rule<T> requiredIf(Getter<T, ?> field, Getter<T, V> other, V... values) {
        return new Rule<>(RulePlan.Required.of(RulePlan.Required.Kind.IF, field, other, values));
    }

    /**
     * Makes {@code field} {@linkplain Checks#required required} unless {@code other} has one of the given values. The
     * error code is {@code required}. If {@code other} is null, the field is required.
     *
     * @throws IllegalArgumentException if no value is given, or one of them is null
     */
    @SafeVarargs
    public static <T, V> Rule<T> requiredUnless(Getter<T, ?> field, Getter<T, V> other, V... values) {
        return new Rule<>(RulePlan.Required.of(RulePlan.Required.Kind.UNLESS, field, other, values));
    }

    /**
     * Makes {@code field} {@linkplain Checks#required required} if {@code other} is present, that is, if it would pass
     * {@code required()} itself. The error code is {@code required}.
     */
    public static <T> Rule<T> requiredWith(Getter<T, ?> field, Getter<T, ?> other) {
        return new Rule<>(new RulePlan.Required<>(RulePlan.Required.Kind.WITH, field, other, List.of()));
    }

    /**
     * Builds a rule from the value of a field.
     *
     * <pre>{@code
     * using(Order::currency, currency -> field(Order::amount, digits(9, currency.getDefaultFractionDigits())))
     * }</pre>
     *
     * <p>The rule runs only if the value would pass {@link Checks#required} and no earlier rule of this object has
     * reported an error on it, so put the field's own rules first.
     *
     * @param rule receives the field's value, never null, and returns the rule to apply
     */
    public static <T, V> Rule<T> using(Getter<T, V> field, Function<? super V, Rule<T>> rule) {
        return new Rule<>(new RulePlan.Using<T, V>(field, rule));
    }

    /**
     * Applies rules only if the cleaned payload satisfies a condition. The fields that the condition reads may be null.
     */
    @SafeVarargs
    public static <T> Rule<T> when(Predicate<? super T> condition, Rule<T>... rules) {
        return new Rule<>(new RulePlan.When<>(condition, List.of(rules)));
    }

    /** Applies rules only if the {@link ValidationContext} has the given scenario, or a subtype of it. */
    @SafeVarargs
    public static <T> Rule<T> on(Class<?> scenario, Rule<T>... rules) {
        return new Rule<>(new RulePlan.On<>(scenario, List.of(rules)));
    }

    /**
     * Builds a rule from a value in the {@link ValidationContext}, such as the current user. In Spring, the bean of
     * that type is used if the context has no such value. If there is neither, validation throws an exception.
     *
     * @param type the type under which the value was added to the context
     * @param rule receives the value and returns the rule to apply
     */
    public static <T, V> Rule<T> given(Class<V> type, Function<? super V, Rule<T>> rule) {
        return new Rule<>(new RulePlan.Given<T, V>(type, rule));
    }

    /**
     * Validates a field with an asynchronous test, such as a database lookup. The test starts after all other rules
     * have run, and only if the field is present and has no error. At most 16 tests of one validation run at a time. A
     * stage that completes exceptionally causes an exception, not a validation error.
     *
     * @param code the error code to report if the stage completes with false
     * @param test receives the field's value and returns a stage that completes with true if it is valid
     */
    public static <T, V> Rule<T> async(
            Getter<T, V> getter, String code, Function<? super V, ? extends CompletionStage<Boolean>> test) {
        return new Rule<>(new RulePlan.Async<T, V>(getter, code, test));
    }

    /**
     * Runs rules and logs their errors without rejecting the payload, so that a stricter rule can be tried in
     * production.
     *
     * <p>Each error is logged as a warning to the logger {@code dev.validr.logOnly}, at a limited rate. The entry has
     * the class, the field and the code, but never the value. An exception from one of the rules is logged with the
     * code {@code exception}. Other rules do not see these errors, and the generated schema omits these rules.
     */
    @SafeVarargs
    public static <T> Rule<T> logOnly(Rule<T>... rules) {
        return new Rule<>(new RulePlan.LogOnly<>(List.of(rules)));
    }

    /**
     * Creates a rule from your own code, which can read the whole payload and reports errors on one field.
     *
     * <pre>{@code
     * custom(Order::discount, (order, report) -> {
     *     if (order.discount() > order.total()) {
     *         report.add("exceeds_total");
     *     }
     * })
     * }</pre>
     *
     * <p>The code runs even if the field is null.
     *
     * @param field the field on which errors are reported
     * @param rule receives the cleaned payload and a {@link Report}. It calls {@link Report#add(String)} for each
     *     error, or {@link Report#check} to run an existing check. The rule passes if it adds no error.
     */
    public static <T> Rule<T> custom(Getter<T, ?> field, BiConsumer<? super T, Report> rule) {
        return new Rule<>(new RulePlan.Custom<>(field, rule));
    }

    /**
     * Returns a superclass's rules followed by those of a subclass. Use it when overriding {@code rules()}:
     * {@code return extend(super.rules(), Admin.class, ...)}.
     */
    @SafeVarargs
    public static <T, S extends T> List<Rule<T>> extend(List<Rule<T>> inherited, Class<S> subclass, Rule<S>... rules) {
        Objects.requireNonNull(subclass, "subclass");
        return ValidatorLists.join(inherited, rules);
    }
}
