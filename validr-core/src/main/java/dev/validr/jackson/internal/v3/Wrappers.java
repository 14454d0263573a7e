package dev.validr.jackson.internal.v3;

import dev.validr.jackson.internal.ExactValues;
import dev.validr.jackson.internal.ReadMode;
import dev.validr.jackson.internal.ReadTarget;
import dev.validr.jackson.internal.RecoveringRead;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.BeanDeserializerBuilder;
import tools.jackson.databind.deser.ContextualKeyDeserializer;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.type.ArrayType;
import tools.jackson.databind.type.CollectionLikeType;
import tools.jackson.databind.type.CollectionType;
import tools.jackson.databind.type.MapLikeType;
import tools.jackson.databind.type.MapType;
import tools.jackson.databind.type.ReferenceType;

/** Wraps a mapper's deserializers: each that would guess in an exact one, and for a recovery all in a recovering one. */
final class Wrappers extends ValueDeserializerModifier {
    private static final long serialVersionUID = 1L;

    private final boolean recovering;
    private final boolean patching;

    private final boolean lenient;
    private final transient UnaryOperator<Object> written;

    Wrappers(ReadMode pass, boolean lenient, UnaryOperator<Object> written) {
        this.patching = pass == ReadMode.PATCH;
        this.lenient = lenient;
        this.written = written;
        this.recovering = pass != ReadMode.EXACT;
    }

    private ValueDeserializer<?> wrap(ValueDeserializer<?> reader, JavaType javaType) {
        Class<?> type = javaType.getRawClass();
        JavaType keys = javaType.getKeyType();
        ValueDeserializer<?> innermost = reader;
        while (innermost.getDelegatee() != null && innermost instanceof DelegatingDeserializer) {
            innermost = innermost.getDelegatee();
        }
        ExactValues check =
                ExactValues.of(type, keys == null ? null : keys.getRawClass(), innermost.getClass(), lenient, written);
        ValueDeserializer<?> merging = patching ? PatchDeserializer.around(reader, javaType) : reader;
        ValueDeserializer<?> exact = check == null ? merging : new ExactDeserializer(merging, check);
        return recovering && ReadTarget.canBeWrapped(type) ? new RecoveringDeserializer(exact, type) : exact;
    }

    @Override
    public ValueDeserializer<?> modifyDeserializer(
            DeserializationConfig config, BeanDescription.Supplier bean, ValueDeserializer<?> reader) {
        return wrap(reader, bean.getType());
    }

    @Override
    public ValueDeserializer<?> modifyEnumDeserializer(
            DeserializationConfig config, JavaType type, BeanDescription.Supplier bean, ValueDeserializer<?> reader) {
        return wrap(reader, type);
    }

    @Override
    public ValueDeserializer<?> modifyReferenceDeserializer(
            DeserializationConfig config,
            ReferenceType type,
            BeanDescription.Supplier bean,
            ValueDeserializer<?> reader) {
        return wrap(reader, type);
    }

    @Override
    public ValueDeserializer<?> modifyArrayDeserializer(
            DeserializationConfig config, ArrayType type, BeanDescription.Supplier bean, ValueDeserializer<?> reader) {
        return wrap(reader, type);
    }

    @Override
    public ValueDeserializer<?> modifyCollectionDeserializer(
            DeserializationConfig config,
            CollectionType type,
            BeanDescription.Supplier bean,
            ValueDeserializer<?> reader) {
        return wrap(reader, type);
    }

    @Override
    public ValueDeserializer<?> modifyCollectionLikeDeserializer(
            DeserializationConfig config,
            CollectionLikeType type,
            BeanDescription.Supplier bean,
            ValueDeserializer<?> reader) {
        return wrap(reader, type);
    }

    @Override
    public ValueDeserializer<?> modifyMapDeserializer(
            DeserializationConfig config, MapType type, BeanDescription.Supplier bean, ValueDeserializer<?> reader) {
        return wrap(reader, type);
    }

    @Override
    public ValueDeserializer<?> modifyMapLikeDeserializer(
            DeserializationConfig config,
            MapLikeType type,
            BeanDescription.Supplier bean,
            ValueDeserializer<?> reader) {
        return wrap(reader, type);
    }

    @Override
    public BeanDeserializerBuilder updateBuilder(
            DeserializationConfig config, BeanDescription.Supplier bean, BeanDeserializerBuilder builder) {
        ReadTarget.refuseNestedPatch(bean.getBeanClass());
        ValueInstantiator creators = builder.getValueInstantiator();
        boolean insists = recovering
                && creators != null
                && creators.canCreateFromObjectWith()
                && (config.isEnabled(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
                        || Arrays.stream(creators.getFromObjectArguments(config))
                                .anyMatch(SettableBeanProperty::isRequired));
        if (insists) {
            builder.setValueInstantiator(new RecoveringInstantiator(creators));
        }
        ValueInstantiator faster = recovering ? null : ConstructorInstantiator.replacing(creators);
        if (faster != null) {
            builder.setValueInstantiator(faster);
        }
        if (patching && creators != null) {
            builder.setValueInstantiator(new PatchInstantiator(config, bean.get(), builder));
        }
        return builder;
    }

    @Override
    public KeyDeserializer modifyKeyDeserializer(DeserializationConfig config, JavaType type, KeyDeserializer keys) {
        boolean checked = !lenient && ExactValues.checksKeys(type.getRawClass());
        if (!(recovering || checked)
                || type.isTypeOrSuperTypeOf(String.class)
                || keys instanceof ContextualKeyDeserializer) {
            return keys;
        }
        return new KeyDeserializer() {
            @Override
            public @Nullable Object deserializeKey(String key, DeserializationContext context) {
                RecoveringRead recovery = RecoveringDeserializer.recovery(context);
                RecoveringRead.Read<RuntimeException> read = () -> checked
                        ? ExactValues.requireExactKey(type.getRawClass(), key, keys.deserializeKey(key, context))
                        : keys.deserializeKey(key, context);
                return recovery == null ? read.value() : recovery.readKey(type.getRawClass(), key, read);
            }
        };
    }
}
