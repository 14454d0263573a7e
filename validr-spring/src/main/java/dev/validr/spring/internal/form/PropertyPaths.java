package dev.validr.spring.internal.form;

import dev.validr.internal.integration.PayloadClasses;
import dev.validr.spi.Segment;
import java.beans.PropertyDescriptor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.util.ObjectUtils;

/** Reads Spring's paths, such as {@code lines[0].sku}. */
public final class PropertyPaths {
    private static final Pattern STEP = Pattern.compile("([^.\\[]++)|\\[([^\\]]*+)]");
    private static final Pattern INDEX = Pattern.compile("\\d{1,9}");

    private PropertyPaths() {}

    /** With a root, the names are Java's and are followed from it to learn their classes; without, they are the client's. */
    public static List<Segment> parse(String path, @Nullable Object root) {
        List<Segment> segments = new ArrayList<>();
        follow(path, root, segments, new ArrayList<>());
        return segments;
    }

    /** The value at a path of the binder's, or null. */
    static @Nullable Object valueAt(String path, Object root) {
        return follow(path, root, new ArrayList<>(), new ArrayList<>());
    }

    /** The values on the way to the end of a path, as far as there are any. */
    static List<Object> valuesOn(String path, Object root) {
        List<Object> values = new ArrayList<>();
        follow(path, root, new ArrayList<>(), values);
        return values;
    }

    private static @Nullable Object follow(
            String path, @Nullable Object root, List<Segment> segments, List<Object> values) {
        Object at = root;
        for (Matcher step = STEP.matcher(path); step.find(); at = ObjectUtils.unwrapOptional(at)) {
            String name = step.group(1);
            String key = step.group(2);
            if (name != null) {
                // A key with brackets that is no longer in its map leaves a rest that only looks like a name.
                segments.add(
                        at == null || !has(at.getClass(), name)
                                ? new Segment.Name(name)
                                : new Segment.Field(at.getClass(), name));
                at = at == null ? null : read(at, name);
            } else if (at instanceof Map<?, ?> map) {
                int start = step.start();
                Object found = map.keySet().stream()
                        .filter(candidate -> candidate != null && path.startsWith(candidate + "]", start + 1))
                        .max(Comparator.comparingInt(
                                candidate -> String.valueOf(candidate).length()))
                        .orElse(null);
                if (found != null) { // A key may have brackets of its own.
                    step.region(start + found.toString().length() + 2, path.length());
                }
                segments.add(new Segment.Key(found == null ? key : found));
                at = found == null ? null : map.get(found);
            } else {
                int index = INDEX.matcher(key).matches() ? Integer.parseInt(key) : -1;
                segments.add(
                        index >= 0
                                ? new Segment.Index(index)
                                : key.isEmpty() ? new Segment.Element() : new Segment.Key(key));
                Collection<?> elements = at instanceof Object[] array
                        ? Arrays.asList(array)
                        : at instanceof Collection<?> given ? given : List.of();
                at = elements.stream()
                        .skip(Math.max(index, 0))
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null);
            }
            if (at != null) {
                values.add(at);
            }
        }
        return at;
    }

    private static boolean has(Class<?> type, String name) {
        return field(type, name) != null || BeanUtils.getPropertyDescriptor(type, name) != null;
    }

    private static @Nullable Object read(Object owner, String name) {
        Field field = field(owner.getClass(), name);
        PropertyDescriptor property = field != null || PayloadClasses.isOpaque(owner.getClass())
                ? null
                : BeanUtils.getPropertyDescriptor(owner.getClass(), name);
        Method getter = property == null ? null : property.getReadMethod();
        if (getter == null || !getter.trySetAccessible()) {
            return field == null ? null : PayloadClasses.read(owner, field);
        }
        try {
            return getter.invoke(owner);
        } catch (ReflectiveOperationException e) {
            return null; // The binder has met the same failure, and has reported it.
        }
    }

    /** The field that has this name for the binder, or else in Java. */
    static @Nullable Field field(Class<?> type, String name) {
        List<Field> fields = PayloadClasses.fields(type);
        return fields.stream()
                .filter(field -> FormNames.name(type, field.getName()).equals(name))
                .findFirst()
                .or(() -> fields.stream()
                        .filter(field -> field.getName().equals(name))
                        .findFirst())
                .orElse(null);
    }
}
