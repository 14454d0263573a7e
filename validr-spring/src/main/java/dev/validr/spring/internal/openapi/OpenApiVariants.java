package dev.validr.spring.internal.openapi;

import dev.validr.ValidationContext;
import io.swagger.v3.core.util.AnnotationsUtils;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Schema;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** Copies of the document's schemas for one scenario or for a patch, which other operations must not share. */
final class OpenApiVariants {
    /** What an operation's body differs in. */
    record Variant(List<Class<?>> scenarios, boolean patch) {
        static final Variant PLAIN = new Variant(List.of(), false);

        ValidationContext context() {
            return ValidationContext.of(scenarios.toArray(Class<?>[]::new));
        }

        private String suffix() {
            return scenarios.stream().map(Class::getSimpleName).collect(Collectors.joining()) + (patch ? "Patch" : "");
        }
    }

    /** Writes the rules of a class into its schema; gives the names of the properties that null cannot clear. */
    interface Describer {
        Set<String> describe(Class<?> type, Schema<?> schema, Variant variant);
    }

    private final OpenAPI document;
    private final boolean modern;
    private final Describer describer;
    private final BiPredicate<Class<?>, ValidationContext> differs;
    private final Map<List<Object>, String> names = new HashMap<>();

    /** The predicate tells whether a class, or any that it holds, has other rules in a context. */
    OpenApiVariants(OpenAPI document, Describer describer, BiPredicate<Class<?>, ValidationContext> differs) {
        this.document = document;
        this.modern = document.getSpecVersion() == SpecVersion.V31;
        this.describer = describer;
        this.differs = differs;
    }

    /** A copy whose references lead to the variant's schemas. Those are made from the plain ones, before their rules. */
    Schema<?> of(Schema<?> original, Variant variant) {
        Schema<?> schema = AnnotationsUtils.clone(original, modern);
        if (schema.get$ref() != null) {
            schema.set$ref(reference(schema.get$ref(), variant));
        }
        if (schema.getItems() != null) { // An array replaces, so its elements are whole.
            schema.setItems(of(schema.getItems(), new Variant(variant.scenarios, false)));
        }
        if (schema.getAdditionalProperties() instanceof Schema<?> values) {
            schema.setAdditionalProperties(of(values, variant));
        }
        if (schema.getProperties() != null) {
            schema.getProperties().replaceAll((name, property) -> of(property, variant));
        }
        if (schema.getAllOf() != null) {
            schema.getAllOf().replaceAll(part -> of(part, variant));
        }
        if (schema.getOneOf() != null) {
            schema.getOneOf().replaceAll(part -> of(part, variant));
        }
        if (schema.getDiscriminator() != null && schema.getDiscriminator().getMapping() != null) {
            schema.getDiscriminator().getMapping().replaceAll((id, target) -> reference(target, variant));
        }
        if (variant.patch && schema.getOneOf() != null) { // With nothing required, a patch can fit several subtypes.
            schema.setAnyOf(schema.getOneOf());
            schema.setOneOf(null);
        }
        return schema;
    }

    private String reference(String reference, Variant variant) {
        String name = reference.substring(reference.lastIndexOf('/') + 1);
        Class<?> type = OpenApiModels.classOf(name);
        Schema<?> plain = document.getComponents().getSchemas().get(name);
        if (type == null
                || plain == null
                || type.isEnum()
                || !(variant.patch || differs.test(type, variant.context()))) {
            return reference;
        }
        String copyName = names.get(List.of(name, variant));
        if (copyName == null) {
            copyName = name + variant.suffix();
            while (OpenApiModels.classOf(copyName) != null || names.containsValue(copyName)) {
                copyName += "_";
            }
            names.put(List.of(name, variant), copyName);
            Schema<?> copy = of(plain, variant);
            Set<String> kept = describer.describe(type, copy, variant);
            if (variant.patch) {
                relax(copy, kept);
            }
            document.schema(copyName, copy);
        }
        return reference.substring(0, reference.length() - name.length()) + copyName;
    }

    private void relax(Schema<?> object, Set<String> kept) {
        object.setDiscriminator(null);
        object.setRequired(null);
        if (object.getAllOf() != null) {
            object.getAllOf().forEach(part -> relax(part, kept));
        }
        if (object.getProperties() != null) {
            object.getProperties().replaceAll((name, property) -> {
                if (property.getAdditionalProperties() instanceof Schema<?> values) { // Its keys are added or removed.
                    property.additionalProperties(OpenApiKeywords.orNull(values, modern))
                            .minProperties(null)
                            .maxProperties(null);
                }
                return kept.contains(name) ? property : OpenApiKeywords.orNull(property, modern);
            });
        }
    }
}
