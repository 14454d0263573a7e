package dev.validr.test;

import dev.validr.Getter;
import dev.validr.ValidationError;
import dev.validr.internal.Access;
import dev.validr.internal.message.ErrorFormatter;
import dev.validr.internal.message.Paths;
import dev.validr.internal.plan.NamedGetter;
import dev.validr.internal.reflect.GetterTarget;
import dev.validr.spi.Segment;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.AbstractAssert;
import org.jspecify.annotations.Nullable;

/**
 * AssertJ assertions on the errors of a validation result or an HTTP response. A failed assertion lists the actual
 * errors.
 */
public final class ErrorsAssert extends AbstractAssert<ErrorsAssert, List<ValidationError>> {
    /** Why the response counts as a failure although it has no validation errors, for example a status of 404. */
    private final @Nullable String otherFailure;

    ErrorsAssert(List<ValidationError> errors, @Nullable String otherFailure) {
        super(errors, ErrorsAssert.class);
        this.otherFailure = otherFailure;
    }

    /** Verifies that there are no errors. For a response, also verifies that its status is below 400. */
    public ErrorsAssert isValid() {
        return expect(actual.isEmpty() && otherFailure == null, "no errors");
    }

    /**
     * Verifies that there is an error on the given field, of the payload or of a nested object, regardless of the
     * field's name in JSON. An error on an element of the field counts too.
     */
    public <T> ErrorsAssert hasError(Getter<T, ?> field) {
        return expect(
                actual.stream().anyMatch(error -> standsOn(error, field)), "an error on " + NamedGetter.name(field));
    }

    /** Like {@link #hasError(Getter)}, but the error must also have the given code. */
    public <T> ErrorsAssert hasError(Getter<T, ?> field, String code) {
        return expect(
                actual.stream()
                        .anyMatch(
                                error -> standsOn(error, field) && error.code().equals(code)),
                "the error " + code + " on " + NamedGetter.name(field));
    }

    /**
     * Verifies that there are exactly the given errors, in any order.
     *
     * @param errors each error's field and code, separated by a space: {@code "lines[0].sku required"}
     */
    public ErrorsAssert hasExactlyErrors(String... errors) {
        List<String> expected = Stream.of(errors).sorted().toList();
        return expect(
                actual.stream().map(ErrorsAssert::brief).sorted().toList().equals(expected) && otherFailure == null,
                "exactly " + List.of(errors));
    }

    private static boolean standsOn(ValidationError error, Getter<?, ?> field) {
        GetterTarget accessor = NamedGetter.accessor(field);
        ErrorFormatter wording = Access.TO.fault(error).wording();
        List<Segment> named = wording.name(List.of(new Segment.Field(accessor.owner(), accessor.name())));
        String name = named.isEmpty() ? accessor.name() : Paths.token(named.get(named.size() - 1));
        // An error on an element stands on its list too.
        return error.field().matches("(.*\\.)?" + Pattern.quote(name) + "(\\[[^.]*])?");
    }

    private static String brief(ValidationError error) {
        return (error.field() + " " + error.code()).strip();
    }

    private ErrorsAssert expect(boolean holds, String expected) {
        if (!holds) {
            String found =
                    actual.stream().map(error -> "%n  %s".formatted(error)).collect(Collectors.joining());
            throw failure(
                    "Expected %s, but found%s",
                    expected, actual.isEmpty() ? " " + Objects.requireNonNullElse(otherFailure, "none") : ":" + found);
        }
        return this;
    }
}
