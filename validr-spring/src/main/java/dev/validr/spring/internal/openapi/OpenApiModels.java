package dev.validr.spring.internal.openapi;

import com.fasterxml.jackson.databind.JavaType;
import dev.validr.Patch;
import dev.validr.ValidationResult;
import dev.validr.collections.NonEmptyList;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverter;
import io.swagger.v3.core.converter.ModelConverterContext;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.media.Schema;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Records which class each schema stands for. It shows a {@link ValidationResult} or a {@link Patch} as the value that it
 * holds, and a {@link NonEmptyList} as an array. */
final class OpenApiModels implements ModelConverter {
    /**
     * Swagger keeps one converter of a class for the whole JVM, whichever context made it, so this is static too. A
     * class is kept by its name, so that a reloaded one takes its predecessor's place.
     */
    private static final Map<String, Map<String, Class<?>>> CLASSES = new ConcurrentHashMap<>();

    /** Null for an unknown schema, and for one that several classes of the same name share. */
    static @Nullable Class<?> classOf(String schemaName) {
        Collection<Class<?>> known = CLASSES.getOrDefault(schemaName, Map.of()).values();
        return known.size() == 1 ? known.iterator().next() : null;
    }

    @Override
    @SuppressWarnings("rawtypes") // Swagger's signature.
    public @Nullable Schema resolve(
            AnnotatedType annotated, ModelConverterContext context, Iterator<ModelConverter> chain) {
        JavaType type = annotated.getType() == null ? null : Json.mapper().constructType(annotated.getType());
        if (type != null && (type.hasRawClass(ValidationResult.class) || type.hasRawClass(Patch.class))) {
            return context.resolve(new AnnotatedType(type.containedTypeOrUnknown(0))
                    .ctxAnnotations(annotated.getCtxAnnotations())
                    .jsonViewAnnotation(annotated.getJsonViewAnnotation())
                    .resolveAsRef(annotated.isResolveAsRef()));
        }
        if (type != null && type.hasRawClass(NonEmptyList.class)) {
            return nonEmptyList(type.containedTypeOrUnknown(0), annotated, context);
        }
        Schema<?> schema = chain.hasNext() ? chain.next().resolve(annotated, context, chain) : null;
        if (schema != null
                && type != null
                && !type.isContainerType()
                && !type.getRawClass().getName().startsWith("java.")) {
            String name = schema.get$ref() == null
                    ? schema.getName()
                    : schema.get$ref().substring(schema.get$ref().lastIndexOf('/') + 1);
            // A wrapper, such as HttpEntity<Order>, gives the schema of its content, which came through here first.
            if (name != null && !(type.containedTypeCount() > 0 && CLASSES.containsKey(name))) {
                CLASSES.computeIfAbsent(name, key -> new ConcurrentHashMap<>())
                        .put(type.getRawClass().getName(), type.getRawClass());
            }
        }
        return schema;
    }

    /** Swagger takes a collection class outside the JDK for an object with the property {@code empty}. */
    private static @Nullable Schema<?> nonEmptyList(
            JavaType element, AnnotatedType annotated, ModelConverterContext context) {
        Schema<?> list = context.resolve(
                new AnnotatedType(Json.mapper().getTypeFactory().constructCollectionType(List.class, element))
                        .ctxAnnotations(annotated.getCtxAnnotations())
                        .jsonViewAnnotation(annotated.getJsonViewAnnotation())
                        .schemaProperty(annotated.isSchemaProperty())
                        .propertyName(annotated.getPropertyName())
                        .resolveAsRef(annotated.isResolveAsRef()));
        return list == null ? null : OpenApiKeywords.with(list, Map.of("minItems", 1), list.getSpecVersion());
    }
}
