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

/** Assertions on the errors of a result or an answer. Each failure lists the errors that were found. */
public final class ErrorsAssert extends AbstractAssert<ErrorsAssert, List<ValidationError>> {
    /** Why it is not valid although it has no errors, as an answer of 404 is not. */
    private final @Nullable String otherFailure;

    ErrorsAssert(List<ValidationError> errors, @Nullable String otherFailure) {
        super(errors, ErrorsAssert.class);
        this.otherFailure = otherFailure;
    }

    /** There is no error. */
    public ErrorsAssert isValid() {
        return expect(actual.isEmpty() && otherFailure == null, "no errors");
    }

    /** An error stands on this field, of the payload or of an object in it, whatever the client calls the field. */
    public <T> ErrorsAssert hasError(Getter<T, ?> field) {
        return expect(
                actual.stream().anyMatch(error -> standsOn(error, field)), "an error on " + NamedGetter.name(field));
    }

    /** The same, with this code. */
    public <T> ErrorsAssert hasError(Getter<T, ?> field, String code) {
        return expect(
                actual.stream()
                        .anyMatch(
                                error -> standsOn(error, field) && error.code().equals(code)),
                "the error " + code + " on " + NamedGetter.name(field));
    }

    /** There are just these errors, in any order, each given as its field and code: {@code "lines[0].sku required"}. */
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
