package dev.validr.spring.internal.openapi;

import dev.validr.Integration;
import dev.validr.ValidationContext;
import dev.validr.Validr;
import dev.validr.internal.integration.PayloadClasses;
import dev.validr.schema.RuleSchemas;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import dev.validr.spring.internal.form.FormNames;
import dev.validr.spring.internal.openapi.OpenApiVariants.Variant;
import dev.validr.spring.internal.parameter.HandlerParameters;
import dev.validr.spring.internal.parameter.ParameterCoverage;
import dev.validr.spring.internal.parameter.PayloadParameter;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.parameters.Parameter;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.core.ResolvableType;
import org.springframework.http.MediaType;
import org.springframework.web.method.HandlerMethod;

/** Writes the rules, the client's names and the error response into springdoc's document. */
final class OpenApiRules implements GlobalOperationCustomizer, GlobalOpenApiCustomizer {
    /** Carries an operation's variant to the end, when all schemas are known. Springdoc may copy it on the way. */
    private static final String VARIANT = "x-validr-variant";

    private final Integration engine;
    private final RuleSchemas rules;
    private final OpenApiAnswer answer;
    private final Supplier<? extends HandlerParameters> handlers;
    private final Set<Class<?>> forms = ConcurrentHashMap.newKeySet();
    private final Set<Class<?>> bodies = ConcurrentHashMap.newKeySet();
    private final Map<String, Variant> variants = new ConcurrentHashMap<>();

    OpenApiRules(Validr engine, OpenApiAnswer answer, Supplier<? extends HandlerParameters> handlers) {
        this.engine = Integration.of(engine);
        this.rules = RuleSchemas.of(engine);
        this.answer = answer;
        this.handlers = handlers;
    }

    @Override
    public Operation customize(Operation operation, HandlerMethod handler) {
        for (ParameterCoverage.Plan plan : handlers.get().validated(handler)) {
            PayloadParameter payload = plan.payload();
            Variant variant = new Variant(payload.scenarios(), payload.isPatch());
            if (plan.isAnswered()) {
                answer.addTo(operation);
            }
            if (plan.way() == ParameterCoverage.Way.FORM) {
                describeForm(payload, operation, variant.context());
            } else if (plan.way() == ParameterCoverage.Way.BODY) {
                bodies.addAll(PayloadClasses.reachableFrom(payload.type()));
            }
            if (plan.way() != ParameterCoverage.Way.NAMED && !variant.equals(Variant.PLAIN)) {
                variants.put(variant.toString(), variant);
                operation.addExtension(VARIANT, variant.toString());
            }
        }
        return operation;
    }

    /** Springdoc spreads a {@code @ParameterObject} over parameters, and takes any other form for one parameter. */
    private void describeForm(PayloadParameter payload, Operation operation, ValidationContext context) {
        Class<?> form = payload.rawType();
        forms.addAll(PayloadClasses.reachableFrom(payload.type()));
        for (Parameter parameter : List.copyOf(Objects.requireNonNullElse(operation.getParameters(), List.of()))) {
            Schema<?> schema = parameter.getSchema();
            if (schema != null
                    && schema.get$ref() != null
                    && schema.get$ref().endsWith("/" + form.getSimpleName())
                    && hasUploads(form)) {
                operation.getParameters().remove(parameter);
                operation.requestBody(new io.swagger.v3.oas.models.parameters.RequestBody()
                        .required(true)
                        .content(content(MediaType.MULTIPART_FORM_DATA_VALUE, schema)));
            }
        }
        new OpenApiQuery(rules, form, context).describe(operation);
        Content body = operation.getRequestBody() == null
                ? null
                : operation.getRequestBody().getContent();
        if (hasUploads(form) && body != null && body.containsKey(MediaType.APPLICATION_JSON_VALUE)) {
            body.addMediaType(MediaType.MULTIPART_FORM_DATA_VALUE, body.remove(MediaType.APPLICATION_JSON_VALUE));
        }
    }

    private static boolean hasUploads(Class<?> form) {
        return PayloadClasses.reaches(form, PayloadClasses::isUpload);
    }

    private static Content content(String mediaType, Schema<?> schema) {
        return new Content().addMediaType(mediaType, new io.swagger.v3.oas.models.media.MediaType().schema(schema));
    }

    @Override
    public void customise(OpenAPI document) {
        if (document.getComponents() != null && document.getComponents().getSchemas() != null) {
            List<String> plain =
                    List.copyOf(document.getComponents().getSchemas().keySet());
            OpenApiVariants copies = new OpenApiVariants(
                    document, (type, schema, variant) -> describe(type, schema, document, variant), this::differs);
            Stream.ofNullable(document.getPaths())
                    .flatMap(paths -> paths.values().stream())
                    .flatMap(path -> path.readOperations().stream())
                    .forEach(operation -> vary(operation, copies));
            for (String name : plain) {
                Class<?> type = OpenApiModels.classOf(name);
                if (type != null && (engine.appliesTo(type) || isPartOfPayload(type))) {
                    describe(
                            type,
                            Objects.requireNonNull(
                                    document.getComponents().getSchemas().get(name)),
                            document,
                            Variant.PLAIN);
                }
            }
        }
        answer.addSchemaTo(document);
    }

