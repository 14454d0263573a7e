package dev.validr.spring.internal.openapi;

import dev.validr.schema.RuleSchemas;
import io.swagger.v3.core.util.AnnotationsUtils;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Schema;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts JSON Schema keywords into Swagger's model. What the application's annotations have set there stays. */
final class OpenApiKeywords {
    private OpenApiKeywords() {}

    /** Swagger names properties by a mapper of its own, so they are renamed as the application's mapper has them. */
    static void describeObject(
            Schema<?> object,
            Map<String, String> renamed,
            BiFunction<String, Schema<?>, Schema<?>> correctType,
            Map<String, RuleSchemas.Field> fields,
            SpecVersion version) {
        if (object.getAllOf() != null) {
            object.getAllOf().forEach(part -> describeObject(part, renamed, correctType, fields, version));
        }
        UnaryOperator<String> rename = name -> renamed.containsValue(name) ? name : renamed.getOrDefault(name, name);
        Set<String> required = new LinkedHashSet<>();
        Objects.requireNonNullElse(object.getRequired(), List.<String>of())
                .forEach(name -> required.add(rename.apply(name)));
        if (object.getProperties() != null) {
            Map<String, Schema<?>> properties = new LinkedHashMap<>();
            object.getProperties().forEach((name, property) -> properties.put(rename.apply(name), property));
            properties.replaceAll(correctType);
            fields.forEach((name, field) -> {
                if (properties.computeIfPresent(name, (key, property) -> with(property, field.keywords(), version))
                                != null
                        && field.required()) {
                    required.add(name);
                }
            });
            object.setProperties(new LinkedHashMap<>(properties));
        }
        object.setRequired(required.isEmpty() ? null : new ArrayList<>(required));
    }

    /** The names of an object's properties, also in the parts that it is made of. */
    static List<String> propertyNames(Schema<?> object) {
        List<String> names = new ArrayList<>();
        if (object.getProperties() != null) {
            names.addAll(object.getProperties().keySet());
        }
        if (object.getAllOf() != null) {
            object.getAllOf().forEach(part -> names.addAll(propertyNames(part)));
        }
        return names;
    }

    /** A copy, since Swagger shares one schema among the properties of a type. */
    static Schema<?> with(Schema<?> original, Map<?, ?> keywords, SpecVersion version) {
        boolean modern = version == SpecVersion.V31;
        if (keywords.isEmpty() || (!modern && original.get$ref() != null)) {
            return original;
        }
        Schema<?> schema = AnnotationsUtils.clone(original, modern);
        keywords.forEach((keyword, value) -> {
            if (value instanceof Map<?, ?> subschema) {
                setSubschema(schema, keyword.toString(), subschema, version);
            } else if (value instanceof Number number) {
                setNumber(schema, keyword.toString(), new BigDecimal(number.toString()), modern);
            } else {
                setOther(schema, keyword.toString(), value);
            }
        });
        return schema;
    }

    /** A schema that also takes null. */
    @SuppressWarnings("unchecked") // Null fits an enum of any type.
    static Schema<?> orNull(Schema<?> original, boolean modern) {
        Schema<?> schema = AnnotationsUtils.clone(original, modern);
        if (schema.get$ref() != null
                || schema.getAnyOf() != null
                || schema.getOneOf() != null
                || schema.getAllOf() != null) {
            Schema<Object> nothing = new Schema<>(modern ? SpecVersion.V31 : SpecVersion.V30);
            if (modern) {
                nothing.addType("null");
            } else {
                nothing.type("object").nullable(true).addEnumItemObject(null);
            }
            return new Schema<>(nothing.getSpecVersion()).addAnyOfItem(schema).addAnyOfItem(nothing);
        }
        if (schema.getEnum() != null && !new ArrayList<>(schema.getEnum()).contains(null)) {
            ((Schema<Object>) schema).addEnumItemObject(null);
        }
        if (!modern) {
            schema.setNullable(true);
        } else if (schema.getTypes() != null && !schema.getTypes().isEmpty()) {
            schema.setTypes(new LinkedHashSet<>(schema.getTypes()));
            schema.addType("null");
        }
        return schema;
    }

