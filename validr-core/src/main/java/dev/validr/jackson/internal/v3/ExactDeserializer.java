package dev.validr.jackson.internal.v3;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.validr.jackson.internal.ExactValues;
import dev.validr.jackson.internal.ReadTarget;
import dev.validr.jackson.internal.RecoveringRead;
import dev.validr.jackson.internal.Token;
import java.lang.reflect.Array;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.util.TokenBuffer;

/** Applies {@link ExactValues} to one of Jackson's deserializers. */
final class ExactDeserializer extends DelegatingDeserializer {
    private final ExactValues check;

    ExactDeserializer(ValueDeserializer<?> reader, ExactValues check) {
        super(reader);
        this.check = check;
    }

    @Override
    protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> reader) {
        return new ExactDeserializer(reader, check);
    }

    /** Jackson looks only one level deep for an unwrapped bean's deserializer, and without it misplaces other keys. */
    @Override
    public ValueDeserializer<?> getDelegatee() {
        return _delegatee.getDelegatee() == null ? _delegatee : _delegatee.getDelegatee();
    }

    @Override
    public ValueDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property) {
        JavaType type =
                Objects.requireNonNullElseGet(context.getContextualType(), () -> context.constructType(check.type()));
        JsonFormat.Value format = findFormatOverrides(context, property, check.type());
        return new ExactDeserializer(
                context.handleSecondaryContextualization(_delegatee, property, type),
                check.declaredAs(format == null ? null : format.getShape()));
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
        return check.passes(Token.of(parser.currentTokenId()))
                ? _delegatee.deserialize(parser, context)
                : check.read(new ParserTokens(parser), new Reader(parser, context));
    }

    @Override
    public @Nullable Object deserializeWithType(
            JsonParser parser, DeserializationContext context, TypeDeserializer types) {
        if (parser.currentToken().isNumeric() && check.kind() != ExactValues.Kind.ENTITY) {
            return deserialize(parser, context);
        }
        ParserTokens tokens = new ParserTokens(parser);
        Object object = tokens.token() == Token.OBJECT ? tokens.context() : null;
        Object read = _delegatee.deserializeWithType(parser, context, types);
        if (object != null) {
            check.afterSubtype(read, tokens, object, types.getPropertyName());
        }
        return read;
    }

    private final class Reader implements ExactValues.Reader<RuntimeException> {
        private final JsonParser parser;
        private final DeserializationContext context;
        private @Nullable ValueDeserializer<?> elements;

        Reader(JsonParser parser, DeserializationContext context) {
            this.parser = parser;
            this.context = context;
        }

        @Override
        public @Nullable Object value() {
            return _delegatee.deserialize(parser, context);
        }

        @Override
        public @Nullable Object text(String text) {
            TokenBuffer tokens = context.bufferForInputBuffering(parser);
            tokens.writeString(text);
            return _delegatee.deserialize(tokens.asParserOnFirstToken(context), context);
        }

        @Override
        public @Nullable Object element() {
            Class<?> type = check.type().getComponentType();
            if (parser.hasToken(JsonToken.VALUE_NULL)) {
                RecoveringRead recovery = RecoveringDeserializer.recovery(context);
                return recovery == null
                        ? nullElement()
                        : recovery.readNull(
                                ReadTarget.of(type, null, false), new ParserTokens(parser), this::nullElement);
            }
            elements = elements == null
                    ? context.findContextualValueDeserializer(context.constructType(type), null)
                    : elements;
            return elements.deserialize(parser, context);
        }

        /** Only the array's own deserializer knows whether null is refused, skipped or zero. */
        private @Nullable Object nullElement() {
            TokenBuffer tokens = context.bufferForInputBuffering(parser);
            tokens.writeStartArray();
            tokens.writeNull();
            tokens.writeEndArray();
            Object array = _delegatee.deserialize(tokens.asParserOnFirstToken(context), context);
            return Array.getLength(array) == 0 ? null : Array.get(array, 0);
        }
    }
}
