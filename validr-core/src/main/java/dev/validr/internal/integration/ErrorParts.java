package dev.validr.internal.integration;

import dev.validr.ValidationError;
import dev.validr.ValidationException;
import dev.validr.internal.Access;
import dev.validr.internal.message.ClientLocales;
import dev.validr.internal.message.ErrorData;
import dev.validr.internal.message.JavaPath;
import dev.validr.internal.message.Paths;
import dev.validr.internal.message.ShippedMessages;
import dev.validr.internal.reflect.Causes;
import dev.validr.internal.reflect.DeclarationException;
import dev.validr.spi.Segment;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The paths, texts and causes of errors. */
public final class ErrorParts {
    private ErrorParts() {}

    /** The errors of one element of a stream, with its index at the start of each path. */
    public static List<ValidationError> underIndex(long index, List<ValidationError> errors) {
        List<Segment> element = List.of(new Segment.Index((int) Math.min(index, Integer.MAX_VALUE)));
        return errors.stream()
                .map(Access.TO::fault)
                .map(fault ->
                        Access.TO.error(new ErrorData(join(element, fault.path()), fault.phrase(), fault.wording())))
                .toList();
    }

    /** The path of an error in Java's names, as {@code lines[0].sku}, and what the payload holds there. */
    public record JavaField(String field, @Nullable Object value) {}

    /** The payload is null if it is not known. A name that belongs to no field stays as the client has sent it. */
    public static JavaField javaField(ValidationError error, Type type, @Nullable Object payload) {
        ErrorData fault = Access.TO.fault(error);
        JavaPath path = JavaPath.of(fault.path(), fault.wording().names(), type, payload);
        return new JavaField(Paths.field(path.steps(), true), path.value());
    }

    /** An error's path, which equals that of the {@code BindingFailure} it was made from. */
    public static List<Segment> pathOf(ValidationError error) {
        return Access.TO.fault(error).path();
    }

    public static List<Segment> join(List<Segment> head, List<Segment> tail) {
        return Paths.join(head, tail);
    }

    /** A step of a path as text. A very long one is cut. */
    public static String token(Segment step) {
        return Paths.token(step);
    }

    /** Whether validr has a text of its own for an error code. */
    public static boolean isShippedCode(String code) {
        return ShippedMessages.of(Locale.ENGLISH).has(code);
    }

    /** A client's locale, or a more general one, from a set that is small enough to be the keys of a cache. */
    public static Locale bounded(Locale locale) {
        return ClientLocales.bounded(locale);
    }

    /** The exception itself or the nearest of its causes that has the type, or null. */
    public static <E extends Throwable> @Nullable E findCause(@Nullable Throwable thrown, Class<E> type) {
        return Causes.find(thrown, type);
    }

    /** The exception for a request that is refused. It has no stack trace, which would cost more than the validation. */
    public static ValidationException refusal(List<ValidationError> errors) {
        return Access.TO.withoutStackTrace(errors);
    }

    /** The exception for a mistake in a declaration. Start-up reports those that it meets. */
    public static IllegalArgumentException mistake(String message) {
        return new DeclarationException(message);
    }
}
