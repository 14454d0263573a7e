package dev.validr.jackson.internal.v2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.type.LogicalType;
import com.fasterxml.jackson.databind.util.AccessPattern;
import com.fasterxml.jackson.databind.util.NameTransformer;
import dev.validr.jackson.internal.DeserializerCall;
import dev.validr.jackson.internal.ReadTarget;
import dev.validr.jackson.internal.RecoveringRead;
import dev.validr.jackson.internal.TypeIdInfo;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Hands the reading of one value to the {@link RecoveringRead}, which notes a failure and goes on after the value. */
final class RecoveringDeserializer extends DelegatingDeserializer {
    private static final long serialVersionUID = 1L;

    private final transient ReadTarget target;

    RecoveringDeserializer(JsonDeserializer<?> reader, Class<?> type) {
        this(
                reader,
                ReadTarget.of(
                        type,
                        reader instanceof ExactDeserializer
                                ? null
                                : PatchDeserializer.inside(reader).getClass(),
                        reader.logicalType() == LogicalType.POJO));
    }

    private RecoveringDeserializer(JsonDeserializer<?> reader, ReadTarget target) {
        super(reader);
        this.target = target;
    }

    /** Null inside a read that a user's deserializer has started by itself. */
    static @Nullable RecoveringRead recovery(DeserializationContext context) {
        return (RecoveringRead) context.getAttribute(RecoveringRead.class);
    }

    @Override
    protected JsonDeserializer<?> newDelegatingInstance(JsonDeserializer<?> reader) {
        return new RecoveringDeserializer(reader, target);
    }

    @Override
    public JsonDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property)
            throws JsonMappingException {
        JavaType type =
                Objects.requireNonNullElseGet(context.getContextualType(), () -> context.constructType(target.type()));
        return new RecoveringDeserializer(
                context.handleSecondaryContextualization(_delegatee, property, type),
                target.at(
                        type.getRawClass(),
                        property instanceof SettableBeanProperty ? property.getName() : null,
                        findFormatOverrides(context, property, type.getRawClass())));
    }

    @Override
    public JsonDeserializer<Object> unwrappingDeserializer(NameTransformer names) {
        JsonDeserializer<?> unwrapped = _delegatee.unwrappingDeserializer(names);
        return unwrapped == _delegatee
                ? this
                : new RecoveringDeserializer(unwrapped, target.asUnwrapped(names::transform));
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        RecoveringRead recovery = recovery(context);
        DeserializerCall call = recovery == null ? null : recovery.enter(target, null, new ParserTokens(parser));
        if (recovery == null || call == null) {
            return _delegatee.deserialize(parser, context);
        }
        try {
            return recovery.leave(call, _delegatee.deserialize(parser, context));
        } catch (IOException | RuntimeException e) {
            return recovery.recover(
                    call, e, new ParserTokens(parser), bean -> super.deserialize(parser, context, bean));
        }
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context, Object into)
            throws IOException {
        RecoveringRead recovery = recovery(context);
        DeserializerCall call = recovery == null ? null : recovery.enter(target, null, new ParserTokens(parser));
        if (recovery == null || call == null) {
            return super.deserialize(parser, context, into);
        }
        try {
            return recovery.leave(call, super.deserialize(parser, context, into));
        } catch (IOException | RuntimeException e) {
            return recovery.recover(call, e, new ParserTokens(parser), null);
        }
    }

    @Override
    public @Nullable Object deserializeWithType(
            JsonParser parser, DeserializationContext context, TypeDeserializer types) throws IOException {
        RecoveringRead recovery = recovery(context);
        TypeIdInfo typeId = typeId(types);
        DeserializerCall call = recovery == null ? null : recovery.enter(target, typeId, new ParserTokens(parser));
        if (recovery == null || call == null) {
            return _delegatee.deserializeWithType(parser, context, types);
        }
        try {
            return recovery.leave(call, _delegatee.deserializeWithType(parser, context, types));
        } catch (IOException | RuntimeException e) {
            return recovery.recover(call, e, new ParserTokens(parser), null);
        }
    }

    private static TypeIdInfo typeId(TypeDeserializer types) {
        return new TypeIdInfo(
                types.getTypeInclusion(),
                types.getPropertyName(),
                () -> types.getTypeIdResolver() == null
                        ? null
                        : types.getTypeIdResolver().getDescForKnownTypeIds());
    }

    @Override
    public AccessPattern getNullAccessPattern() {
        return AccessPattern.DYNAMIC;
    }

    @Override
    public @Nullable Object getNullValue(DeserializationContext context) throws JsonMappingException {
        return orRequired(context, () -> super.getNullValue(context));
    }

    @Override
    public @Nullable Object getAbsentValue(DeserializationContext context) throws JsonMappingException {
        return orRequired(context, () -> super.getAbsentValue(context));
    }

    private @Nullable Object orRequired(DeserializationContext context, RecoveringRead.Read<JsonMappingException> read)
            throws JsonMappingException {
        RecoveringRead recovery = recovery(context);
        return recovery == null ? read.value() : recovery.readNull(target, new ParserTokens(context.getParser()), read);
    }
}
