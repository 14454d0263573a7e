package dev.validr.jackson.internal;

import dev.validr.ValidationException;
import dev.validr.internal.reflect.Causes;
import dev.validr.internal.reflect.ReachableTypes;
import dev.validr.internal.value.JsonTypes;
import dev.validr.internal.value.TextTypes;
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
    boolean isSetUpFault(JacksonFailure failure, DeserializerCall call) {
        if (failure.kind() != JacksonFailure.Kind.DEFINITION) {
            return failure.kind() == JacksonFailure.Kind.REFUSED && isFromSetUp(failure);
        }
        Class<?> type = names.wireType(call.target.type());
        String expected = JsonTypes.of(type);
        boolean wrongKind = (expected.equals("array") || Map.class.isAssignableFrom(type))
                ? !call.first.opens() && !call.isInsideValue()
                : type != call.target.type() && !fits(expected, call.first);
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
            DeserializerCall call,
            @Nullable Segment last,
            String code,
            Map<String, Object> params,
            @Nullable Throwable cause) {
        return atPath(call, call.path.then(last), code, params, cause);
    }

    static BindingFailure atPath(
            DeserializerCall call, WirePath path, String code, Map<String, Object> params, @Nullable Throwable cause) {
        return new BindingFailure(
                path.segments(),
                code,
                params,
                Causes.find(cause, ValidationException.class),
                call.result == null ? null : call.result.segments());
    }

    BindingFailure of(DeserializerCall call, JacksonFailure failure, String text) {
        if (failure.kind() == JacksonFailure.Kind.LIMIT) {
            return failure.limit(call.path.segments());
        }
        TypeIdInfo typeId = call.typeId;
        boolean unknownId = failure.kind() == JacksonFailure.Kind.UNKNOWN_TYPE_ID;
        if (typeId != null && (unknownId || failure.kind() == JacksonFailure.Kind.MISSING_TYPE_ID)) {
            if (typeId.isInsideObject() && call.first != Token.OBJECT) {
                return at(call, null, "type", Map.of("expected", "object"), null);
            }
            Segment property =
                    typeId.isInsideObject() && typeId.property() != null ? new Segment.Name(typeId.property()) : null;
            return unknownId
                    ? at(call, property, "in", typeId.allowed(), null)
                    : at(call, property, "required", Map.of(), null);
        }
        Segment part = call.target.foreign() ? null : part(call, failure);
        if (failure.kind() == JacksonFailure.Kind.NULL || call.first == Token.NULL) {
            return at(call, part, "required", Map.of(), null);
        }
        InexactValueException inexact = Causes.find(failure.thrown(), InexactValueException.class);
        Class<?> type = ExactValues.wholeType(names.wireType(call.target.type()));
        if (part != null
                || ((failure.kind() == JacksonFailure.Kind.REFUSED || failure.kind() == JacksonFailure.Kind.SYNTAX)
                        && inexact == null
                        && !ReachableTypes.isOpaque(call.target.type()))) {
            return at(call, part, "invalid", Map.of(), failure.thrown());
        }
        if (inexact != null ? inexact.isTooLarge() : JsonTypes.overflows(type, text)) {
            return at(call, null, "range", JsonTypes.bounds(type), null);
        }
        return mismatch(call, null, call.target.type(), call.first, failure.thrown());
    }

    /** The property or element at fault, if that has no deserializer of its own to report it. */
    private static @Nullable Segment part(DeserializerCall call, JacksonFailure failure) {
        if (failure.property() != null && call.first != Token.ARRAY && call.isObject()) {
            return Map.class.isAssignableFrom(call.target.type())
                    ? new Segment.Key(failure.property())
                    : new Segment.Name(failure.property());
        }
        return call.first == Token.ARRAY
                        && !failure.path().isEmpty()
                        && failure.path().get(0) instanceof Segment.Index index
                ? index
                : null;
    }

    BindingFailure ofKey(DeserializerCall map, Class<?> type, String key, Exception thrown) {
        return (thrown instanceof InexactValueException inexact && inexact.isTooLarge())
                        || JsonTypes.overflows(type, key)
                ? at(map, new Segment.Key(key), "range", JsonTypes.bounds(type), null)
                : mismatch(map, new Segment.Key(key), type, Token.STRING, thrown);
    }

    private static String oldDateName(Class<?> type) {
        return switch (type.getName()) {
            case "java.sql.Date" -> "date";
            case "java.sql.Time" -> "time";
            default -> "date-time";
        };
    }

    private BindingFailure mismatch(
            DeserializerCall call, @Nullable Segment last, Class<?> type, Token given, Exception thrown) {
        if (type.isEnum() && !given.opens()) {
            return at(call, last, "in", Map.of("values", List.of(type.getEnumConstants())), thrown);
        }
        // A key has no format of its own, and a user's deserializer may read any form.
        Map<String, Object> text = given != Token.STRING || call.target.foreign()
                ? Map.of()
                : TextTypes.expected(type, last == null ? call.target.pattern() : "");
        if (!text.isEmpty()) {
            return at(call, last, "type", text, thrown);
        }
        boolean isOldDate = ExactDates.rollsOver(type);
        String expected = isOldDate ? oldDateName(type) : JsonTypes.of(names.wireType(type));
        boolean rightKind = expected.equals(
                given == Token.OBJECT
                        ? "object"
                        : given == Token.ARRAY ? "array" : given == Token.STRING ? "string" : "");
        return rightKind || (call.target.foreign() && expected.equals("object"))
                ? at(call, last, "invalid", Map.of(), thrown)
                : at(call, last, "type", Map.of("expected", expected), thrown);
    }
}
