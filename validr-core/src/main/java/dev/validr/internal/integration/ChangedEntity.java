package dev.validr.internal.integration;

import dev.validr.internal.engine.input.FailureTree;
import dev.validr.internal.engine.input.InputNode;
import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.EntityMapping;
import dev.validr.internal.reflect.Persistence;
import dev.validr.internal.reflect.Property;
import dev.validr.spi.Binding;
import dev.validr.spi.Segment;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells what a request has brought into an entity, where another library has done the binding, by comparing the entity
 * with its stored state. What is unchanged is not cleaned again, and other entities that are unchanged are not checked.
 */
public final class ChangedEntity {
    private final Predicate<Segment.Field> isLink;

    /** The objects that were compared. One that is still being compared counts as unchanged, which ends a cycle. */
    private final IdentityHashMap<Object, Boolean> unchanged = new IdentityHashMap<>();

    private final IdentityHashMap<Object, Map<Object, @Nullable Object>> indexes = new IdentityHashMap<>();

    private ChangedEntity(Predicate<Segment.Field> isLink) {
        this.isLink = isLink;
    }

    /**
     * The binding of an entity, in Java's names.
     *
     * @param stored another instance with the stored state; null for a new entity
     * @param isLink whether a field can only refer to stored entities
     */
    public static Binding binding(Object entity, @Nullable Object stored, Predicate<Segment.Field> isLink) {
        ChangedEntity changes = new ChangedEntity(isLink);
        changes.unchanged.put(entity, true); // For the children that point back to it.
        return Bindings.partlySent(
                entity,
                Bindings.JAVA_NAMES,
                List.of(),
                names -> new Node(changes, names, InputNode.Source.MERGED, entity, content(stored), false));
    }

    /** The value itself, or the entity behind a lazy proxy. */
    public static Object behindProxy(Object entity) {
        return Persistence.loaded(entity);
    }

    private static @Nullable Object content(@Nullable Object value) {
        Object content = PayloadClasses.content(value);
        return content == null ? null : Persistence.loaded(content);
    }

    private static boolean isUnloaded(@Nullable Object value) {
        return Persistence.isUnloaded(value)
                || (value != null && Persistence.isProxy(value.getClass()) && Persistence.behind(value) == null);
    }

    private static @Nullable Object idOf(@Nullable Object value) {
        return value != null && Persistence.isRow(value.getClass())
                ? EntityMapping.of(value.getClass()).idOf(value)
                : null;
    }

    private static @Nullable Object read(@Nullable Object owner, String field) {
        Property property =
                owner == null ? null : ClassLayout.of(owner.getClass()).property(field);
        return owner == null || property == null ? null : property.read(owner);
    }

    private static @Nullable Collection<?> elements(@Nullable Object value) {
        return value instanceof Object[] array ? Arrays.asList(array) : value instanceof Collection<?> all ? all : null;
    }

    /** The stored element with the same id, or for one that has no id, at the same position. */
    private @Nullable Object counterpart(@Nullable Object stored, int position, @Nullable Object element) {
        Collection<?> all = elements(stored);
        if (all == null) {
            return null;
        }
        Map<Object, @Nullable Object> index = indexes.computeIfAbsent(stored, any -> {
            Map<Object, @Nullable Object> known = new HashMap<>();
            all.forEach(each -> known.put(Objects.requireNonNullElse(idOf(content(each)), known.size()), each));
            return known;
        });
        return index.get(Objects.requireNonNullElse(idOf(content(element)), position));
    }

    private boolean isUnchanged(@Nullable Object now, @Nullable Object stored) {
        if (isUnloaded(now)) {
            return true;
        }
        Object value = content(now);
        Object before = content(stored);
        if (value == null || before == null) {
            return value == before;
        }
        Collection<?> elements = elements(value);
        if (elements != null) {
            Collection<?> earlier = elements(before);
            int position = 0;
            for (Object element : elements) {
                if (!isUnloaded(element) && !isUnchanged(element, counterpart(before, position, element))) {
                    return false;
                }
                position++;
            }
            return earlier != null && earlier.size() == position;
        } else if (value instanceof Map<?, ?> map) {
            return before instanceof Map<?, ?> earlier
                    && map.keySet().equals(earlier.keySet())
                    && map.entrySet().stream()
                            .allMatch(entry -> isUnchanged(entry.getValue(), earlier.get(entry.getKey())));
        } else if (value.getClass().isArray() || PayloadClasses.isOpaque(value.getClass())) {
            return Objects.deepEquals(value, before);
        }
        return value.getClass() == before.getClass() && fieldsAreUnchanged(value, before);
    }

    private boolean fieldsAreUnchanged(Object value, Object before) {
        Boolean known = unchanged.putIfAbsent(value, true);
        if (known == null) {
            known = ClassLayout.of(value.getClass()).properties().stream()
                    .allMatch(field -> isLink.test(new Segment.Field(value.getClass(), field.name()))
                            || isUnchanged(field.read(value), field.read(before)));
            unchanged.put(value, known);
        }
        return known;
    }

    /**
     * One value beside its stored state.
     *
     * @param isReference whether it is under an association that does not cascade
     */
    private record Node(
            ChangedEntity changes,
            InputNode names,
            Source source,
            @Nullable Object value,
            @Nullable Object stored,
            boolean isReference)
            implements InputNode {
        @Override
        public InputNode child(Segment step, @Nullable Object part) {
            return child(step, step instanceof Segment.Index index ? index.index() : -1, part);
        }

        @Override
        public InputNode setElement(int position, @Nullable Object element) {
            return child(new Segment.Element(), position, element);
        }

        private Node child(Segment step, int position, @Nullable Object part) {
            InputNode below = names.child(step, part);
            if (source == Source.STORED
                    || isUnloaded(part)
                    || (step instanceof Segment.Field field && changes.isLink.test(field))) {
                return new Node(changes, below, Source.STORED, null, null, false);
            }
            Object now = content(part);
            Object before;
            boolean reference = isReference;
            if (step instanceof Segment.Field field) {
                before = content(read(stored, field.name()));
                Property property = ClassLayout.of(field.owner()).property(field.name());
                reference = property != null && Persistence.isNonCascadingAssociation(property);
            } else if (step instanceof Segment.Key key) {
                before = stored instanceof Map<?, ?> map ? content(map.get(key.key())) : null;
            } else {
                before = content(changes.counterpart(stored, position, now));
            }
            Object id = idOf(now);
            before = Objects.equals(id, idOf(before)) ? before : null;
            boolean same = before != null && changes.isUnchanged(now, before);
            Source own = id != null && (same || (before == null && reference))
                    ? Source.STORED
                    : same ? Source.KEPT : Source.MERGED;
            return new Node(changes, below, own, now, before, reference);
        }

        @Override
        public boolean wasSent(String field) {
            return source == Source.MERGED
                    && (stored == null || !changes.isUnchanged(read(value, field), read(stored, field)));
        }

        @Override
        public boolean wasSentKey(Object key) {
            return source == Source.MERGED && !(stored instanceof Map<?, ?> map && map.containsKey(key));
        }

        @Override
        public List<Segment> path() {
            return names.path();
        }

        @Override
        public @Nullable FailureTree failures() {
            return null;
        }
    }
}
