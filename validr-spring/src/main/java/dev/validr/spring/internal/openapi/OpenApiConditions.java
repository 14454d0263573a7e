package dev.validr.spring.internal.openapi;

import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Puts the subschemas of {@code RuleSchemas.conditions} into Swagger's model. */
final class OpenApiConditions {
    private OpenApiConditions() {}

    /** OpenAPI 3.0 has no {@code if}, so there the object must not match any of the ways to break a condition. */
    static void addTo(Schema<?> object, List<Map<String, Object>> conditions, SpecVersion version) {
        List<String> properties = OpenApiKeywords.propertyNames(object);
        Schema<?> anyViolation = new Schema<>(version);
        for (Map<String, Object> condition : conditions) {
            boolean unless = condition.containsKey("else");
            Schema<?> test = schemaOf(condition.getOrDefault("if", Map.of()), version);
            Schema<?> demand = schemaOf(condition.getOrDefault(unless ? "else" : "then", Map.of()), version);
            if (!properties.containsAll(demand.getRequired())
                    || !properties.containsAll(test.getProperties().keySet())) {
                continue; // The mapper hides one of the fields, or a parent's schema has the condition.
            }
            if (version == SpecVersion.V31) {
                Schema<?> branch = new Schema<>(version)._if(test);
                object.addAllOfItem(unless ? branch._else(demand) : branch.then(demand));
            } else {
                anyViolation.addAnyOfItem(
                        unless
                                ? new Schema<>(version)
                                        .not(new Schema<>(version)
                                                .addAnyOfItem(test)
                                                .addAnyOfItem(demand))
                                : test.not(demand));
            }
        }
        if (anyViolation.getAnyOf() != null && object.getNot() == null) {
            object.setNot(anyViolation);
        }
    }

    private static Schema<?> schemaOf(Object keywords, SpecVersion version) {
        Schema<Object> schema = new Schema<>(version);
        ((Map<?, ?>) keywords).forEach((keyword, value) -> {
            switch (keyword.toString()) {
                case "properties" ->
                    ((Map<?, ?>) value)
                            .forEach((name, part) -> schema.addProperty(name.toString(), schemaOf(part, version)));
                case "required" -> ((List<?>) value).forEach(name -> schema.addRequiredItem(name.toString()));
                case "enum" -> schema.setEnum(new ArrayList<>((List<?>) value));
                case "pattern" -> schema.setPattern(value.toString());
                case "minProperties" -> schema.setMinProperties((Integer) value);
                case "minItems" -> schema.items(new Schema<>(version)).setMinItems((Integer) value);
                case "type" -> schema.type(value.toString()).addType(value.toString());
                default -> throw new IllegalArgumentException("No such keyword: " + keyword);
            }
        });
        return schema;
    }
}
