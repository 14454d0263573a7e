package dev.validr;

import dev.validr.internal.checks.PredicateCheck;
import dev.validr.internal.checks.RelabeledCheck;
import dev.validr.internal.engine.Engine;
import dev.validr.internal.message.ErrorMessage;
import dev.validr.internal.plan.Descriptions;
import dev.validr.internal.value.Params;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A test of a single value. Null passes, except in checks for presence such as {@link Checks#required}. Checks are
 * immutable.
 *
 * <p>{@link Checks} has the built-in checks, and {@link #of(String, Predicate)} is enough for most custom ones. Extend
 * this class for a check that reports several error codes or inspects the elements of a collection.
 *
 * @param <V> the type of value that it can test
 */
public abstract class Check<V> implements Predicate<V> {
    /** Constructor for subclasses. */
    protected Check() {}

    /**
     * Creates a check from a predicate.
     *
     * @param code the error code to report if the predicate returns false
     * @param predicate returns true for a valid value; never called with null
     */
    public static <V> Check<V> of(String code, Predicate<? super V> predicate) {
        return of(code, Map.of(), predicate);
    }

    /**
     * Like {@link #of(String, Predicate)}, with parameters that are included in each error and replace the placeholders
     * in its message.
     */
    public static <V> Check<V> of(String code, Map<String, ?> params, Predicate<? super V> predicate) {
        return new PredicateCheck<>(ErrorMessage.requireCode(code), Params.copyOf(params), predicate);
    }

    /** Checks a non-null value, and adds any errors to the report. */
    protected abstract void check(V value, Report report);

    /** Called instead of {@link #check} if the value is null. By default it adds no error. */
    protected void checkAbsent(Report report) {}

    /** Describes what this check requires. Used to generate schemas and the message of {@link Checks#not}. */
    public Description describe() {
        return Descriptions.UNKNOWN;
    }

    /**
     * Returns a copy of this check that reports the given error code. The message is unchanged, unless the application
     * defines one for the new code.
     */
    public final Check<V> withCode(String code) {
        return new RelabeledCheck<>(this, ErrorMessage.requireCode(code), null);
    }

    /**
     * Returns a copy of this check with the given message. Placeholders such as {@code {min}} are replaced with the
     * error's parameters.
     */
    public final Check<V> withMessage(String template) {
        return new RelabeledCheck<>(this, null, Objects.requireNonNull(template, "template"));
    }

    /** Returns whether the value passes this check. */
    @Override
    public boolean test(@Nullable V value) {
        return Engine.DEFAULT.failure(value, this) == null;
    }

    /**
     * Validates a single value that is not part of a payload. If the value is null and passes, the valid result
     * contains null.
     */
    public final <S extends @Nullable V> ValidationResult<S> validate(S value) {
        return Engine.DEFAULT.check(value, this);
    }

    /**
     * Returns the value if it passes this check. Call this in a constructor to define a type that cannot have invalid
     * instances.
     *
     * @throws ValidationException if the value fails the check, or with the code {@code required} if it is null
     */
    public final <S extends V> S require(@Nullable S value) {
        if (value == null) {
            throw new ValidationException(Engine.DEFAULT.error(List.of(), ErrorMessage.of("required", Map.of())));
        }
        return validate(value).orThrow();
    }

    /**
     * A machine-readable description of what a check requires.
     *
     * @param name the kind of requirement, such as {@code length}; schema generation ignores names that it does not
     *     know
     * @param params its parameters, such as bounds or allowed values
     * @param parts the descriptions of the checks that it is composed of
     */
    public record Description(String name, Map<String, Object> params, List<Description> parts) {

        /** Creates a description with copies of {@code params} and {@code parts}. */
        public Description {
            params = Params.copyOf(params);
            parts = List.copyOf(parts);
        }

        /** Creates a description whose parts are the descriptions of the given checks. */
        public static Description of(String name, Map<String, Object> params, Check<?>... parts) {
            return new Description(
                    name, params, Arrays.stream(parts).map(Check::describe).toList());
        }
    }
}
