package dev.validr.jackson.internal.v3;

import dev.validr.ValidationResult;
import dev.validr.internal.reflect.Reflection;
import dev.validr.jackson.internal.ReadTarget;
import dev.validr.jackson.internal.patch.PatchRead;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.type.LogicalType;
import tools.jackson.databind.type.TypeFactory;

/** Tells the {@link PatchRead} where each bean and map starts and ends. Outside a patch it only delegates. */
final class PatchDeserializer extends DelegatingDeserializer {
    private final JavaType type;
    private final @Nullable BeanProperty property;

    private PatchDeserializer(ValueDeserializer<?> reader, JavaType type, @Nullable BeanProperty property) {
        super(TypedDeserializer.of(reader));
        this.type = type;
        this.property = property;
    }

    /** Leaves the deserializers of scalars, arrays and wrappers as they are. */
    static ValueDeserializer<?> around(ValueDeserializer<?> reader, JavaType type) {
        Class<?> raw = type.getRawClass();
        boolean holdsKeys = type.isMapLikeType()
                || !(type.isContainerType() || type.isReferenceType() || type.isEnumType() || type.isPrimitive());
        boolean isScalar = Reflection.isJdk(raw)
                && raw != Object.class
                && !raw.isInterface()
                && !type.isMapLikeType()
                && reader.logicalType() != LogicalType.POJO;
        return holdsKeys && !isScalar && ReadTarget.canBeWrapped(raw)
                ? new PatchDeserializer(reader, type, null)
                : reader;
    }

    /** For a deserializer that an annotation names, whose type is known only in its context. */
    static ValueDeserializer<?> around(ValueDeserializer<?> reader) {
        return new PatchDeserializer(reader, TypeFactory.unknownType(), null);
    }

    /** The deserializer that one of these wraps, or any other itself. */
    static ValueDeserializer<?> inside(ValueDeserializer<?> reader) {
        return reader instanceof PatchDeserializer patching ? patching._delegatee : reader;
    }

    static @Nullable PatchRead read(DeserializationContext context) {
        return (PatchRead) context.getAttribute(PatchRead.class);
    }

    @Override
    protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> reader) {
        return new PatchDeserializer(reader, type, property);
    }

    @Override
    public ValueDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty owner) {
        JavaType declared = Objects.requireNonNullElse(context.getContextualType(), type);
        return new PatchDeserializer(
                context.handleSecondaryContextualization(_delegatee, owner, declared), declared, owner);
    }

    private PatchRead.Start start(JsonParser parser) {
        JsonToken token = parser.currentToken();
        return new PatchRead.Start(
                property instanceof SettableBeanProperty ? property.getName() : null,
                parser.currentName(),
                token == JsonToken.START_OBJECT || token == JsonToken.PROPERTY_NAME || token == JsonToken.END_OBJECT,
                property != null);
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context) {
        PatchRead read = read(context);
        if (read == null) {
            return _delegatee.deserialize(parser, context);
        } else if (type.hasRawClass(ValidationResult.class)) {
            // Like a type id, a result only wraps the value, which the next deserializer reads.
            return read.readTyped(start(parser), kept -> _delegatee.deserialize(parser, context));
        }
        return read.read(start(parser), () -> _delegatee.deserialize(parser, context));
    }

    @Override
    public @Nullable Object deserialize(JsonParser parser, DeserializationContext context, Object into) {
        PatchRead read = read(context);
        if (read == null) {
            return super.deserialize(parser, context, into);
        } else if (parser.hasToken(JsonToken.PROPERTY_NAME)) {
            return read.resume(() -> super.deserialize(parser, context, into));
        }
        return read.readInto(
                start(parser),
                into,
                () -> super.deserialize(parser, context, into),
                () -> _delegatee.deserialize(parser, context));
    }

    @Override
    public @Nullable Object deserializeWithType(
            JsonParser parser, DeserializationContext context, TypeDeserializer types) {
        PatchRead read = read(context);
        if (read == null) {
            return _delegatee.deserializeWithType(parser, context, types);
        }
        return read.readTyped(
                start(parser),
                kept -> kept == null
                        ? _delegatee.deserializeWithType(parser, context, types)
                        : context.findContextualValueDeserializer(
                                        context.constructSpecializedType(type, kept), property)
                                .deserialize(parser, context));
    }
}
