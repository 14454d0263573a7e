package dev.validr;

import dev.validr.internal.checks.CompositeChecks;
import dev.validr.internal.checks.CountCheck;
import dev.validr.internal.checks.MemberCheck;
import dev.validr.internal.checks.NumberChecks;
import dev.validr.internal.checks.PresenceCheck;
import dev.validr.internal.checks.RangeCheck;
import dev.validr.internal.checks.TextChecks;
import dev.validr.internal.checks.TimeCheck;
import dev.validr.internal.value.Patterns;
import java.time.temporal.TemporalAccessor;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Static factories for the built-in checks. For text formats such as email addresses, see
 * {@link dev.validr.formats.Formats}; for the elements of collections, see {@link dev.validr.collections.Quantifiers}.
 *
 * <pre><code>
 * {@literal @}Override
 * public List&lt;Rule&lt;Product&gt;&gt; rules() {
 *     return List.of(
 *             field(Product::name, required(), length(2, 80)),
 *             field(Product::price, required(), positive(), digits(7, 2)));
 * }
 * </code></pre>
 *
 * <p>Null passes every check except {@link #required}, {@link #notNull} and {@link #accepted}. The error code is the
 * method's name in snake case, unless the method documents another. Numbers of different types are compared exactly.
 */
@SuppressWarnings("varargs") // The arrays are only read.
public final class Checks {
    private Checks() {}

    /**
     * Rejects null, blank text, and an empty collection, map or array, also inside a wrapper such as {@code Optional}.
     * If it fails, the field's later checks are skipped.
     */
    public static Check<Object> required() {
        return PresenceCheck.REQUIRED;
    }

    /** Rejects only null and an empty wrapper, such as an empty {@code Optional}; fails with {@code required}. */
    public static Check<Object> notNull() {
        return PresenceCheck.NOT_NULL;
    }

    /** Requires null or an empty wrapper. */
    public static Check<Object> absent() {
        return PresenceCheck.ABSENT;
    }

    /** Requires true, as for a checkbox that must be ticked. Rejects null. */
    public static Check<Boolean> accepted() {
        return PresenceCheck.ACCEPTED;
    }

    /**
     * Requires {@code min} to {@code max} code points, inclusive; fails with {@code length_min} or {@code length_max}.
     */
    public static Check<CharSequence> length(int min, int max) {
        return new CountCheck.Length(min, max);
    }

    /** Requires exactly {@code length} code points; fails with {@code length_eq}. */
    public static Check<CharSequence> length(int length) {
        return CountCheck.exactLength(length, true);
    }

    /** Rejects text of exactly {@code length} code points; fails with {@code length_ne}. */
    public static Check<CharSequence> lengthNot(int length) {
        return CountCheck.exactLength(length, false);
    }

    /** Requires at least {@code min} code points; fails with {@code length_min}. */
    public static Check<CharSequence> minLength(int min) {
        return length(min, CountCheck.OPEN);
    }

    /** Requires at most {@code max} code points; fails with {@code length_max}. */
    public static Check<CharSequence> maxLength(int max) {
        return length(0, max);
    }

    /**
     * Requires {@code min} to {@code max} elements, inclusive; fails with {@code size_min} or {@code size_max}. For
     * text, use {@link #length(int, int)}.
     */
    public static Check<Iterable<?>> size(int min, int max) {
        return new CountCheck.Size(min, max);
    }

    /** Requires at least {@code min} elements; fails with {@code size_min}. For text, use {@link #minLength}. */
    public static Check<Iterable<?>> minSize(int min) {
        return size(min, CountCheck.OPEN);
    }

    /**
     * Requires at most {@code max} elements; fails with {@code size_max}. Unlike {@code @Size}, it does not compile for
     * text: use {@link #maxLength}.
     */
    public static Check<Iterable<?>> maxSize(int max) {
        return size(0, max);
    }

    /** Requires a number within inclusive bounds. A null or infinite bound means no limit. Rejects NaN. */
    public static Check<Number> range(@Nullable Number min, @Nullable Number max) {
        return new RangeCheck(min, max);
    }

    /** Requires a number of at least {@code min}; fails with {@code range}. */
    public static Check<Number> min(Number min) {
        return range(Objects.requireNonNull(min, "min"), null);
    }

    /** Requires a number of at most {@code max}; fails with {@code range}. */
    public static Check<Number> max(Number max) {
        return range(null, Objects.requireNonNull(max, "max"));
    }

    /** Requires a number greater than {@code min}. */
    public static Check<Number> greaterThan(Number min) {
        return NumberChecks.greaterThan(min);
    }

    /** Requires a number less than {@code max}. */
    public static Check<Number> lessThan(Number max) {
        return NumberChecks.lessThan(max);
    }

    /**
     * Requires a number less than {@code min} or greater than {@code max}. With a null bound only the other applies:
     * {@code outside(null, 0)} requires a number greater than 0.
     */
    public static Check<Number> outside(@Nullable Number min, @Nullable Number max) {
        return NumberChecks.outside(min, max);
    }

    /** Requires a number of degrees from -90 to 90. */
    public static Check<Number> latitude() {
        return NumberChecks.LATITUDE;
    }

    /** Requires a number of degrees from -180 to 180. */
    public static Check<Number> longitude() {
        return NumberChecks.LONGITUDE;
    }

    /** Requires a number greater than zero. */
    public static Check<Number> positive() {
        return NumberChecks.POSITIVE;
    }

    /** Requires a number less than zero. */
    public static Check<Number> negative() {
        return NumberChecks.NEGATIVE;
    }

    /** Rejects NaN and infinity. */
    public static Check<Number> finite() {
        return NumberChecks.FINITE;
    }

    /** Requires an even integer. */
    public static Check<Number> even() {
        return NumberChecks.EVEN;
    }

    /** Requires an odd integer. */
    public static Check<Number> odd() {
        return NumberChecks.ODD;
    }

    /** Requires an integer multiple of a positive factor. Uses decimal arithmetic, so 0.3 is a multiple of 0.1. */
    public static Check<Number> multipleOf(Number factor) {
        return NumberChecks.multipleOf(factor);
    }

    /**
     * Allows at most {@code integer} digits before the decimal point and {@code fraction} digits after it. Trailing
     * zeros after the point are not counted.
     */
    public static Check<Number> digits(int integer, int fraction) {
        return NumberChecks.digits(integer, fraction);
    }

    /**
     * Requires one of the given values; fails with {@code in}, and the error lists them. Numbers are compared by
     * numeric value.
     */
    @SafeVarargs
    public static <V> Check<V> oneOf(V... values) {
        return new MemberCheck<>(List.of(values), true);
    }

    /**
     * Requires one of the values in a collection; fails with {@code in}. The collection is not copied. Use a
     * {@code Set} for many values, because a list is searched linearly.
     */
    public static <V> Check<V> oneOf(Collection<? extends V> values) {
        return new MemberCheck<>(values, true);
    }

    /**
     * Rejects the given values; fails with {@code not_in}. The error does not list them, because that would reveal the
     * rejected value.
     */
    @SafeVarargs
    public static <V> Check<V> notOneOf(V... values) {
        return new MemberCheck<>(List.of(values), false);
    }

    /**
     * Rejects the values in a collection; fails with {@code not_in}. The collection is not copied. Use a {@code Set}
     * for many values, because a list is searched linearly.
     */
    public static <V> Check<V> notOneOf(Collection<? extends V> values) {
        return new MemberCheck<>(values, false);
    }

    /** Requires the value to contain the given text, case-sensitively. */
    public static Check<CharSequence> contains(String text) {
        return TextChecks.having("contains", text, String::contains);
    }

    /** Requires the value to start with the given text. */
    public static Check<CharSequence> startsWith(String text) {
        return TextChecks.having("starts_with", text, String::startsWith);
    }

    /** Requires the value to end with the given text. */
    public static Check<CharSequence> endsWith(String text) {
        return TextChecks.having("ends_with", text, String::endsWith);
    }

    /**
     * Requires the whole value to match a regular expression; fails with {@code pattern}. It also fails if matching
     * takes too many steps or too much stack space.
     */
    public static Check<CharSequence> matches(String regex) {
        return matches(Patterns.compile(regex));
    }

    /** Like {@link #matches(String)}, for a compiled pattern, which may have flags. */
    public static Check<CharSequence> matches(Pattern pattern) {
        return TextChecks.matches(Objects.requireNonNull(pattern, "pattern"));
    }

    /** Rejects control characters, including tabs and line breaks; fails with {@code non_control_character}. */
    public static Check<CharSequence> noControlCharacters() {
        return TextChecks.NO_CONTROL_CHARACTERS;
    }

    /** Requires one or more letters, of any script, and no other characters. */
    public static Check<CharSequence> alphabetic() {
        return TextChecks.ALPHABETIC;
    }

    /** Requires one or more letters or digits, of any script, and no other characters. */
    public static Check<CharSequence> alphanumeric() {
        return TextChecks.ALPHANUMERIC;
    }

    /** Requires one or more ASCII digits, and no other characters. */
    public static Check<CharSequence> numeric() {
        return TextChecks.NUMERIC;
    }

    /**
     * Requires a date or time in the past, according to the {@linkplain Validr.Builder#clock configured clock}. It is
     * compared at the value's own precision, so today's date is not in the past.
     */
    public static Check<TemporalAccessor> past() {
        return TimeCheck.PAST;
    }

    /** Like {@link #past}, but also accepts the present. */
    public static Check<TemporalAccessor> pastOrPresent() {
        return TimeCheck.PAST_OR_PRESENT;
    }

    /**
     * Requires a date or time in the future, according to the {@linkplain Validr.Builder#clock configured clock}. It is
     * compared at the value's own precision, so today's date is not in the future.
     */
    public static Check<TemporalAccessor> future() {
        return TimeCheck.FUTURE;
    }

    /** Like {@link #future}, but also accepts the present. */
    public static Check<TemporalAccessor> futureOrPresent() {
        return TimeCheck.FUTURE_OR_PRESENT;
    }

    /** Requires a value earlier than the limit. Values with an offset or a zone are compared as instants. */
    public static <V extends TemporalAccessor & Comparable<? super V>> Check<V> before(V limit) {
        return TimeCheck.beyond("before", limit, -1);
    }

    /** Requires a value later than the limit. Values with an offset or a zone are compared as instants. */
    public static <V extends TemporalAccessor & Comparable<? super V>> Check<V> after(V limit) {
        return TimeCheck.beyond("after", limit, 1);
    }

    /** Combines several checks into one. They run as they would in {@link Rules#field}, and report their own errors. */
    @SafeVarargs
    public static <V> Check<V> allOf(Check<? super V>... checks) {
        return new CompositeChecks.All<>(checks, false);
    }

    /** Runs checks in order and stops at the first failure, so that each can rely on those before it. */
    @SafeVarargs
    public static <V> Check<V> inOrder(Check<? super V>... checks) {
        return new CompositeChecks.All<>(checks, true);
    }

    /** Requires at least one of the checks to pass. The error message joins their messages with "or". */
    @SafeVarargs
    public static <V> Check<V> anyOf(Check<? super V>... checks) {
        return new CompositeChecks.Any<>(checks, false);
    }

    /** Requires exactly one of the checks to pass. */
    @SafeVarargs
    public static <V> Check<V> xor(Check<? super V>... checks) {
        return new CompositeChecks.Any<>(checks, true);
    }

    /** Requires the given check to fail. Null still passes. */
    public static <V> Check<V> not(Check<? super V> check) {
        return CompositeChecks.not(check);
    }

    /** Applies a check only to values that satisfy the condition. */
    public static <V> Check<V> ifThen(Predicate<? super V> condition, Check<? super V> then) {
        return CompositeChecks.ifThen(condition, then, null);
    }

    /** Applies {@code then} to values that satisfy the condition, and {@code otherwise} to the rest. */
    public static <V> Check<V> ifThen(
            Predicate<? super V> condition, Check<? super V> then, Check<? super V> otherwise) {
        return CompositeChecks.ifThen(condition, then, Objects.requireNonNull(otherwise, "otherwise"));
    }

    /** Applies checks to the value inside an {@code Optional}. An empty {@code Optional} passes. */
    @SafeVarargs
    public static <V> Check<Optional<? extends V>> ifPresent(Check<? super V>... checks) {
        return CompositeChecks.ifPresent(checks);
    }
}
