package dev.validr.schema;

import dev.validr.Check;
import dev.validr.internal.checks.Values;
import dev.validr.internal.reflect.Reflection;
import dev.validr.internal.value.JsonTypes;
import dev.validr.internal.value.Numbers;
import dev.validr.internal.value.Params;
import dev.validr.spi.FieldNames;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JSON Schema keywords of one value. A check adds nothing if no keyword expresses it, or only a stricter one. */
final class Keywords {
    /** Finds a character outside all the ranges that have white space or invisible marks. */
    private static final String NOT_BLANK = "[^\\x00-\\x20\\x85\\xA0\\u061C\\u1680\\u2000-\\u206F\\u3000\\uFEFF]";

    private final Type type;
    private final FieldNames names;
    private final Map<String, Object> keywords = new LinkedHashMap<>();
    private final Map<String, Keywords> subschemas = new LinkedHashMap<>();
    private boolean required;
    private boolean refusesEmpty;
    private boolean unique;

    Keywords(Type type, FieldNames names) {
        this.type = raw(type) == Optional.class ? argument(type, 0) : type;
        this.names = names;
    }

    boolean isRequired() {
        return required;
    }

    /** Whether the field's initial value already meets its presence check, so that the client need not send it. */
    boolean isMetBy(@Nullable Object value) {
        return !(refusesEmpty ? Values.isMissing(value) : Values.isAbsent(value));
    }

    void allowAbsence() {
        required = false;
    }

    Map<String, Object> toMap() {
        Map<String, Object> all = new LinkedHashMap<>(keywords);
        if (!required && all.get("enum") instanceof List<?> values) {
            all.put(
                    "enum",
                    Stream.<@Nullable Object>concat(values.stream(), Stream.<@Nullable Object>of((Object) null))
                            .toList());
        }
        Keywords items = subschemas.get("items");
        if (unique && (raw(element("items")).isPrimitive() || (items != null && items.required))) {
            all.put("uniqueItems", true);
        } else if (unique) { // unique() allows repeated nulls, and the keyword does not.
            all.put("anyOf", List.of(Map.of("uniqueItems", true), Map.of("contains", Map.of("type", "null"))));
        }
        subschemas.forEach((name, subschema) -> all.put(name, subschema.toMap()));
        all.values().removeIf(Map.of()::equals);
        return Collections.unmodifiableMap(all);
    }

    void addAll(List<Check.Description> checks) {
        checks.forEach(check -> add(check, "items"));
    }

    /** The subschema is where rules on elements go: it differs for a map's keys and values. */
    private void add(Check.Description check, String subschema) {
        Map<String, Object> params = check.params();
        switch (check.name()) {
            case "required" -> {
                refusesEmpty = true;
                required = true;
                bounds(counted(), 1, null);
            }
            case "not_null" -> required = true;
            case "accepted" -> {
                required = true;
                keywords.put("enum", List.of(true));
            }
            case "length", "size" -> bounds(counted(), params.get("min"), params.get("max"));
            case "length_eq" -> bounds(counted(), params.get("length"), params.get("length"));
            case "range", "latitude", "longitude" -> bounds("imum", params.get("min"), params.get("max"));
            case "greater_than", "positive" -> tighten("exclusiveMinimum", params.getOrDefault("min", 0), 1);
            case "less_than", "negative" -> tighten("exclusiveMaximum", params.getOrDefault("max", 0), -1);
            case "multiple_of", "even" -> keywords.putIfAbsent("multipleOf", params.getOrDefault("factor", 2));
            case "in" -> allow((List<?>) params.getOrDefault("values", List.of()));
            case "unique" -> unique(subschema);
            case "for_all" ->
                subschemas
                        .computeIfAbsent(subschema, name -> new Keywords(element(name), names))
                        .addAll(check.parts());
            case "keys" -> check.parts().forEach(part -> addForKeys(part));
            case "values" -> check.parts().forEach(part -> add(part, "additionalProperties"));
            case "all_of", "elements", "line", "text", "password" ->
                check.parts().forEach(part -> add(part, subschema));
            case "if_present" -> {
                boolean before = required;
                addAll(check.parts());
                required = before;
            }
            default -> {
                TextKeywords.pattern(check).ifPresent(pattern -> keywords.putIfAbsent("pattern", pattern));
                TextKeywords.format(check).ifPresent(format -> keywords.putIfAbsent("format", format));
            }
        }
    }

