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
 * A test of one value. Null passes, unless the check is one for presence. Checks are immutable.
 *
 * <p>Most checks of your own need only {@link #of}. Extend this class for one that gives several codes or looks at
 * elements, as the built-in ones do.
 *
 * @param <V> the type of value that it can test
 */
public abstract class Check<V> implements Predicate<V> {
    /** For subclasses. */
    protected Check() {}

    /** A check that fails with {@code code} where the predicate is false. The predicate is never handed null. */
    public static <V> Check<V> of(String code, Predicate<? super V> predicate) {
        return of(code, Map.of(), predicate);
    }

    /** A check whose errors carry params, which also fill the slots of its message. */
    public static <V> Check<V> of(String code, Map<String, ?> params, Predicate<? super V> predicate) {
        return new PredicateCheck<>(ErrorMessage.requireCode(code), Params.copyOf(params), predicate);
    }

    /** Adds to the report what is wrong with a value, which is not null. */
    protected abstract void check(V value, Report report);

    /** Adds to the report what is wrong with null; by default, nothing. */
    protected void checkAbsent(Report report) {}

    /** What this check demands, for schemas and for the message of {@link Checks#not}. */
    public Description describe() {
        return Descriptions.UNKNOWN;
    }

    /** This check with another code. The message stays, unless the application has one for the new code. */
    public final Check<V> withCode(String code) {
        return new RelabeledCheck<>(this, ErrorMessage.requireCode(code), null);
    }

    /** This check with other text, whose slots such as {@code {min}} are filled from the params. */
    public final Check<V> withMessage(String template) {
        return new RelabeledCheck<>(this, null, Objects.requireNonNull(template, "template"));
    }

    /** Whether the value passes. */
    @Override
    public boolean test(@Nullable V value) {
        return Engine.DEFAULT.failure(value, this) == null;
    }

    /** Checks one value outside any payload. Where null passes, the valid result holds null. */
    public final <S extends @Nullable V> ValidationResult<S> validate(S value) {
        return Engine.DEFAULT.check(value, this);
    }

    /**
     * Returns the value if it passes. In a constructor, this makes a type whose invalid values cannot exist.
     *
     * @throws ValidationException if it fails; for null, with the code {@code required}
     */
    public final <S extends V> S require(@Nullable S value) {
        if (value == null) {
            throw new ValidationException(Engine.DEFAULT.error(List.of(), ErrorMessage.of("required", Map.of())));
        }
        return validate(value).orThrow();
    }

    /**
     * What a check demands, as data.
     *
     * @param name the name of the demand, such as {@code length}; a schema leaves out the names that it does not know
     * @param params its bounds and choices
     * @param parts the checks that it is made of
     */
    public record Description(String name, Map<String, Object> params, List<Description> parts) {

        /** Copies the params and the parts. */
        public Description {
            params = Params.copyOf(params);
            parts = List.copyOf(parts);
        }

        /** A description with the given checks as its parts. */
        public static Description of(String name, Map<String, Object> params, Check<?>... parts) {
            return new Description(
                    name, params, Arrays.stream(parts).map(Check::describe).toList());
        }
    }
}
