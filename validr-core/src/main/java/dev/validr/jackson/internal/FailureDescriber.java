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

/** Says in the terms of JSON why a value failed to bind. */
final class FailureDescriber {

    private final WireNames names;

    FailureDescriber(WireNames names) {
        this.names = names;
    }

    /** Jackson also blames the class when a refined type, an array or a collection is sent the wrong kind of JSON. */
    boolean isBadUse(JacksonFailure mishap, Frame frame) {
        if (mishap.kind() != JacksonFailure.Kind.DEFINITION) {
            return mishap.kind() == JacksonFailure.Kind.REFUSED && mishap.isFromSetUp();
        }
        Class<?> type = names.wireType(frame.target.type());
        String expected = JsonTypes.of(type);
        boolean wrongKind = (expected.equals("array") || Map.class.isAssignableFrom(type))
                ? !frame.first.opens() && !frame.isInsideValue()
                : type != frame.target.type() && !fits(expected, frame.first);
        return !wrongKind || mishap.property() != null || mishap.isFromSetUp();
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
        List<Segment> path = frame.path();
        if (last != null) {
            path.add(last);
        }
        return new BindingFailure(path, code, params, Causes.find(cause, ValidationException.class), frame.holder());
    }

    BindingFailure of(Frame frame, JacksonFailure mishap, String text) {
        if (mishap.kind() == JacksonFailure.Kind.LIMIT) {
            return mishap.limit(frame.path());
        }
        Subtypes subtypes = frame.subtypes;
        boolean unknownId = mishap.kind() == JacksonFailure.Kind.UNKNOWN_TYPE_ID;
        if (subtypes != null && (unknownId || mishap.kind() == JacksonFailure.Kind.MISSING_TYPE_ID)) {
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
        Segment part = frame.target.foreign() ? null : part(frame, mishap);
        if (mishap.kind() == JacksonFailure.Kind.NULL || frame.first == Token.NULL) {
            return at(frame, part, "required", Map.of(), null);
        }
        InexactValueException inexact = Causes.find(mishap.thrown(), InexactValueException.class);
        Class<?> type = ExactValues.wholeType(names.wireType(frame.target.type()));
        if (part != null
                || ((mishap.kind() == JacksonFailure.Kind.REFUSED || mishap.kind() == JacksonFailure.Kind.SYNTAX)
                        && inexact == null
                        && !Reach.isOpaque(frame.target.type()))) {
            return at(frame, part, "invalid", Map.of(), mishap.thrown());
        }
        if (inexact != null ? inexact.isTooLarge() : JsonTypes.overflows(type, text)) {
            return at(frame, null, "range", JsonTypes.bounds(type), null);
        }
        return misfit(frame, null, frame.target.type(), frame.first, mishap.thrown());
    }

    private static @Nullable Segment part(Frame frame, JacksonFailure mishap) {
        if (mishap.property() != null
                && frame.first != Token.ARRAY
                && (frame.first == Token.OBJECT || frame.isInsideValue())) {
            return Map.class.isAssignableFrom(frame.target.type())
                    ? new Segment.Key(mishap.property())
                    : new Segment.Name(mishap.property());
        }
        return frame.first == Token.ARRAY
                        && !mishap.path().isEmpty()
                        && mishap.path().get(0) instanceof Segment.Index index
                ? index
                : null;
    }

    BindingFailure ofKey(Frame map, Class<?> type, String key, Exception thrown) {
        return thrown instanceof InexactValueException || JsonTypes.overflows(type, key)
                ? at(map, new Segment.Key(key), "range", JsonTypes.bounds(type), null)
                : misfit(map, new Segment.Key(key), type, Token.STRING, thrown);
    }

    private BindingFailure misfit(Frame frame, @Nullable Segment last, Class<?> type, Token given, Exception thrown) {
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