    /** A key is text in JSON, so what is said of a number or a date does not fit it. */
    private void addForKeys(Check.Description check) {
        Class<?> key = raw(element("propertyNames"));
        if (key == String.class || key.isEnum()) {
            add(check, "propertyNames");
            Optional.ofNullable(subschemas.get("propertyNames")).ifPresent(keys -> keys.required = true);
        }
    }

    /** Publishes the values only if each has a single JSON form. A time or a UUID can be written in several ways. */
    private void allow(List<?> values) {
        Optional.ofNullable(among(values)).ifPresent(schema -> schema.forEach(keywords::putIfAbsent));
    }

    /** The schema of just these values; null unless each has a single JSON form. */
    @Nullable
    Map<String, Object> among(List<?> values) {
        return values.stream().allMatch(Keywords::hasOneSpelling)
                ? Map.of(
                        "enum",
                        values.stream()
                                .map(value -> value instanceof Character ? value.toString() : names.spell(value))
                                .toList())
                : null;
    }

    /** Whether a value of this type can be equal to the given one. */
    boolean canHold(Object value) {
        Class<?> own = Reflection.boxed(raw(type));
        return own.isInstance(value) || (value instanceof Number && Number.class.isAssignableFrom(own));
    }

    /** A schema that only values which pass {@code required()} can meet: not null, not blank and not empty. */
    Map<String, Object> present() {
        String json = JsonTypes.of(raw(type));
        return switch (json) {
            case "integer", "number", "boolean" -> Map.of("type", json);
            case "array" -> Params.of("type", json, "minItems", 1);
            case "object" -> Params.of("type", json, "minProperties", 1);
            default -> Params.of("type", "string", "pattern", NOT_BLANK);
        };
    }

    private static boolean hasOneSpelling(Object value) {
        if (value instanceof Enum<?> constant) {
            return Arrays.stream(constant.getDeclaringClass().getFields())
                    .allMatch(field ->
                            Reflection.annotation(field, "com.fasterxml.jackson.annotation.JsonAlias") == null);
        }
        return value instanceof String
                || value instanceof Character
                || value instanceof Boolean
                || (value instanceof Number number && Numbers.isFinite(number));
    }

    /** The end of the keywords that bound the size of this type, as in {@code minLength} or {@code minItems}. */
    private @Nullable String counted() {
        Class<?> raw = raw(type);
        if (CharSequence.class.isAssignableFrom(raw)) {
            return "Length";
        }
        return Map.class.isAssignableFrom(raw)
                ? "Properties"
                : JsonTypes.of(raw).equals("array") ? "Items" : null;
    }

    private void bounds(@Nullable String of, @Nullable Object min, @Nullable Object max) {
        if (of != null) {
            tighten("min" + of, min, 1);
            tighten("max" + of, max, -1);
        }
    }

    private void tighten(String keyword, @Nullable Object bound, int direction) {
        if (bound instanceof Number number) {
            keywords.merge(
                    keyword,
                    number,
                    (old, other) -> direction * Numbers.compare(number, (Number) old) > 0 ? other : old);
        }
    }

    /** {@code uniqueItems} fits only elements that are equal when their JSON is, in a collection that keeps repeats. */
    private void unique(String subschema) {
        Class<?> element = raw(element(subschema));
        if (subschema.equals("items")
                && !Set.class.isAssignableFrom(raw(type))
                && (element.isRecord() || !JsonTypes.of(element).equals("object"))) {
            unique = true;
        }
    }

    private Type element(String subschema) {
        if (type instanceof GenericArrayType array) {
            return array.getGenericComponentType();
        }
        return raw(type).isArray()
                ? raw(type).getComponentType()
                : argument(type, subschema.equals("additionalProperties") ? 1 : 0);
    }

    private static Type argument(Type type, int index) {
        Type argument = type instanceof ParameterizedType generic && index < generic.getActualTypeArguments().length
                ? generic.getActualTypeArguments()[index]
                : Object.class;
        return argument instanceof WildcardType wildcard ? wildcard.getUpperBounds()[0] : argument;
    }

    private static Class<?> raw(Type type) {
        if (type instanceof ParameterizedType generic) {
            return (Class<?>) generic.getRawType();
        }
        return type instanceof Class<?> plain
                ? plain
                : type instanceof GenericArrayType ? Object[].class : Object.class;
    }
}
