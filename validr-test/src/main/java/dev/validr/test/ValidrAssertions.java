package dev.validr.test;

import dev.validr.ValidationResult;

/**
 * Entry point for assertions on a {@link ValidationResult}. Its {@code assertThat} can be statically imported together
 * with AssertJ's.
 */
public final class ValidrAssertions {
    private ValidrAssertions() {}

    /** Creates assertions on the errors of a result. */
    public static ErrorsAssert assertThat(ValidationResult<?> result) {
        return new ErrorsAssert(result.errors(), null);
    }
}
