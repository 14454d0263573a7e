package dev.validr.jackson.internal.v3;

import dev.validr.internal.reflect.Causes;
import dev.validr.jackson.internal.JacksonFailure;
import java.util.List;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.InputCoercionException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.StreamReadException;
import tools.jackson.databind.deser.UnresolvedForwardReference;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.exc.InvalidNullException;
import tools.jackson.databind.exc.InvalidTypeIdException;
import tools.jackson.databind.exc.MismatchedInputException;

/** What Jackson 3's exceptions mean. */
final class JacksonExceptions {
    private JacksonExceptions() {}

    static JacksonFailure of(Exception thrown) {
        List<JacksonException.Reference> path = thrown instanceof JacksonException known ? known.getPath() : List.of();
        return new JacksonFailure(
                kind(thrown),
                thrown,
                path.isEmpty() ? null : path.get(0).from(),
                path.stream()
                        .flatMap(at -> Stream.ofNullable(JacksonFailure.step(at.getPropertyName(), at.getIndex())))
                        .toList());
    }

    private static JacksonFailure.Kind kind(Exception thrown) {
        InvalidDefinitionException definition = Causes.find(thrown, InvalidDefinitionException.class);
        if (definition != null) {
            // It also blames a record that is sent one key twice.
            return String.valueOf(definition.getMessage()).contains("No fallback setter/field")
                    ? JacksonFailure.Kind.REFUSED
                    : JacksonFailure.Kind.DEFINITION;
        } else if (thrown.getClass().getSimpleName().startsWith("MissingInjectableValue")) {
            return JacksonFailure.Kind.DEFINITION;
        } else if (Causes.find(thrown, StreamConstraintsException.class) != null) {
            return JacksonFailure.Kind.LIMIT;
        } else if (thrown instanceof UnresolvedForwardReference) {
            return JacksonFailure.Kind.FORWARD;
        } else if (thrown instanceof InvalidTypeIdException typeId) {
            return typeId.getTypeId() == null
                    ? JacksonFailure.Kind.MISSING_TYPE_ID
                    : JacksonFailure.Kind.UNKNOWN_TYPE_ID;
        } else if (thrown instanceof InvalidNullException) {
            return JacksonFailure.Kind.NULL;
        }
        if (thrown instanceof MismatchedInputException || Causes.find(thrown, InputCoercionException.class) != null) {
            return JacksonFailure.Kind.MISMATCH;
        }
        return Causes.find(thrown, StreamReadException.class) == null
                ? JacksonFailure.Kind.REFUSED
                : JacksonFailure.Kind.SYNTAX;
    }
}
