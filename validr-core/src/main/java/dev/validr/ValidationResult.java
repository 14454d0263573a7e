package dev.validr;

import java.util.List;

/**
 * A cleaned, valid value, or the errors that it has. As the type of a payload's field it holds that field's errors,
 * which then do not fail the payload.
 */
public sealed interface ValidationResult<T> {
    /** Whether there are no errors. */
    default boolean isValid() {
        return this instanceof Valid<T>;
    }

    /** The errors, in the same order every time; empty for a valid value. */
    List<ValidationError> errors();

    /**
     * The cleaned value.
     *
     * @throws ValidationException if there are errors
     */
    T orThrow();

    /** A value that is cleaned and valid. */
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

    /** One error or more. The rejected value is not kept. */
    record Invalid<T>(List<ValidationError> errors) implements ValidationResult<T> {
        /** Copies the errors, which must not be empty. */
        public Invalid {
            errors = List.copyOf(errors);
            if (errors.isEmpty()) {
                throw new IllegalArgumentException("ValidationResult.Invalid and ValidationException need at least one error: use" + " ValidationResult.Valid if there are none");
            }
        }

        @Override
        public T orThrow() {
            throw new ValidationException(errors);
        }
    }
}
