package dev.validr.spring.internal.form;

import dev.validr.ValidationException;
import dev.validr.internal.integration.CoreEngine;
import dev.validr.internal.integration.JsonBodies;
import dev.validr.internal.integration.PayloadClasses;
import dev.validr.spi.Binding;
import dev.validr.spring.RequestInfo;
import dev.validr.spring.internal.parameter.PayloadParameter;
import java.lang.reflect.Field;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.util.LinkedMultiValueMap;
import org.springframework.util.MultiValueMap;
import org.springframework.web.bind.WebDataBinder;

/** Spells a JSON object as the fields of a form, since the clients of live validation send JSON even to a form. */
public final class JsonFormFields {
    /** Spring's binder takes time in proportion to the square of this. Spring Boot allows a real form as many. */
    private static final int MAX_FIELDS = 10_000;

    /** Each name repeats those of the objects around it, so without a limit they could outgrow the body. */
    private static final int MAX_NAME = 1_000;

    private final MultiValueMap<String, String> fields = new LinkedMultiValueMap<>();
    private final List<ResolvableType> forms;

    private JsonFormFields(List<ResolvableType> forms) {
        this.forms = forms;
    }

    /** Whether a request's body stands for the fields of a form, given the parameters of its handler. */
    public static boolean applyTo(RequestInfo request, List<MethodParameter> parameters) {
        String type = request.header(HttpHeaders.CONTENT_TYPE).orElse("").toLowerCase(Locale.ROOT);
        return type.startsWith(MediaType.APPLICATION_JSON_VALUE)
                && parameters.stream().map(PayloadParameter::of).noneMatch(PayloadParameter::isBody);
    }

    /**
     * The fields in a body. An empty one has none.
     *
     * @param parameters those that the fields are for; their types tell a map's keys from a bean's properties
     * @throws ValidationException if the body is no JSON object, or is past a limit
     */
    public static MultiValueMap<String, String> read(
            byte[] body, JsonBodies json, CoreEngine engine, List<MethodParameter> parameters) {
        Binding binding = json.bind(body, null, Map.class, null);
        if (!binding.failures().isEmpty()) {
            throw new ValidationException(engine.errorsOf(new Binding(null, binding.names(), binding.failures())));
        }
        JsonFormFields form = new JsonFormFields(parameters.stream()
                .map(parameter ->
                        ResolvableType.forType(PayloadParameter.of(parameter).type()))
                .toList());
        if (binding.value() instanceof Map<?, ?> object) {
            object.forEach((key, value) -> form.add(key.toString(), value, form.typeOfField(key.toString())));
        }
        if (form.isPastLimit()) {
            throw new ValidationException(
                    List.of(engine.error(List.of(), "too_many_values", Map.of("max", MAX_FIELDS))));
        }
        return form.fields;
    }

    private boolean isPastLimit() {
        return fields.size() > MAX_FIELDS || fields.containsKey("");
    }

    private ResolvableType typeOfField(String name) {
        return forms.stream()
                .map(form -> typeOfField(form, name))
                .filter(type -> !type.equals(ResolvableType.NONE))
                .findFirst()
                .orElse(ResolvableType.NONE);
    }

    private static ResolvableType typeOfField(ResolvableType owner, String name) {
        Field field = PropertyPaths.field(owner.toClass(), name);
        ResolvableType type = field == null ? ResolvableType.NONE : ResolvableType.forField(field, owner);
        return type.toClass() == Optional.class ? type.getGeneric() : type;
    }

    private void add(String name, @Nullable Object value, ResolvableType type) {
        if (isPastLimit() || name.isEmpty()) {
            return;
        } else if (name.length() > MAX_NAME) {
            fields.add("", ""); // No field has this name, so it can mark the form as too large.
        } else if (value instanceof Map<?, ?> object) {
            addObject(name, object, type);
        } else if (value instanceof List<?> array) {
            addArray(
                    name,
                    array,
                    type.isArray()
                            ? type.getComponentType()
                            : type.asCollection().getGeneric());
        } else if (value != null) {
            fields.add(name, text(value));
        } else if (BeanUtils.isSimpleValueType(type.toClass()) || PayloadClasses.isRow(type.toClass())) {
            fields.add(name, ""); // As an empty box or an empty choice is sent.
        }
    }

    private void addObject(String name, Map<?, ?> object, ResolvableType type) {
        boolean isMap = Map.class.isAssignableFrom(type.toClass());
        object.forEach((key, value) -> add(
                isMap ? name + "[" + key + "]" : name + "." + key,
                value,
                isMap ? type.asMap().getGeneric(1) : typeOfField(type, key.toString())));
    }

    private void addArray(String name, List<?> array, ResolvableType element) {
        if (array.isEmpty()) {
            fields.add(WebDataBinder.DEFAULT_FIELD_MARKER_PREFIX + name, "");
        }
        boolean plain = array.stream().noneMatch(value -> value instanceof Map<?, ?> || value instanceof List<?>);
        for (int i = 0; i < array.size(); i++) {
            add(plain ? name : name + "[" + i + "]", array.get(i), element);
        }
    }

    private static String text(Object value) {
        return value instanceof Double number && Double.isFinite(number)
                ? BigDecimal.valueOf(number).toPlainString()
                : value.toString();
    }
}
