package dev.validr.spring.internal.openapi;

import dev.validr.ValidationResult;
import dev.validr.internal.integration.PayloadClasses;
import io.swagger.v3.core.util.AnnotationsUtils;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Schema;
import java.lang.annotation.Annotation;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.time.LocalDateTime;
import java.time.Year;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.AnnotationUtils;
import org.springframework.util.ClassUtils;

/**
 * Corrects the schemas of types that are read from one text or number. Swagger describes a class that it does not know
 * by its getters, so a {@code Currency} becomes an object with a {@code displayName}.
 */
final class OpenApiTypes {
    private static final Set<String> NOT_SCALAR = Set.of("array", "object");

    private final SpecVersion version;
    private final boolean inForm;

    /** A form is bound by Spring's converters, which read other types from text than Jackson does. */
    OpenApiTypes(SpecVersion version, boolean inForm) {
        this.version = version;
        this.inForm = inForm;
    }

    /** The schema itself, or a corrected copy. A type that an annotation has set stays. */
    Schema<?> correct(Schema<?> schema, ResolvableType declared) {
        ResolvableType type = unwrap(declared);
        if (schema.getItems() != null) {
            Schema<?> items = correct(schema.getItems(), elementOf(type));
            return items.equals(schema.getItems()) ? schema : copy(schema).items(items);
        } else if (schema.getAdditionalProperties() instanceof Schema<?> values) {
            Schema<?> corrected = correct(values, type.asMap().getGeneric(1));
            return corrected.equals(values) ? schema : copy(schema).additionalProperties(corrected);
        }
        Class<?> raw = type.toClass();
        if (raw == Byte.class || raw == byte.class) { // Swagger takes it for Base64.
            return "byte".equals(schema.getFormat()) ? withNotes(scalar(raw), schema) : schema;
        } else if (raw == Year.class && !inForm) { // Jackson reads both, and its versions differ in which they write.
            return schema.getAnyOf() == null ? withNotes(either(scalar(raw), scalar(String.class)), schema) : schema;
        } else if (raw == LocalDateTime.class && "date-time".equals(schema.getFormat())) { // That needs an offset.
            return copy(schema).format("date-time-local");
        }
        boolean isObject =
                schema.get$ref() != null || schema.getProperties() != null || "object".equals(schema.getType());
        Class<?> content = isObject ? readFrom(raw) : null;
        if (content == null) {
            return schema;
        }
        // Without @JsonValue, Jackson still writes the application's class as an object, and responses share the
        // schema.
        return inForm || content == raw ? withNotes(scalar(content), schema) : either(scalar(content), schema);
    }

    static ResolvableType unwrap(ResolvableType type) {
        return type.toClass() == Optional.class || type.toClass() == ValidationResult.class
                ? unwrap(type.getGeneric(0))
                : type;
    }

    private static ResolvableType elementOf(ResolvableType type) {
        return type.isArray()
                ? type.getComponentType()
                : type.as(Iterable.class).getGeneric(0);
    }

    /** The JDK's type whose text or number a class is read from, which may be the class itself; or null. */
    @Nullable
    Class<?> readFrom(Class<?> type) {
        if (type.isEnum() || PayloadClasses.isUpload(type)) {
            return null;
        } else if (!NOT_SCALAR.contains(PayloadClasses.jsonType(type))) {
            // A holder such as AtomicReference, or an interface such as Serializable, can stand for an object.
            boolean isValue = type.getTypeParameters().length == 0
                    && !type.isInterface()
                    && !Throwable.class.isAssignableFrom(type);
            return isValue ? type : null;
        }
        Class<?> content = PayloadClasses.isOpaque(type) ? null : inForm ? convertedFrom(type) : createdFrom(type);
        return content == null || NOT_SCALAR.contains(PayloadClasses.jsonType(content)) ? null : content;
    }

    /** Spring calls a static factory, and validr the constructor of a refined type with one field. */
    private static @Nullable Class<?> convertedFrom(Class<?> type) {
        if (Stream.of("valueOf", "of", "from")
                .anyMatch(name -> ClassUtils.getStaticMethod(type, name, String.class) != null)) {
            return String.class;
        }
        List<Field> fields = PayloadClasses.fields(type);
        return fields.size() == 1
                        && PayloadClasses.isRefined(type)
                        && makers(type).anyMatch(maker -> maker.getName().equals(type.getName()))
                ? fields.get(0).getType()
                : null;
    }

    /** Jackson hands the whole value to a creator with one parameter, unless that parameter is a property. */
    private static @Nullable Class<?> createdFrom(Class<?> type) {
        return makers(type)
                .filter(maker -> jackson(maker.getParameters()[0].getAnnotations(), "JsonProperty") == null)
                .filter(maker -> {
                    Annotation creator = jackson(maker.getAnnotations(), "JsonCreator");
                    if (creator == null) {
                        return !type.isRecord()
                                && Modifier.isPublic(maker.getModifiers())
                                && Set.of(type.getName(), "valueOf", "fromString")
                                        .contains(maker.getName())
                                && PayloadClasses.fields(type).size() == 1;
                    }
                    return Set.of("DEFAULT", "DELEGATING")
                            .contains(String.valueOf(AnnotationUtils.getValue(creator, "mode")));
                })
                .<Class<?>>map(maker -> maker.getParameterTypes()[0])
                .findFirst()
                .orElse(null);
    }

    /** The constructors and static methods with one parameter. */
    private static Stream<Executable> makers(Class<?> type) {
        return Stream.<Executable>concat(
                        Arrays.stream(type.getDeclaredConstructors()),
                        Arrays.stream(type.getDeclaredMethods())
                                .filter(method -> Modifier.isStatic(method.getModifiers())))
                .filter(maker -> maker.getParameterCount() == 1);
    }

    private static @Nullable Annotation jackson(Annotation[] annotations, String name) {
        return Arrays.stream(annotations)
                .filter(each -> each.annotationType().getName().equals("com.fasterxml.jackson.annotation." + name))
                .findFirst()
                .orElse(null);
    }

    Schema<?> scalar(Class<?> type) {
        String json = PayloadClasses.jsonType(type);
        String name = Set.of("integer", "number", "boolean").contains(json) ? json : "string";
        Schema<?> schema = new Schema<>(version);
        schema.setType(name);
        schema.addType(name);
        schema.setFormat(
                Map.of("uuid", "uuid", "date", "date", "base64", "byte").get(json));
        return schema;
    }

    private Schema<?> either(Schema<?> first, Schema<?> second) {
        return new Schema<>(version).addAnyOfItem(first).addAnyOfItem(second);
    }

    /** Keeps what annotations have said of a property, apart from its type. */
    private static Schema<?> withNotes(Schema<?> schema, Schema<?> original) {
        schema.setTitle(original.getTitle());
        schema.setDescription(original.getDescription());
        schema.setDeprecated(original.getDeprecated());
        schema.setReadOnly(original.getReadOnly());
        schema.setWriteOnly(original.getWriteOnly());
        schema.setPattern(original.getPattern());
        schema.setExtensions(original.getExtensions());
        Optional.ofNullable(original.getExample()).ifPresent(schema::setExample);
        Optional.ofNullable(original.getDefault()).ifPresent(schema::setDefault);
        boolean nullable = Boolean.TRUE.equals(original.getNullable())
                || (original.getTypes() != null && original.getTypes().contains("null"));
        return nullable ? OpenApiKeywords.orNull(schema, schema.getSpecVersion() == SpecVersion.V31) : schema;
    }

    private Schema<?> copy(Schema<?> schema) {
        return AnnotationsUtils.clone(schema, version == SpecVersion.V31);
    }
}
