package dev.validr.jackson.internal.v2;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonSerializable;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.DefaultDeserializationContext;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.PropertyWriter;
import dev.validr.jackson.internal.patch.BeanMapping;
import dev.validr.jackson.internal.patch.ValueMapping;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Tells the planner of a patch how a mapper reads and writes values. The mapper is the one that reads patches. */
final class PatchMappings {
    interface Query<T extends @Nullable Object> {
        T ask(JsonParser parser, DeserializationContext context) throws IOException;
    }

    final ObjectMapper mapper;

    /** One for each class and each set of ignored names, so that a recursive class has a finite number of them. */
    final Map<Object, BeanMapping> beans = new ConcurrentHashMap<>();

    private final Map<Type, ValueMapping> roots = new ConcurrentHashMap<>();

    PatchMappings(ObjectMapper mapper) {
        this.mapper = mapper;
    }

    ValueMapping of(Type type) {
        ValueMapping known = roots.get(type);
        if (known == null) {
            JavaType javaType = mapper.constructType(type);
            known = ask("", (parser, context) -> PatchValueMapping.of(this, context, javaType, null, null, null));
            roots.put(type, known);
        }
        return known;
    }

    /** Calls Jackson with a context, and a parser positioned before this JSON. */
    <T extends @Nullable Object> T ask(String json, Query<T> query) {
        try (JsonParser parser = mapper.createParser(json)) {
            return query.ask(
                    parser,
                    ((DefaultDeserializationContext) mapper.getDeserializationContext())
                            .createInstance(mapper.getDeserializationConfig(), parser, mapper.getInjectableValues()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String write(Object value, @Nullable Class<?> view) {
        try {
            return (view == null ? mapper.writer() : mapper.writerWithView(view))
                    .without(SerializationFeature.WRAP_ROOT_VALUE)
                    .writeValueAsString(value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String writeProperty(Object bean, String name, @Nullable Class<?> view) {
        Object alone = new JsonSerializable.Base() {
            @Override
            public void serialize(JsonGenerator out, SerializerProvider context) throws IOException {
                out.writeStartObject();
                for (PropertyWriter property :
                        (Iterable<PropertyWriter>) context.findValueSerializer(bean.getClass())::properties) {
                    if (property.getName().equals(name)) {
                        try {
                            property.serializeAsField(bean, out, context);
                        } catch (Exception e) {
                            throw new IllegalStateException("The mapper cannot write " + name, e);
                        }
                    }
                }
                out.writeEndObject();
            }

            @Override
            public void serializeWithType(JsonGenerator out, SerializerProvider context, TypeSerializer types)
                    throws IOException {
                serialize(out, context);
            }
        };
        return write(alone, view);
    }
}