    private boolean isPartOfPayload(Class<?> type) {
        return !PayloadClasses.isOpaque(type) && !type.isEnum() && (bodies.contains(type) || forms.contains(type));
    }

    private void vary(Operation operation, OpenApiVariants copies) {
        Object key = operation.getExtensions() == null
                ? null
                : operation.getExtensions().remove(VARIANT);
        Variant variant = key == null ? null : variants.get(key);
        Content content = operation.getRequestBody() == null
                ? null
                : operation.getRequestBody().getContent();
        if (variant != null && content != null) {
            content.replaceAll((type, media) -> media.getSchema() == null
                    ? media
                    : new io.swagger.v3.oas.models.media.MediaType()
                            .schema(copies.of(media.getSchema(), variant))
                            .examples(media.getExamples())
                            .encoding(media.getEncoding()));
            if (variant.patch() && content.containsKey(MediaType.APPLICATION_JSON_VALUE)) {
                content.putIfAbsent("application/merge-patch+json", content.get(MediaType.APPLICATION_JSON_VALUE));
            }
        }
    }

    private boolean differs(Class<?> type, ValidationContext context) {
        return PayloadClasses.reaches(
                type,
                held -> !PayloadClasses.isOpaque(held)
                        && !demands(held, ValidationContext.of()).equals(demands(held, context)));
    }

    private List<Object> demands(Class<?> type, ValidationContext context) {
        return List.of(
                rules.fields(type, FormNames.INSTANCE, context), rules.conditions(type, FormNames.INSTANCE, context));
    }

    private Set<String> describe(Class<?> type, Schema<?> schema, OpenAPI document, Variant variant) {
        ValidationContext context = variant.context();
        boolean inForm = forms.contains(type) && !bodies.contains(type);
        FieldNames names = inForm ? FormNames.INSTANCE : handlers.get().jsonNames();
        Map<String, RuleSchemas.Field> fields = new LinkedHashMap<>(rules.fields(type, names, context));
        List<Map<String, Object>> conditions =
                new ArrayList<>(variant.patch() ? List.of() : rules.conditions(type, names, context));
        // A subclass's schema includes this one, so only what they all demand can stand here.
        document.getComponents().getSchemas().forEach((name, other) -> {
            Class<?> subclass = other.getAllOf() == null ? null : OpenApiModels.classOf(name);
            if (subclass != null
                    && subclass != type
                    && type.isAssignableFrom(subclass)
                    && !java.lang.reflect.Modifier.isAbstract(subclass.getModifiers())) {
                Map<String, RuleSchemas.Field> own = rules.fields(subclass, names, context);
                fields.replaceAll((field, demands) -> shared(demands, own.get(field)));
                conditions.retainAll(rules.conditions(subclass, names, context));
            }
        });
        Map<String, String> renamed = new HashMap<>();
        for (String property : OpenApiKeywords.propertyNames(schema)) { // Some have only a getter.
            renamed.put(property, Objects.requireNonNullElse(clientsName(type, property, names), property));
        }
        renamed.entrySet().removeIf(pair -> pair.getKey().equals(pair.getValue()));
        Map<String, ResolvableType> declared = new HashMap<>();
        Map<String, RuleSchemas.Field> byClientsName = new LinkedHashMap<>();
        Set<String> neverNull = new HashSet<>();
        for (Field property : PayloadClasses.fields(type)) {
            String name = clientsName(type, property.getName(), names);
            RuleSchemas.Field field = fields.get(property.getName());
            if (name != null) {
                renamed.put(property.getName(), name);
                declared.put(name, ResolvableType.forField(property, type));
                Optional.ofNullable(field).ifPresent(demands -> byClientsName.put(name, demands));
                if (property.getType().isPrimitive() || (field != null && field.required())) {
                    neverNull.add(name);
                }
            }
        }
        OpenApiTypes types = new OpenApiTypes(document.getSpecVersion(), inForm);
        OpenApiKeywords.describeObject(
                schema,
                renamed,
                (name, property) -> declared.containsKey(name) ? types.correct(property, declared.get(name)) : property,
                byClientsName,
                document.getSpecVersion());
        OpenApiConditions.addTo(schema, conditions, document.getSpecVersion());
        return neverNull;
    }

    private static RuleSchemas.Field shared(RuleSchemas.Field a, RuleSchemas.@Nullable Field b) {
        Map<String, Object> keywords = new LinkedHashMap<>(a.keywords());
        keywords.entrySet()
                .removeIf(keyword ->
                        b == null || !keyword.getValue().equals(b.keywords().get(keyword.getKey())));
        return new RuleSchemas.Field(a.required() && b != null && b.required(), keywords);
    }

    /** Null for a field that has no key of its own, such as an unwrapped one. */
    static @Nullable String clientsName(Class<?> type, String field, FieldNames names) {
        List<Segment> path = names.name(List.of(new Segment.Field(type, field)));
        Segment last = path.isEmpty() ? null : path.get(path.size() - 1);
        return last instanceof Segment.Name name ? name.name() : last == null ? null : field;
    }
}
