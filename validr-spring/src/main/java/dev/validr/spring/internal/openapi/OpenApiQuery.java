package dev.validr.spring.internal.openapi;

import dev.validr.ValidationContext;
import dev.validr.internal.integration.PayloadClasses;
import dev.validr.schema.RuleSchemas;
import dev.validr.spring.internal.form.FormNames;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** Describes the query parameters that springdoc has made of a {@code @ParameterObject}, such as {@code price.max}. */
final class OpenApiQuery {
    private final RuleSchemas rules;
    private final Class<?> form;
    private final ValidationContext context;

    OpenApiQuery(RuleSchemas rules, Class<?> form, ValidationContext context) {
        this.rules = rules;
        this.form = form;
        this.context = context;
    }

    void describe(Operation operation) {
        if (operation.getParameters() == null) {
            return;
        }
        Set<String> seen = new HashSet<>();
        List<Parameter> kept = new ArrayList<>();
        for (Parameter parameter : operation.getParameters()) {
            boolean inQuery = "query".equals(parameter.getIn()) && parameter.getSchema() != null;
            if (!inQuery || !describe(parameter) || seen.add(parameter.getName())) {
                kept.add(parameter);
            }
        }
        operation.setParameters(kept);
    }

    /**
     * Follows the parameter's name through the form's fields, and returns false if it leads to none. Springdoc also
     * spreads a value that is read from text: {@code currency.numericCode} and its siblings all become {@code currency}.
     */
    private boolean describe(Parameter parameter) {
        OpenApiTypes types = new OpenApiTypes(parameter.getSchema().getSpecVersion(), true);
        String[] steps = parameter.getName().split("\\.", -1);
        List<String> names = new ArrayList<>();
        ResolvableType type = ResolvableType.forClass(form);
        RuleSchemas.Field demands = null;
        Class<?> content = null;
        boolean required = true;
        while (names.size() < steps.length && content == null) {
            Class<?> owner = type.toClass();
            Field field = find(owner, steps[names.size()]);
            if (field == null) {
                return false;
            }
            names.add(nameOf(owner, field));
            demands = rules.fields(owner, FormNames.INSTANCE, context).get(field.getName());
            required &= demands != null && demands.required(); // A field of an optional object is optional too.
            type = OpenApiTypes.unwrap(ResolvableType.forField(field, type));
            content = types.readFrom(type.toClass());
        }
        Schema<?> schema = content != null && names.size() < steps.length
                ? types.scalar(content)
                : types.correct(parameter.getSchema(), type);
        parameter.setName(String.join(".", names));
        parameter.setSchema(
                demands == null ? schema : OpenApiKeywords.with(schema, demands.keywords(), schema.getSpecVersion()));
        if (required) {
            parameter.setRequired(true);
        }
        return true;
    }

    /** The name is Java's, unless {@code @Parameter} has given the client's. */
    private static @Nullable Field find(Class<?> owner, String name) {
        List<Field> fields = PayloadClasses.isOpaque(owner) ? List.of() : PayloadClasses.fields(owner);
        return fields.stream()
                .filter(field -> field.getName().equals(name))
                .findFirst()
                .or(() -> fields.stream()
                        .filter(field -> nameOf(owner, field).equals(name))
                        .findFirst())
                .orElse(null);
    }

    private static String nameOf(Class<?> owner, Field field) {
        return Objects.requireNonNullElse(
                OpenApiRules.clientsName(owner, field.getName(), FormNames.INSTANCE), field.getName());
    }
}
