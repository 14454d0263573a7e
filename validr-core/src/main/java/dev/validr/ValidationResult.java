package dev.validr;

import java.util.List;

/**
 * The result of a validation: either the cleaned, valid value or a list of errors.
 *
 * <p>It can also be the type of a payload's field. That field's errors are then stored in it, and do not make the
 * payload invalid.
 *
 * @param <T> the type of the value
 */
public sealed interface ValidationResult<T> {
    /** Returns whether there are no errors. */
    default boolean isValid() {
        return this instanceof Valid<T>;
    }

    /** Returns the errors in a deterministic order, or an empty list if the value is valid. */
    List<ValidationError> errors();

    /**
     * Returns the cleaned value.
     *
     * @throws ValidationException if there are errors
     */
    T orThrow();

    /** A successful result, with the cleaned value. */
    record Valid<T>(T value) implements ValidationResult<T> {
        @Override
        public List<ValidationError> errors() {
            return List.of();
        }

        @Override
        public T orThrow() {
            return value;
        }
    }

    /** A failed result, with one or more errors. It does not keep the rejected value. */
    record Invalid<T>(List<ValidationError> errors) implements ValidationResult<T> {
        /**
         * Creates a result with a copy of the errors.
         *
         * @throws IllegalArgumentException if the list is empty
         */
        public Invalid {
            errors = List.copyOf(errors);
            if (errors.isEmpty()) {
                throw new IllegalArgumentException(
                        "ValidationResult.Invalid and ValidationException need at least one error: use"
                                + " ValidationResult.Valid if there are none");
            }
        }

        @Override
        public T orThrow() {
            throw new ValidationException(errors);
        }
    }
}
