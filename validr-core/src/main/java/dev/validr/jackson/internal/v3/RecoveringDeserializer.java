package dev.validr.jackson.internal.v3;

import dev.validr.jackson.internal.DeserializerCall;
import dev.validr.jackson.internal.ReadTarget;
import dev.validr.jackson.internal.RecoveringRead;
import dev.validr.jackson.internal.TypeIdInfo;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.type.LogicalType;
import tools.jackson.databind.util.AccessPattern;
import tools.jackson.databind.util.NameTransformer;

/** Hands the reading of one value to the {@link RecoveringRead}, which notes a failure and goes on after the value. */
final class RecoveringDeserializer extends DelegatingDeserializer {
    private final ReadTarget target;

    RecoveringDeserializer(ValueDeserializer<?> reader, Class<?> type) {
        this(
                reader,
                ReadTarget.of(
                        type,
                        reader instanceof ExactDeserializer
                                ? null
                                : PatchDeserializer.inside(reader).getClass(),
                        reader.logicalType() == LogicalType.POJO));
    }

    private RecoveringDeserializer(ValueDeserializer<?> reader, ReadTarget target) {
        super(TypedDeserializer.of(reader));
        this.target = target;
    }

    /** Null inside a read that a user's deserializer has started by itself. */
    static @Nullable RecoveringRead recovery(DeserializationContext context) {
        return (RecoveringRead) context.getAttribute(RecoveringRead.class);
    }

    @Override
    protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> reader) {
        return new RecoveringDeserializer(reader, target);
    }

    /** Jackson looks only one level deep for an unwrapped bean's deserializer, and without it misplaces other keys. */
    @Override
    public ValueDeserializer<?> getDelegatee() {
        return _delegatee.getDelegatee() == null ? _delegatee : _delegatee.getDelegatee();
    }

    @Override
    public ValueDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property) {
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
    public ValueDeserializer<Object> unwrappingDeserializer(DeserializationContext context, NameTransformer names) {
        ValueDeserializer<?> unwrapped = _delegatee.unwrappingDeserializer(context, names);
        return unwrapped == _delegatee
                ? this
                : new RecoveringDeserializer(unwrapped, target.asUnwrapped(names::transform));
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
        RecoveringRead recovery = recovery(context);
        DeserializerCall call = recovery == null ? null : recovery.enter(target, null, new ParserTokens(parser));
        if (recovery == null || call == null) {
            return _delegatee.deserialize(parser, context);
        }
        try {
            return recovery.leave(call, _delegatee.deserialize(parser, context));
        } catch (RuntimeException e) {
            return recovery.recover(
                    call, e, new ParserTokens(parser), bean -> super.deserialize(parser, context, bean));
        }
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context, Object into) {
        RecoveringRead recovery = recovery(context);
        DeserializerCall call = recovery == null ? null : recovery.enter(target, null, new ParserTokens(parser));
        if (recovery == null || call == null) {
            return super.deserialize(parser, context, into);
        }
        try {
            return recovery.leave(call, super.deserialize(parser, context, into));
        } catch (RuntimeException e) {
            return recovery.recover(call, e, new ParserTokens(parser), null);
        }
    }

    @Override
    public @Nullable Object deserializeWithType(
            JsonParser parser, DeserializationContext context, TypeDeserializer types) {
        RecoveringRead recovery = recovery(context);
        TypeIdInfo typeId = typeId(types);
        DeserializerCall call = recovery == null ? null : recovery.enter(target, typeId, new ParserTokens(parser));
        if (recovery == null || call == null) {
            return _delegatee.deserializeWithType(parser, context, types);
        }
        try {
            return recovery.leave(call, _delegatee.deserializeWithType(parser, context, types));
        } catch (RuntimeException e) {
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
    public @Nullable Object getNullValue(DeserializationContext context) {
        return orRequired(context, () -> super.getNullValue(context));
    }

    @Override
    public @Nullable Object getAbsentValue(DeserializationContext context) {
        return orRequired(context, () -> super.getAbsentValue(context));
    }

    private @Nullable Object orRequired(DeserializationContext context, RecoveringRead.Read<RuntimeException> read) {
        RecoveringRead recovery = recovery(context);
        return recovery == null ? read.value() : recovery.readNull(target, new ParserTokens(context.getParser()), read);
    }
}