    private static void setSubschema(Schema<?> schema, String keyword, Map<?, ?> keywords, SpecVersion version) {
        if (keyword.equals("items") && schema.getItems() != null) {
            schema.setItems(with(schema.getItems(), keywords, version));
        } else if (keyword.equals("additionalProperties")
                && schema.getAdditionalProperties() instanceof Schema<?> values) {
            schema.setAdditionalProperties(with(values, keywords, version));
        } else if (keyword.equals("propertyNames") && version == SpecVersion.V31) {
            schema.setPropertyNames(with(new Schema<>(version), keywords, version));
        }
    }

    private static void setNumber(Schema<?> schema, String keyword, BigDecimal number, boolean modern) {
        switch (keyword) {
            case "minLength" -> fill(schema.getMinLength(), schema::setMinLength, number.intValue());
            case "maxLength" -> fill(schema.getMaxLength(), schema::setMaxLength, number.intValue());
            // A NonEmptyList has the minimum 1 already, which a rule may raise.
            case "minItems" ->
                fill(
                        Objects.equals(schema.getMinItems(), 1) && number.intValue() > 1 ? null : schema.getMinItems(),
                        schema::setMinItems,
                        number.intValue());
            case "maxItems" -> fill(schema.getMaxItems(), schema::setMaxItems, number.intValue());
            case "minProperties" -> fill(schema.getMinProperties(), schema::setMinProperties, number.intValue());
            case "maxProperties" -> fill(schema.getMaxProperties(), schema::setMaxProperties, number.intValue());
            case "minimum" -> fill(schema.getMinimum(), schema::setMinimum, number);
            case "maximum" -> fill(schema.getMaximum(), schema::setMaximum, number);
            case "multipleOf" -> fill(schema.getMultipleOf(), schema::setMultipleOf, number);
            // In OpenAPI 3.0 these are flags on the other two.
            case "exclusiveMinimum" ->
                fill(
                        modern ? schema.getExclusiveMinimumValue() : schema.getMinimum(),
                        modern
                                ? schema::setExclusiveMinimumValue
                                : bound -> schema.minimum(bound).setExclusiveMinimum(true),
                        number);
            case "exclusiveMaximum" ->
                fill(
                        modern ? schema.getExclusiveMaximumValue() : schema.getMaximum(),
                        modern
                                ? schema::setExclusiveMaximumValue
                                : bound -> schema.maximum(bound).setExclusiveMaximum(true),
                        number);
            default -> throw new IllegalArgumentException("No such keyword: " + keyword);
        }
    }

    @SuppressWarnings("unchecked") // The values are the JSON of the schema's own type.
    private static void setOther(Schema<?> schema, String keyword, Object value) {
        switch (keyword) {
            case "pattern" -> fill(schema.getPattern(), schema::setPattern, value.toString());
            case "format" -> fill(schema.getFormat(), schema::setFormat, value.toString());
            case "uniqueItems" -> schema.setUniqueItems(true);
            // It stands for "unique, unless there are nulls".
            case "anyOf" ->
                fill(
                        schema.getUniqueItems(),
                        schema::setUniqueItems,
                        (schema.getItems() == null || takesNull(schema.getItems())) ? null : true);
            case "enum" ->
                ((Schema<Object>) schema)
                        .setEnum(((List<?>) value)
                                .stream()
                                        .filter(choice -> choice != null || takesNull(schema))
                                        .collect(Collectors.toCollection(ArrayList<Object>::new)));
            default -> throw new IllegalArgumentException("No such keyword: " + keyword);
        }
    }

    private static boolean takesNull(Schema<?> schema) {
        Set<String> types = Objects.requireNonNullElse(schema.getTypes(), Set.of());
        return Boolean.TRUE.equals(schema.getNullable())
                || types.contains("null")
                || (types.isEmpty() && schema.getType() == null && schema.get$ref() == null);
    }

    private static <V> void fill(@Nullable V present, Consumer<V> setter, @Nullable V value) {
        if (present == null && value != null) {
            setter.accept(value);
        }
    }
}
