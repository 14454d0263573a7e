package dev.validr.spring.internal.answer;

import dev.validr.ValidationError;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The wire format of the Rust crate validr, with its codes, misspellings included. */
final class ByFieldFormat {
    private ByFieldFormat() {}

    static Map<String, Object> body(List<ValidationError> errors) {
        Map<String, List<String>> codes = new LinkedHashMap<>();
        errors.forEach(error ->
                codes.computeIfAbsent(error.field(), field -> new ArrayList<>()).add(code(error)));
        Map<String, Object> fields = new LinkedHashMap<>();
        codes.forEach((field, list) -> {
            Map<String, Object> entry = new LinkedHashMap<>();
            entry.put("field", field);
            entry.put("errors", list);
            fields.put(field, entry);
        });
        return Map.of("errors", fields);
    }

    private static String code(ValidationError error) {
        Map<String, Object> params = error.params();
        String code = error.code();
        String own = error.field().substring(error.field().lastIndexOf('.') + 1);
        return switch (params.isEmpty() ? "" : code) {
            case "length_min", "length_max", "length_eq", "length_ne" ->
                code + ":"
                        + show(params.get(code.startsWith("length_m") ? code.substring("length_".length()) : "length"));
            case "contains" -> code + ":" + show(params.get("text"));
            case "in" -> code + ":" + show(params.get("values"));
            case "range" ->
                "range:" + show(params.getOrDefault("min", "-inf")) + "-" + show(params.getOrDefault("max", "+inf"));
            case "equal_to" -> "equalt_to:" + own + "!=" + show(params.get("other"));
            case "not_equal_to" -> "not_equalt_to:" + own + "==" + show(params.get("other"));
            default -> code;
        };
    }

    private static String show(@Nullable Object param) {
        if (param instanceof Collection<?> values) {
            return values.stream().map(ByFieldFormat::show).collect(Collectors.joining(","));
        }
        // Rust prints 18.0 as 18.
        return param instanceof Double || param instanceof Float
                ? param.toString().replaceFirst("\\.0$", "")
                : Objects.toString(param, "");
    }
}
