package dev.validr.spring.internal.form;

import dev.validr.internal.reflect.Layout;
import dev.validr.internal.reflect.Property;
import dev.validr.spi.Segment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;

/** Reads Spring's paths, such as {@code lines[0].sku}. */
public final class PropertyPaths {
    private static final Pattern STEP = Pattern.compile("([^.\\[]++)|\\[([^\\]]*+)]");
    private static final Pattern INDEX = Pattern.compile("\\d{1,9}");

    private PropertyPaths() {}

    /** With a root, the names are Java's and are followed from it to learn their classes; without, they are the client's. */
    public static List<Segment> parse(String path, @Nullable Object root) {
        List<Segment> segments = new ArrayList<>();
        follow(path, root, segments);
        return segments;
    }

    /** The value at a path of the binder's, or null. */
    static @Nullable Object valueAt(String path, Object root) {
        return follow(path, root, new ArrayList<>());
    }

    private static @Nullable Object follow(String path, @Nullable Object root, List<Segment> segments) {
        Object at = root;
        for (Matcher step = STEP.matcher(path); step.find(); at = ObjectUtils.unwrapOptional(at)) {
            String name = step.group(1);
            String key = step.group(2);
            if (name != null) {
                segments.add(at == null ? new Segment.Name(name) : new Segment.Field(at.getClass(), name));
                at = at == null ? null : field(at, name);
            } else if (at instanceof Map<?, ?> map) {
                Object found = map.keySet().stream()
                        .filter(candidate -> key.equals(String.valueOf(candidate)))
                        .findFirst()
                        .orElse(null);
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
        }
        return at;
    }

    private static @Nullable Object field(Object owner, String name) {
        Property property = property(owner.getClass(), name);
        return property == null ? null : property.read(owner);
    }

    /** The field that has this name in Java or for the binder. */
    static @Nullable Property property(Class<?> type, String name) {
        return Layout.of(type).properties().stream()
                .filter(property -> FormNames.name(type, property.name()).equals(name))
                .findFirst()
                .orElse(Layout.of(type).property(name));
    }
}
