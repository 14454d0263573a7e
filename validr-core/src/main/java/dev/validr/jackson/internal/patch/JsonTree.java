package dev.validr.jackson.internal.patch;

import dev.validr.internal.message.Paths;
import dev.validr.spi.Segment;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * JSON as plain objects: a {@code Map} for an object, a {@code List} for an array, a {@code String}, a {@link Literal}
 * or null. Of a repeated key, the map has only the last value.
 */
public final class JsonTree {
    /** A number or a boolean as it was written, so that no digit is lost. */
    public record Literal(String text) {}

    private JsonTree() {}

    @SuppressWarnings("unchecked") // Every map in a tree is of this type.
    static @Nullable Map<String, @Nullable Object> asObject(@Nullable Object json) {
        return json instanceof Map<?, ?> ? (Map<String, @Nullable Object>) json : null;
    }

    /** The text of a string, a number or a boolean. Null for any other value. */
    static @Nullable String scalar(@Nullable Object json) {
        return json instanceof Literal literal ? literal.text() : json instanceof String text ? text : null;
    }

    /** The same for the value at a path. */
    public static @Nullable String scalarAt(@Nullable Object json, List<Segment> path) {
        Object at = json;
        for (Segment step : path) {
            if (at instanceof List<?> array && step instanceof Segment.Index index) {
                at = index.index() < array.size() ? array.get(index.index()) : null;
            } else {
                at = at instanceof Map<?, ?> object ? object.get(Paths.token(step)) : null;
            }
        }
        return scalar(at);
    }

    /** RFC 7396, section 2. It changes the target, and shares parts with the patch. */
    static @Nullable Object merge(@Nullable Object target, @Nullable Object patch) {
        Map<String, @Nullable Object> changes = asObject(patch);
        if (changes == null) {
            return patch;
        }
        Map<String, @Nullable Object> given = asObject(target);
        if (given == null) {
            removeNulls(changes);
            return changes;
        }
        changes.forEach((key, value) -> {
            if (value == null) {
                given.remove(key);
            } else {
                given.put(key, merge(given.get(key), value));
            }
        });
        return given;
    }

    /** Removes each key that is null, from an object and the objects in it. Arrays stay as they are. */
    static void removeNulls(@Nullable Object json) {
        Map<String, @Nullable Object> object = asObject(json);
        if (object != null) {
            object.values().removeIf(value -> value == null);
            object.values().forEach(JsonTree::removeNulls);
        }
    }

    static void forEachScalar(@Nullable Object json, Consumer<String> action) {
        Collection<?> parts =
                json instanceof Map<?, ?> object ? object.values() : json instanceof List<?> array ? array : List.of();
        parts.forEach(part -> forEachScalar(part, action));
        String text = scalar(json);
        if (text != null) {
            action.accept(text);
        }
    }

    static Map<String, @Nullable Object> newObject() {
        return new LinkedHashMap<>();
    }

    static String text(@Nullable Object json) {
        StringBuilder text = new StringBuilder();
        write(json, text);
        return text.toString();
    }

    private static void write(@Nullable Object json, StringBuilder out) {
        if (json instanceof Map<?, ?> object) {
            char before = '{';
            for (Map.Entry<?, ?> entry : object.entrySet()) {
                write(entry.getKey(), out.append(before));
                write(entry.getValue(), out.append(':'));
                before = ',';
            }
            out.append(object.isEmpty() ? "{}" : "}");
        } else if (json instanceof List<?> array) {
            char before = '[';
            for (Object element : array) {
                write(element, out.append(before));
                before = ',';
            }
            out.append(array.isEmpty() ? "[]" : "]");
        } else if (json instanceof String text) {
            quote(text, out);
        } else {
            out.append(json instanceof Literal literal ? literal.text() : "null");
        }
    }

    private static void quote(String text, StringBuilder out) {
        out.append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int escape = "\"\\\n\r\t\b\f".indexOf(c);
            if (escape >= 0) {
                out.append('\\').append("\"\\nrtbf".charAt(escape));
            } else if (c < ' ') {
                out.append("\\u00").append(c >> 4).append(Character.forDigit(c & 0xF, 16));
            } else {
                out.append(c);
            }
        }
        out.append('"');
    }
}
