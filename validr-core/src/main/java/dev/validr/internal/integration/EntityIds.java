package dev.validr.internal.integration;

import static dev.validr.internal.integration.StoredComparison.content;
import static dev.validr.internal.integration.StoredComparison.elements;
import static dev.validr.internal.integration.StoredComparison.idOf;
import static dev.validr.internal.integration.StoredComparison.isUnloaded;

import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.EntityMapping;
import dev.validr.internal.reflect.GraphCopy;
import dev.validr.internal.reflect.Persistence;
import dev.validr.internal.reflect.Property;
import dev.validr.spi.Segment;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The ids in an entity before it is cleaned. Saved under another id, an entity would overwrite that row. */
final class EntityIds {
    private final Object root;
    private final Predicate<Segment.Field> isLink;
    private final @Nullable Object rootId;
    private final Set<List<@Nullable Object>> known = new HashSet<>();

    /** The request has brought nothing into these, even if a modifier loads them. */
    private final Set<Object> unloaded = Collections.newSetFromMap(new IdentityHashMap<>());

    private record Part(Object value, List<Segment> path) {}

    EntityIds(Object root, Predicate<Segment.Field> isLink) {
        this.root = root;
        this.isLink = isLink;
        this.rootId = copyOfId(root);
        rows().forEach(row -> known.add(key(row.value)));
    }

    /** The paths of the ids that were not there before. */
    List<List<Segment>> changed() {
        return rows().stream()
                .filter(row ->
                        row.value == root ? !Objects.equals(rootId, idOf(root)) : !known.contains(key(row.value)))
                .map(row -> ErrorParts.join(
                        row.path,
                        List.of(new Segment.Field(
                                row.value.getClass(),
                                EntityMapping.of(row.value.getClass())
                                        .ids()
                                        .get(0)
                                        .name()))))
                .toList();
    }

    private static List<@Nullable Object> key(Object row) {
        return Arrays.<@Nullable Object>asList(row.getClass(), copyOfId(row));
    }

    /** An embedded id may be cleaned in place. */
    private static @Nullable Object copyOfId(Object row) {
        Object id = idOf(row);
        return id == null ? null : new GraphCopy().of(id);
    }

    /** The root, and each entity with an id that is saved with it. */
    private List<Part> rows() {
        List<Part> rows = new ArrayList<>();
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Part> open = new ArrayDeque<>(List.of(new Part(root, List.of())));
        for (Part part = open.poll(); part != null; part = open.poll()) {
            Object value = part.value;
            List<Segment> path = part.path;
            if (!seen.add(value)) {
                continue;
            } else if (value == root || idOf(value) != null) {
                rows.add(part);
            }
            Collection<?> elements = elements(value);
            if (elements != null) {
                int position = 0;
                for (Object element : elements) {
                    add(
                            open,
                            path,
                            value instanceof Set<?> ? new Segment.Element() : new Segment.Index(position++),
                            element);
                }
            } else if (value instanceof Map<?, ?> map) {
                map.forEach((key, each) -> add(open, path, new Segment.Key(key), each));
            } else if (!value.getClass().isArray() && !PayloadClasses.isOpaque(value.getClass())) {
                for (Property field : ClassLayout.of(value.getClass()).properties()) {
                    Segment.Field step = new Segment.Field(value.getClass(), field.name());
                    if (!isLink.test(step) && !Persistence.isNonCascadingAssociation(field)) {
                        add(open, path, step, field.read(value));
                    }
                }
            }
        }
        return rows;
    }

    private void add(Deque<Part> open, List<Segment> path, Segment step, @Nullable Object part) {
        if (part != null && isUnloaded(part)) {
            unloaded.add(part);
        }
        Object value = part == null || unloaded.contains(part) ? null : content(part);
        if (value != null && !(value instanceof String)) {
            open.add(new Part(value, ErrorParts.join(path, List.of(step))));
        }
    }
}
