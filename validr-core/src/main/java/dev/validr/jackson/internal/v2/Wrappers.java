package dev.validr.jackson.internal.v2;

import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.deser.BeanDeserializerBuilder;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.deser.ContextualKeyDeserializer;
import com.fasterxml.jackson.databind.deser.SettableBeanProperty;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.type.ArrayType;
import com.fasterxml.jackson.databind.type.CollectionLikeType;
import com.fasterxml.jackson.databind.type.CollectionType;
import com.fasterxml.jackson.databind.type.MapLikeType;
import com.fasterxml.jackson.databind.type.MapType;
import com.fasterxml.jackson.databind.type.ReferenceType;
import dev.validr.jackson.internal.ExactValues;
import dev.validr.jackson.internal.ReadMode;
import dev.validr.jackson.internal.ReadTarget;
import dev.validr.jackson.internal.RecoveringRead;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Wraps a mapper's deserializers: each that would guess in an exact one, and for a recovery all in a recovering one. */
final class Wrappers extends BeanDeserializerModifier {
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

    private JsonDeserializer<?> wrap(JsonDeserializer<?> reader, JavaType javaType) {
        Class<?> type = javaType.getRawClass();
        JavaType keys = javaType.getKeyType();
        JsonDeserializer<?> innermost = reader;
        while (innermost.getDelegatee() != null && innermost instanceof DelegatingDeserializer) {
            innermost = innermost.getDelegatee();
        }
        ExactValues check =
                ExactValues.of(type, keys == null ? null : keys.getRawClass(), innermost.getClass(), lenient, written);
        JsonDeserializer<?> merging = patching ? PatchDeserializer.around(reader, javaType) : reader;
        JsonDeserializer<?> exact = check == null ? merging : new ExactDeserializer(merging, check);
        return recovering && ReadTarget.canBeWrapped(type) ? new RecoveringDeserializer(exact, type) : exact;
    }

    @Override
    public JsonDeserializer<?> modifyDeserializer(
            DeserializationConfig config, BeanDescription bean, JsonDeserializer<?> reader) {
        return wrap(reader, bean.getType());
    }

    @Override
    public JsonDeserializer<?> modifyEnumDeserializer(
            DeserializationConfig config, JavaType type, BeanDescription bean, JsonDeserializer<?> reader) {
        return wrap(reader, type);
    }

    @Override
    public JsonDeserializer<?> modifyReferenceDeserializer(
            DeserializationConfig config, ReferenceType type, BeanDescription bean, JsonDeserializer<?> reader) {
        return wrap(reader, type);
    }

    @Override
    public JsonDeserializer<?> modifyArrayDeserializer(
            DeserializationConfig config, ArrayType type, BeanDescription bean, JsonDeserializer<?> reader) {
        return wrap(reader, type);
    }

    @Override
    public JsonDeserializer<?> modifyCollectionDeserializer(
            DeserializationConfig config, CollectionType type, BeanDescription bean, JsonDeserializer<?> reader) {
        return wrap(reader, type);
    }

    @Override
    public JsonDeserializer<?> modifyCollectionLikeDeserializer(
            DeserializationConfig config, CollectionLikeType type, BeanDescription bean, JsonDeserializer<?> reader) {
        return wrap(reader, type);
    }

    @Override
    public JsonDeserializer<?> modifyMapDeserializer(
            DeserializationConfig config, MapType type, BeanDescription bean, JsonDeserializer<?> reader) {
        return wrap(reader, type);
    }

    @Override
    public JsonDeserializer<?> modifyMapLikeDeserializer(
            DeserializationConfig config, MapLikeType type, BeanDescription bean, JsonDeserializer<?> reader) {
        return wrap(reader, type);
    }

    @Override
    public BeanDeserializerBuilder updateBuilder(
            DeserializationConfig config, BeanDescription bean, BeanDeserializerBuilder builder) {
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
        if (patching && creators != null) {
            builder.setValueInstantiator(new PatchInstantiator(config, bean, builder));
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
            public @Nullable Object deserializeKey(String key, DeserializationContext context) throws IOException {
                RecoveringRead recovery = RecoveringDeserializer.recovery(context);
                RecoveringRead.Read<IOException> read = () -> checked
                        ? ExactValues.requireExactKey(type.getRawClass(), key, keys.deserializeKey(key, context))
                        : keys.deserializeKey(key, context);
                return recovery == null ? read.value() : recovery.readKey(type.getRawClass(), key, read);
            }
        };
    }
}
