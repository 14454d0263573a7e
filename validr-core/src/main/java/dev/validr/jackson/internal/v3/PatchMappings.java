package dev.validr.jackson.internal.v3;

import dev.validr.jackson.internal.patch.BeanMapping;
import dev.validr.jackson.internal.patch.ValueMapping;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonSerializable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.PropertyWriter;

/** Tells the planner of a patch how a mapper reads and writes values. The mapper is the one that reads patches. */
final class PatchMappings {
    interface Query<T extends @Nullable Object> {
        T ask(JsonParser parser, DeserializationContext context);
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
            return query.ask(parser, (DeserializationContext) parser.objectReadContext());
        }
    }

    String write(Object value, @Nullable Class<?> view) {
        return (view == null ? mapper.writer() : mapper.writerWithView(view))
                .without(SerializationFeature.WRAP_ROOT_VALUE)
                .writeValueAsString(value);
    }

    String writeProperty(Object bean, String name, @Nullable Class<?> view) {
        Object alone = new JacksonSerializable.Base() {
            @Override
            public void serialize(JsonGenerator out, SerializationContext context) {
                out.writeStartObject();
                for (PropertyWriter property :
                        (Iterable<PropertyWriter>) context.findValueSerializer(bean.getClass())::properties) {
                    if (property.getName().equals(name)) {
                        try {
                            property.serializeAsProperty(bean, out, context);
                        } catch (Exception e) {
                            throw new IllegalStateException("The mapper cannot write " + name, e);
                        }
                    }
                }
                out.writeEndObject();
            }

            @Override
            public void serializeWithType(JsonGenerator out, SerializationContext context, TypeSerializer types) {
                serialize(out, context);
            }
        };
        return write(alone, view);
    }
}
