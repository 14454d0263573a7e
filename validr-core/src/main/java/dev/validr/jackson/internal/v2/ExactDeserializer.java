package dev.validr.jackson.internal.v2;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import dev.validr.jackson.internal.ExactValues;
import dev.validr.jackson.internal.ReadTarget;
import dev.validr.jackson.internal.RecoveringRead;
import dev.validr.jackson.internal.Token;
import java.io.IOException;
import java.lang.reflect.Array;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Applies {@link ExactValues} to one of Jackson's deserializers. */
final class ExactDeserializer extends DelegatingDeserializer {
    private static final long serialVersionUID = 1L;

    private final transient ExactValues check;

    ExactDeserializer(JsonDeserializer<?> reader, ExactValues check) {
        super(reader);
        this.check = check;
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> reader) {
        return new ExactDeserializer(reader, check);
    }

    @Override
    public JsonDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property)
            throws JsonMappingException {
        JavaType type =
                Objects.requireNonNullElseGet(context.getContextualType(), () -> context.constructType(check.type()));
        JsonFormat.Value format = findFormatOverrides(context, property, check.type());
        return new ExactDeserializer(
                context.handleSecondaryContextualization(_delegatee, property, type),
                check.declaredAs(format == null ? null : format.getShape()));
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        return check.passes(Token.of(parser.currentTokenId()))
                ? _delegatee.deserialize(parser, context)
                : check.read(new ParserTokens(parser), new Reader(parser, context));
    }

    @Override
    public @Nullable Object deserializeWithType(
            JsonParser parser, DeserializationContext context, TypeDeserializer types) throws IOException {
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

    private final class Reader implements ExactValues.Reader<IOException> {
        private final JsonParser parser;
        private final DeserializationContext context;
        private @Nullable JsonDeserializer<?> elements;

        Reader(JsonParser parser, DeserializationContext context) {
            this.parser = parser;
            this.context = context;
        }

        @Override
        public @Nullable Object value() throws IOException {
            return _delegatee.deserialize(parser, context);
        }

        @Override
        public @Nullable Object text(String text) throws IOException {
            TokenBuffer tokens = context.bufferForInputBuffering(parser);
            tokens.writeString(text);
            return _delegatee.deserialize(tokens.asParserOnFirstToken(), context);
        }

        @Override
        public @Nullable Object element() throws IOException {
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
        private @Nullable Object nullElement() throws IOException {
            TokenBuffer tokens = context.bufferForInputBuffering(parser);
            tokens.writeStartArray();
            tokens.writeNull();
            tokens.writeEndArray();
            Object array = _delegatee.deserialize(tokens.asParserOnFirstToken(), context);
            return Array.getLength(array) == 0 ? null : Array.get(array, 0);
        }
    }
}
