package dev.validr.jackson.internal;

import dev.validr.ValidationException;
import dev.validr.internal.reflect.Causes;
import dev.validr.internal.reflect.Reach;
import dev.validr.internal.value.JsonTypes;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.Segment;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the exceptions of one read into errors that speak of JSON, not of Java classes. */
final class FailureDescriber {
    /** Searching a stack trace is slow, and the {@code ValidationResult} fields of one body can hold thousands. */
    private static final int MAX_SEARCHES = 200;

    private final WireNames names;
    private int searches;

    FailureDescriber(WireNames names) {
        this.names = names;
    }

    /**
     * Whether a failure is a fault in the application's classes or mapper, and so no error of the client's. Jackson also
     * reports a bad definition when a refined type, an array or a collection is sent the wrong kind of JSON.
     */
    boolean isSetUpFault(JacksonFailure failure, Frame frame) {
        if (failure.kind() != JacksonFailure.Kind.DEFINITION) {
            return failure.kind() == JacksonFailure.Kind.REFUSED && isFromSetUp(failure);
        }
        Class<?> type = names.wireType(frame.target.type());
        String expected = JsonTypes.of(type);
        boolean wrongKind = (expected.equals("array") || Map.class.isAssignableFrom(type))
                ? !frame.first.opens() && !frame.isInsideValue()
                : type != frame.target.type() && !fits(expected, frame.first);
        return !wrongKind || failure.property() != null || isFromSetUp(failure);
    }

    private boolean isFromSetUp(JacksonFailure failure) {
        return searches++ < MAX_SEARCHES && failure.isFromSetUp();
    }

    private static boolean fits(String expected, Token given) {
        return switch (expected) {
            case "object" -> given == Token.OBJECT;
            case "integer" -> given == Token.INTEGER;
            case "number" -> given == Token.INTEGER || given == Token.DECIMAL;
            case "boolean" -> given == Token.OTHER;
            default -> given == Token.STRING;
        };
    }

    static BindingFailure at(
            Frame frame, @Nullable Segment last, String code, Map<String, Object> params, @Nullable Throwable cause) {
        return atPath(frame, frame.path.then(last), code, params, cause);
    }

    static BindingFailure atPath(
            Frame frame, WirePath path, String code, Map<String, Object> params, @Nullable Throwable cause) {
        return new BindingFailure(
                path.segments(),
                code,
                params,
                Causes.find(cause, ValidationException.class),
                frame.result == null ? null : frame.result.segments());
    }

    BindingFailure of(Frame frame, JacksonFailure failure, String text) {
        if (failure.kind() == JacksonFailure.Kind.LIMIT) {
            return failure.limit(frame.path.segments());
        }
        Subtypes subtypes = frame.subtypes;
        boolean unknownId = failure.kind() == JacksonFailure.Kind.UNKNOWN_TYPE_ID;
        if (subtypes != null && (unknownId || failure.kind() == JacksonFailure.Kind.MISSING_TYPE_ID)) {
            if (subtypes.isInsideObject() && frame.first != Token.OBJECT) {
                return at(frame, null, "type", Map.of("expected", "object"), null);
            }
            Segment property = subtypes.isInsideObject() && subtypes.property() != null
                    ? new Segment.Name(subtypes.property())
                    : null;
            return unknownId
                    ? at(frame, property, "in", subtypes.allowed(), null)
                    : at(frame, property, "required", Map.of(), null);
        }
        Segment part = frame.target.foreign() ? null : part(frame, failure);
        if (failure.kind() == JacksonFailure.Kind.NULL || frame.first == Token.NULL) {
            return at(frame, part, "required", Map.of(), null);
        }
        InexactValueException inexact = Causes.find(failure.thrown(), InexactValueException.class);
        Class<?> type = ExactValues.wholeType(names.wireType(frame.target.type()));
        if (part != null
                || ((failure.kind() == JacksonFailure.Kind.REFUSED || failure.kind() == JacksonFailure.Kind.SYNTAX)
                        && inexact == null
                        && !Reach.isOpaque(frame.target.type()))) {
            return at(frame, part, "invalid", Map.of(), failure.thrown());
        }
        if (inexact != null ? inexact.isTooLarge() : JsonTypes.overflows(type, text)) {
            return at(frame, null, "range", JsonTypes.bounds(type), null);
        }
        return mismatch(frame, null, frame.target.type(), frame.first, failure.thrown());
    }

    /** The property or element at fault, if that has no deserializer of its own to report it. */
    private static @Nullable Segment part(Frame frame, JacksonFailure failure) {
        if (failure.property() != null && frame.first != Token.ARRAY && frame.isObject()) {
            return Map.class.isAssignableFrom(frame.target.type())
                    ? new Segment.Key(failure.property())
                    : new Segment.Name(failure.property());
        }
        return frame.first == Token.ARRAY
                        && !failure.path().isEmpty()
                        && failure.path().get(0) instanceof Segment.Index index
                ? index
                : null;
    }

    BindingFailure ofKey(Frame map, Class<?> type, String key, Exception thrown) {
        return thrown instanceof InexactValueException || JsonTypes.overflows(type, key)
                ? at(map, new Segment.Key(key), "range", JsonTypes.bounds(type), null)
                : mismatch(map, new Segment.Key(key), type, Token.STRING, thrown);
    }

    private BindingFailure mismatch(Frame frame, @Nullable Segment last, Class<?> type, Token given, Exception thrown) {
        if (type.isEnum() && !given.opens()) {
            return at(frame, last, "in", Map.of("values", List.of(type.getEnumConstants())), thrown);
        }
        String expected = JsonTypes.of(names.wireType(type));
        boolean rightKind = expected.equals(
                given == Token.OBJECT
                        ? "object"
                        : given == Token.ARRAY ? "array" : given == Token.STRING ? "string" : "");
        return rightKind || (frame.target.foreign() && expected.equals("object"))
                ? at(frame, last, "invalid", Map.of(), thrown)
                : at(frame, last, "type", Map.of("expected", expected), thrown);
    }
}
