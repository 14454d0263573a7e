package dev.validr.internal.message;

import dev.validr.internal.value.Params;
import dev.validr.spi.Segment;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An error without a place or a language.
 *
 * @param textKey the key of its shipped text: the code that the check gave, which {@code withCode} leaves alone
 * @param template the user's own text
 * @param parts what the text is made of, for {@code any_of} and {@code not}
 */
public record ErrorMessage(
        String code,
        Map<String, Object> params,
        String textKey,
        @Nullable String template,
        List<ErrorMessage> parts) {
    public static ErrorMessage of(String code, Map<String, ?> params) {
        return new ErrorMessage(requireCode(code), Params.copyOf(params), code, null, List.of());
    }

    public static ErrorMessage of(String code, List<ErrorMessage> parts) {
        return new ErrorMessage(code, Map.of(), code, null, parts);
    }

    public static String requireCode(String code) {
        if (code.isEmpty()) {
            throw new IllegalArgumentException("An error code must not be empty: use a short name such as \"taken\"");
        }
        return code;
    }

    public ErrorMessage relabel(@Nullable String newCode, @Nullable String newTemplate) {
        return new ErrorMessage(
                newCode == null ? code : newCode, params, textKey, newTemplate == null ? template : newTemplate, parts);
    }

    /** This phrase and its parts with one more param. */
    ErrorMessage withParam(String name, Object value) {
        Map<String, Object> more = new LinkedHashMap<>(params);
        more.put(name, value);
        return new ErrorMessage(
                code,
                Params.copyOf(more),
                textKey,
                template,
                parts.stream().map(part -> part.withParam(name, value)).toList());
    }

    public ErrorMessage withText(String key) {
        return new ErrorMessage(code, params, key, template, parts);
    }

    /**
     * This phrase with the client's names in the params that name other fields.
     *
     * @param pathOf gives the client's path for such a field
     */
    public ErrorMessage withFieldNames(Function<Segment.Field, List<Segment>> pathOf) {
        if (!params.containsKey("other") && !params.containsKey("fields")) {
            return this;
        }
        Map<String, Object> named = new LinkedHashMap<>();
        params.forEach((name, param) -> named.put(name, named(param, pathOf)));
        return new ErrorMessage(code, Params.copyOf(named), textKey, template, parts);
    }

    private static Object named(Object param, Function<Segment.Field, List<Segment>> pathOf) {
        if (param instanceof List<?> values) {
            return values.stream().map(value -> named(value, pathOf)).toList();
        }
        List<Segment> path = param instanceof Segment.Field field ? pathOf.apply(field) : List.of();
        // A field that is left in the path gets its name when the error is shown.
        return path.isEmpty() || path.get(path.size() - 1) instanceof Segment.Field
                ? param
                : new Segment.Name(Paths.token(path.get(path.size() - 1)));
    }
}
