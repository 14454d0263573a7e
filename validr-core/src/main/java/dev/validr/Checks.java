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
 * The built-in checks. Null passes all but {@link #required}, {@link #notNull} and {@link #accepted}. An error's code
 * is the method's name in snake case, unless another is given here. Numbers compare exactly across types.
 */
@SuppressWarnings("varargs") // The arrays are only read.
public final class Checks {
    private Checks() {}

    /** Fails null, blank text and an empty collection, map or array, also in a wrapper; later checks are then skipped. */
    public static Check<Object> required() {
        return PresenceCheck.REQUIRED;
    }

    /** Fails only null and an empty wrapper, such as an {@code Optional}, with the code {@code required}. */
    public static Check<Object> notNull() {
        return PresenceCheck.NOT_NULL;
    }

    /** Fails anything but null and an empty wrapper. */
    public static Check<Object> absent() {
        return PresenceCheck.ABSENT;
    }

    /** Fails false and null, as for a box that must be ticked. */
    public static Check<Boolean> accepted() {
        return PresenceCheck.ACCEPTED;
    }

    /** Between {@code min} and {@code max} code points; fails with {@code length_min} or {@code length_max}. */
    public static Check<CharSequence> length(int min, int max) {
        return new CountCheck.Length(min, max);
    }

    /** Just so many code points; fails with {@code length_eq}. */
    public static Check<CharSequence> length(int length) {
        return CountCheck.exactLength(length, true);
    }

    /** Any other number of code points; fails with {@code length_ne}. */
    public static Check<CharSequence> lengthNot(int length) {
        return CountCheck.exactLength(length, false);
    }

    /** At least so many code points; fails with {@code length_min}. */
    public static Check<CharSequence> minLength(int min) {
        return length(min, CountCheck.OPEN);
    }

    /** At most so many code points; fails with {@code length_max}. */
    public static Check<CharSequence> maxLength(int max) {
        return length(0, max);
    }

    /** Between {@code min} and {@code max} elements; fails with {@code size_min} or {@code size_max}. For text, use {@link #length(int, int)}. */
    public static Check<Iterable<?>> size(int min, int max) {
        return new CountCheck.Size(min, max);
    }

    /** At least so many elements; fails with {@code size_min}. For text, use {@link #minLength}. */
    public static Check<Iterable<?>> minSize(int min) {
        return size(min, CountCheck.OPEN);
    }

    /** At most so many elements; fails with {@code size_max}. Unlike {@code @Size} it does not compile for text: use {@link #maxLength}. */
    public static Check<Iterable<?>> maxSize(int max) {
        return size(0, max);
    }

    /** Within inclusive bounds. A null or infinite bound is open. NaN fails. */
    public static Check<Number> range(@Nullable Number min, @Nullable Number max) {
        return new RangeCheck(min, max);
    }

    /** At least {@code min}; fails with {@code range}. */
    public static Check<Number> min(Number min) {
        return range(Objects.requireNonNull(min, "min"), null);
    }

    /** At most {@code max}; fails with {@code range}. */
    public static Check<Number> max(Number max) {
        return range(null, Objects.requireNonNull(max, "max"));
    }

    /** More than {@code min}. */
    public static Check<Number> greaterThan(Number min) {
        return NumberChecks.greaterThan(min);
    }

    /** Less than {@code max}. */
    public static Check<Number> lessThan(Number max) {
        return NumberChecks.lessThan(max);
    }

    /** Less than {@code min} or more than {@code max}. A null bound is open: {@code outside(null, 0)} is more than 0. */
    public static Check<Number> outside(@Nullable Number min, @Nullable Number max) {
        return NumberChecks.outside(min, max);
    }

    /** Degrees from -90 to 90. */
    public static Check<Number> latitude() {
        return NumberChecks.LATITUDE;
    }

    /** Degrees from -180 to 180. */
    public static Check<Number> longitude() {
        return NumberChecks.LONGITUDE;
    }

    /** More than zero. */
    public static Check<Number> positive() {
        return NumberChecks.POSITIVE;
    }

    /** Less than zero. */
    public static Check<Number> negative() {
        return NumberChecks.NEGATIVE;
    }

    /** Neither NaN nor infinite. */
    public static Check<Number> finite() {
        return NumberChecks.FINITE;
    }

    /** An even whole number. */
    public static Check<Number> even() {
        return NumberChecks.EVEN;
    }

    /** An odd whole number. */
    public static Check<Number> odd() {
        return NumberChecks.ODD;
    }

    /** A whole multiple of a positive factor, in decimal: 0.3 is a multiple of 0.1. */
    public static Check<Number> multipleOf(Number factor) {
        return NumberChecks.multipleOf(factor);
    }

    /** At most so many digits before and after the point. Trailing zeros after it do not count. */
    public static Check<Number> digits(int integer, int fraction) {
        return NumberChecks.digits(integer, fraction);
    }

    /** One of these values, numbers by value; fails with {@code in}, which lists them. */
    @SafeVarargs
    public static <V> Check<V> oneOf(V... values) {
        return new MemberCheck<>(List.of(values), true);
    }

    /** One of these values. The collection is not copied. Pass many values as a {@code Set}, since a list is searched. */
    public static <V> Check<V> oneOf(Collection<? extends V> values) {
        return new MemberCheck<>(values, true);
    }

    /** None of these values; fails with {@code not_in}, which does not list them, since the rejected value is one. */
    @SafeVarargs
    public static <V> Check<V> notOneOf(V... values) {
        return new MemberCheck<>(List.of(values), false);
    }

    /** None of these values. The collection is not copied. Pass many values as a {@code Set}, since a list is searched. */
    public static <V> Check<V> notOneOf(Collection<? extends V> values) {
        return new MemberCheck<>(values, false);
    }

    /** Has this text in it, in the same case. */
    public static Check<CharSequence> contains(String text) {
        return TextChecks.having("contains", text, String::contains);
    }

    /** Starts with this text. */
    public static Check<CharSequence> startsWith(String text) {
        return TextChecks.having("starts_with", text, String::startsWith);
    }

    /** Ends with this text. */
    public static Check<CharSequence> endsWith(String text) {
        return TextChecks.having("ends_with", text, String::endsWith);
    }

    /** Matches as a whole; fails with {@code pattern}, also where matching takes too many steps or too much stack. */
    public static Check<CharSequence> matches(String regex) {
        return matches(Patterns.compile(regex));
    }

    /** As {@link #matches(String)}, for a pattern with flags. */
    public static Check<CharSequence> matches(Pattern pattern) {
        return TextChecks.matches(Objects.requireNonNull(pattern, "pattern"));
    }

    /** No control character, not even a tab or a line break; fails with {@code non_control_character}. */
    public static Check<CharSequence> noControlCharacters() {
        return TextChecks.NO_CONTROL_CHARACTERS;
    }

    /** One letter or more, of any script, and nothing else. */
    public static Check<CharSequence> alphabetic() {
        return TextChecks.ALPHABETIC;
    }

    /** One letter or digit or more, of any script, and nothing else. */
    public static Check<CharSequence> alphanumeric() {
        return TextChecks.ALPHANUMERIC;
    }

    /** One ASCII digit or more, and nothing else. */
    public static Check<CharSequence> numeric() {
        return TextChecks.NUMERIC;
    }

    /** Before the present on the engine's clock, at the value's own precision: today is not past. */
    public static Check<TemporalAccessor> past() {
        return TimeCheck.PAST;
    }

    /** Not after the present. */
    public static Check<TemporalAccessor> pastOrPresent() {
        return TimeCheck.PAST_OR_PRESENT;
    }

    /** After the present on the engine's clock, at the value's own precision: today is not future. */
    public static Check<TemporalAccessor> future() {
        return TimeCheck.FUTURE;
    }

    /** Not before the present. */
    public static Check<TemporalAccessor> futureOrPresent() {
        return TimeCheck.FUTURE_OR_PRESENT;
    }

    /** Earlier than the limit. Values with an offset or a zone compare by their instant. */
    public static <V extends TemporalAccessor & Comparable<? super V>> Check<V> before(V limit) {
        return TimeCheck.beyond("before", limit, -1);
    }

    /** Later than the limit. Values with an offset or a zone compare by their instant. */
    public static <V extends TemporalAccessor & Comparable<? super V>> Check<V> after(V limit) {
        return TimeCheck.beyond("after", limit, 1);
    }

    /** Several checks as one, which act as they do on a field and give their own errors. */
    @SafeVarargs
    public static <V> Check<V> allOf(Check<? super V>... checks) {
        return new CompositeChecks.All<>(checks, false);
    }

    /** Several checks that stop at the first failure, so that a later one can rely on those before it. */
    @SafeVarargs
    public static <V> Check<V> inOrder(Check<? super V>... checks) {
        return new CompositeChecks.All<>(checks, true);
    }

    /** At least one of the checks. The message joins theirs with "or". */
    @SafeVarargs
    public static <V> Check<V> anyOf(Check<? super V>... checks) {
        return new CompositeChecks.Any<>(checks, false);
    }

    /** Just one of the checks. */
    @SafeVarargs
    public static <V> Check<V> xor(Check<? super V>... checks) {
        return new CompositeChecks.Any<>(checks, true);
    }

    /** The opposite of a check. Null still passes. */
    public static <V> Check<V> not(Check<? super V> check) {
        return CompositeChecks.not(check);
    }

    /** A check for the values that meet a condition. */
    public static <V> Check<V> ifThen(Predicate<? super V> condition, Check<? super V> then) {
        return CompositeChecks.ifThen(condition, then, null);
    }

    /** One check for the values that meet a condition, and another for the rest. */
    public static <V> Check<V> ifThen(
            Predicate<? super V> condition, Check<? super V> then, Check<? super V> otherwise) {
        return CompositeChecks.ifThen(condition, then, Objects.requireNonNull(otherwise, "otherwise"));
    }

    /** Checks on the content of an {@code Optional}. An empty one passes. */
    @SafeVarargs
    public static <V> Check<Optional<? extends V>> ifPresent(Check<? super V>... checks) {
        return CompositeChecks.ifPresent(checks);
    }
}
