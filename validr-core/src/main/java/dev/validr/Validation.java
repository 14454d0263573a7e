package dev.validr;

import dev.validr.internal.engine.Engine;
import dev.validr.internal.engine.Scope;
import java.util.List;
import java.util.concurrent.CompletionStage;

/**
 * A payload that lists how it is cleaned and what makes it valid.
 *
 * <p>The lists may depend on {@code this} or on the date, because a list is reused only if its code proves that it is
 * constant. Both methods are called before the payload has been validated, so any field may be null. Put a condition
 * in {@link Rules#when}, not in an {@code if}.
 *
 * @param <T> the implementing class
 */
public interface Validation<T> {
    /** How the payload is cleaned, in order. The modifiers of the whole object graph run before any rule. */
    default List<Modifier<T>> modifiers() {
        return List.of();
    }

    /** What the cleaned payload must meet, in the order in which errors are reported. */
    default List<Rule<T>> rules() {
        return List.of();
    }

    /** Cleans and checks this payload and all that it holds. A record is copied; a bean is changed in place. */
    @SuppressWarnings("unchecked") // T is the implementing class.
    default ValidationResult<T> validate() {
        return Engine.DEFAULT.validate((T) this, Scope.WHOLE);
    }

    /** The same in a context. */
    @SuppressWarnings("unchecked") // T is the implementing class.
    default ValidationResult<T> validate(ValidationContext context) {
        return Engine.DEFAULT.validate((T) this, Scope.of(context.context));
    }

    /** As {@link #validate()}, but without waiting for {@linkplain Rules#async async rules}. */
    default CompletionStage<ValidationResult<T>> validateAsync() {
        return validateAsync(ValidationContext.of());
    }

    /** The same in a context. */
    @SuppressWarnings("unchecked") // T is the implementing class.
    default CompletionStage<ValidationResult<T>> validateAsync(ValidationContext context) {
        return Engine.DEFAULT.validateAsync((T) this, Scope.of(context.context));
    }
}
