package dev.validr;

import dev.validr.internal.engine.Engine;
import dev.validr.internal.engine.Scope;
import java.util.List;
import java.util.concurrent.CompletionStage;

/**
 * Implemented by a payload class to declare how it is cleaned and which rules it must satisfy.
 *
 * <pre><code>
 * public record SignUp(String email, String password) implements Validation&lt;SignUp&gt; {
 *     {@literal @}Override
 *     public List&lt;Modifier&lt;SignUp&gt;&gt; modifiers() {
 *         return List.of(modify(SignUp::email, trim(), lowercase()));
 *     }
 *
 *     {@literal @}Override
 *     public List&lt;Rule&lt;SignUp&gt;&gt; rules() {
 *         return List.of(
 *                 field(SignUp::email, required(), Formats.email()),
 *                 field(SignUp::password, required(), minLength(15)));
 *     }
 * }
 * </code></pre>
 *
 * <p>The static methods come from {@link Modifiers}, {@link Rules} and {@link Checks}.
 *
 * <p>Both methods are called before the payload has been validated, so any field may be null. Write a condition with
 * {@link Rules#when} rather than with an {@code if} statement. The methods may depend on {@code this} or on the current
 * date: validr reuses a returned list only if the method's bytecode shows that it is always the same.
 *
 * @param <T> the implementing class
 */
public interface Validation<T> {
    /**
     * Returns the modifiers that clean this payload, in the order in which they run; by default, none. The modifiers of
     * the whole object graph run before any rule.
     */
    default List<Modifier<T>> modifiers() {
        return List.of();
    }

    /** Returns the rules that the cleaned payload must satisfy; by default, none. Errors are reported in this order. */
    default List<Rule<T>> rules() {
        return List.of();
    }

    /**
     * Cleans and validates this payload and all the objects nested in it. A record is cleaned by copying it; a bean is
     * changed in place.
     *
     * @return the cleaned payload, or its errors
     */
    @SuppressWarnings("unchecked") // T is the implementing class.
    default ValidationResult<T> validate() {
        return Engine.DEFAULT.validate((T) this, Scope.WHOLE);
    }

    /** Like {@link #validate()}, with the scenarios and values of the given context. */
    @SuppressWarnings("unchecked") // T is the implementing class.
    default ValidationResult<T> validate(ValidationContext context) {
        return Engine.DEFAULT.validate((T) this, Scope.of(context.context));
    }

    /** Like {@link #validate()}, but does not block while {@linkplain Rules#async async rules} run. */
    default CompletionStage<ValidationResult<T>> validateAsync() {
        return validateAsync(ValidationContext.of());
    }

    /** Like {@link #validateAsync()}, with the scenarios and values of the given context. */
    @SuppressWarnings("unchecked") // T is the implementing class.
    default CompletionStage<ValidationResult<T>> validateAsync(ValidationContext context) {
        return Engine.DEFAULT.validateAsync((T) this, Scope.of(context.context));
    }
}
