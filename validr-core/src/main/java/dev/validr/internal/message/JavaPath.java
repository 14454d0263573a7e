package dev.validr.internal.message;

import dev.validr.ValidationResult;
import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.Property;
import dev.validr.internal.reflect.ReachableTypes;
import dev.validr.internal.reflect.Wrapper;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An error's path in Java's names, found from the path in the client's names.
 *
 * @param steps a name that belongs to no field, such as an unknown key, is still a {@link Segment.Name}
 * @param value what the payload holds there, if anything
 */
public record JavaPath(List<Segment> steps, @Nullable Object value) {
    /** How many {@code @JsonUnwrapped} fields may lie inside each other. They add no step to the client's path. */
    private static final int MAX_UNWRAPPED = 4;

    /**
     * A position in the payload. Where there is no value, the declared type tells which fields there are.
     *
     * @param used how many of the client's steps lead to it
     */
    private record Position(
            List<Segment> steps, Type type, @Nullable Object value, int used) {}

    /** Follows a path through a payload of a declared type. The payload is null if nothing could be bound. */
    public static JavaPath of(List<Segment> path, FieldNames names, Type type, @Nullable Object payload) {
        List<Segment> steps = new ArrayList<>();
        Position at = new Position(List.of(), type, payload, 0);
        for (int done = 0; done < path.size(); done += at.used) {
            at = next(at, path.subList(done, path.size()), names);
            steps.addAll(at.steps);
        }
        return new JavaPath(steps, at.value);
    }

    private static Position next(Position at, List<Segment> rest, FieldNames names) {
        Segment step = rest.get(0);
        Object value = content(at.value);
        if (step instanceof Segment.Field field) {
            Property property = ReachableTypes.isOpaque(field.owner())
                    ? null
                    : ClassLayout.of(field.owner()).property(field.name());
            return property == null
                    ? new Position(List.of(step), Object.class, null, 1)
                    : new Position(List.of(step), property.type(), read(property, field.owner(), value), 1);
        } else if (step instanceof Segment.Name) {
            Position field = findField(new Position(List.of(), at.type, value, 0), rest, names);
            return field == null ? new Position(List.of(step), Object.class, null, 1) : field;
        }
        return new Position(List.of(step), at.type, part(value, step), 1);
    }

    /** The field whose name the path starts with. It may be inside the fields that the client does not name. */
    private static @Nullable Position findField(Position at, List<Segment> rest, FieldNames names) {
        Object value = content(at.value);
        for (Class<?> owner :
                classesIn(value == null ? at.type : value.getClass()).toList()) {
            for (Property property : ClassLayout.of(owner).properties()) {
                List<Segment> steps = Paths.join(at.steps, List.of(new Segment.Field(owner, property.name())));
                List<Segment> named = names.name(steps);
                Position found = null;
                if (named.isEmpty() ? steps.size() <= MAX_UNWRAPPED : startsWith(rest, named)) {
                    found = new Position(steps, property.type(), read(property, owner, value), named.size());
                    found = named.isEmpty() ? findField(found, rest, names) : found;
                }
                if (found != null) {
                    return found;
                }
            }
        }
        return null;
    }

    private static @Nullable Object content(@Nullable Object value) {
        Object content = Wrapper.content(value);
        if (content instanceof ValidationResult<?> result) {
            return result instanceof ValidationResult.Valid<?> valid ? content(valid.value()) : null;
        }
        return content;
    }

    private static boolean startsWith(List<Segment> path, List<Segment> head) {
        return path.size() >= head.size()
                && Paths.pointer(path.subList(0, head.size())).equals(Paths.pointer(head));
    }

    /** The application's classes that a declaration names, as {@code Line} in {@code List<Line>}. */
    public static Stream<Class<?>> classesIn(Type type) {
        if (type instanceof ParameterizedType generic) {
            return Stream.concat(Stream.of(generic.getRawType()), Arrays.stream(generic.getActualTypeArguments()))
                    .flatMap(JavaPath::classesIn);
        } else if (type instanceof GenericArrayType array) {
            return classesIn(array.getGenericComponentType());
        } else if (type instanceof WildcardType wildcard) {
            return classesIn(wildcard.getUpperBounds()[0]);
        } else if (type instanceof Class<?> plain && plain.isArray()) {
            return classesIn(plain.getComponentType());
        }
        return type instanceof Class<?> plain && plain != ValidationResult.class && !ReachableTypes.isOpaque(plain)
                ? Stream.of(plain)
                : Stream.empty();
    }

    private static @Nullable Object read(Property property, Class<?> owner, @Nullable Object value) {
        return value != null && owner.isInstance(value) ? property.read(value) : null;
    }

    private static @Nullable Object part(@Nullable Object container, Segment step) {
        if (step instanceof Segment.Index index) {
            List<?> elements = container instanceof Object[] array
                    ? Arrays.asList(array)
                    : container instanceof List<?> list ? list : List.of();
            return index.index() >= 0 && index.index() < elements.size() ? elements.get(index.index()) : null;
        }
        try {
            return container instanceof Map<?, ?> map && step instanceof Segment.Key key ? map.get(key.key()) : null;
        } catch (ClassCastException e) {
            return null; // A sorted map cannot compare the text of a key with its own keys.
        }
    }
}
