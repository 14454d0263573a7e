package dev.validr.internal.integration;

import static dev.validr.internal.integration.StoredComparison.content;
import static dev.validr.internal.integration.StoredComparison.idOf;
import static dev.validr.internal.integration.StoredComparison.isUnloaded;
import static dev.validr.internal.integration.StoredComparison.read;

import dev.validr.internal.engine.input.FailureTree;
import dev.validr.internal.engine.input.Input;
import dev.validr.internal.engine.input.InputNode;
import dev.validr.internal.engine.input.PathNode;
import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.CollectionCopies;
import dev.validr.internal.reflect.Persistence;
import dev.validr.internal.reflect.Property;
import dev.validr.spi.Binding;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells what a request has brought into an entity, where another library has done the binding, by comparing the entity
 * with its stored state. What is unchanged is not cleaned again, and other entities that are unchanged are not checked.
 */
public final class ChangedEntity {
    private final Object entity;
    private final @Nullable Object stored;
    private final Predicate<Segment.Field> isLink;
    private final StoredComparison comparison;
    private final Set<String> unsent;
    private final EntityIds ids;
    private List<List<Segment>> changedIds = List.of();

    /**
     * Notes what was sent, before any modifier runs.
     *
     * @param stored another instance with the stored state; null for a new entity
     * @param isLink whether a field can only refer to stored entities
     */
    public ChangedEntity(Object entity, @Nullable Object stored, Predicate<Segment.Field> isLink) {
        this.entity = entity;
        this.stored = content(stored);
        this.isLink = isLink;
        this.comparison = new StoredComparison(entity, isLink);
        this.unsent = comparison.unchangedFields(entity, this.stored);
        this.ids = new EntityIds(entity, isLink);
    }

    /** The binding, in Java's names. Unless the entity is a record or a transform changes its class, it is cleaned in place. */
    public Binding binding() {
        InputNode names = PathNode.root(Bindings.JAVA_NAMES, List.of());
        return new Read(this, new Node(this, names, InputNode.Source.MERGED, stored, unsent, false)).toBinding();
    }

    /** The path of each id that cleaning has changed. That of the entity's own has one segment. */
    public List<List<Segment>> changedIds() {
        return changedIds;
    }

    /** The value itself, or the entity behind a lazy proxy. */
    public static Object behindProxy(Object entity) {
        return Persistence.loaded(entity);
    }

    private Object afterCleaning(Object cleaned) {
        if (cleaned.getClass() != entity.getClass() || entity instanceof Record) {
            return cleaned;
        }
        StoredComparison now = new StoredComparison(entity, isLink);
        Set<Object> restored = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Property field : ClassLayout.of(entity.getClass()).properties()) {
            if (cleaned != entity && !Objects.equals(field.read(cleaned), field.read(entity))) {
                field.write(entity, field.read(cleaned));
            }
            if (unsent.contains(field.name())) {
                restore(entity, stored, field, now, restored);
            }
        }
        changedIds = ids.changed();
        return entity;
    }

    /** Undoes what a transform has changed in place. The provider keeps its own collections and entities. */
    private void restore(
            Object owner, @Nullable Object earlier, Property field, StoredComparison now, Set<Object> restored) {
        Object value = field.read(owner);
        Object before = read(earlier, field.name());
        if (isLink.test(new Segment.Field(owner.getClass(), field.name())) || now.isUnchanged(value, before)) {
            return;
        }
        Object next;
        if (value instanceof Collection<?> own && before instanceof Collection<?> all) {
            List<@Nullable Object> parts = new ArrayList<>();
            all.forEach(each -> parts.add(restored(now.counterpart(own, parts.size(), each), each, now, restored)));
            next = CollectionCopies.like(own, parts);
        } else if (value instanceof Map<?, ?> own && before instanceof Map<?, ?> all) {
            Map<Object, @Nullable Object> parts =
                    all instanceof SortedMap<?, ?> sorted ? emptyLike(sorted) : new LinkedHashMap<>();
            all.forEach((key, each) -> parts.put(key, restored(own.get(key), each, now, restored)));
            next = parts;
        } else {
            next = restored(value, before, now, restored);
        }
        if (next != value) {
            field.write(owner, next);
        }
    }

    @SuppressWarnings("unchecked") // It gets the keys of that map.
    private static Map<Object, @Nullable Object> emptyLike(SortedMap<?, ?> map) {
        return new TreeMap<>((Comparator<Object>) map.comparator());
    }

    private @Nullable Object restored(
            @Nullable Object part, @Nullable Object before, StoredComparison now, Set<Object> restored) {
        Object row = content(part);
        if (row == null || idOf(row) == null || !Objects.equals(idOf(row), idOf(content(before)))) {
            return before;
        } else if (row != entity && restored.add(row)) {
            ClassLayout.of(row.getClass())
                    .properties()
                    .forEach(field -> restore(row, content(before), field, now, restored));
        }
        return part;
    }

    private record Read(ChangedEntity changes, InputNode root) implements Input {
        @Override
        public Object value() {
            return changes.entity;
        }

        @Override
        public List<BindingFailure> failures() {
            return List.of();
        }

        @Override
        public FieldNames names() {
            return Bindings.JAVA_NAMES;
        }

        @Override
        public boolean isComplete() {
            return false;
        }

        @Override
        public Object afterCleaning(Object cleaned) {
            return changes.afterCleaning(cleaned);
        }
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
            @Nullable Object stored,
            Set<String> unsent,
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
                return new Node(changes, below, Source.STORED, null, Set.of(), false);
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
                Object equal = changes.comparison.equalElement(stored, now);
                before = content(equal != null ? equal : changes.comparison.counterpart(stored, position, now));
            }
            Object id = idOf(now);
            before = Objects.equals(id, idOf(before)) ? before : null;
            boolean same = before != null && changes.comparison.isUnchanged(now, before);
            Source own = id != null && (same || (before == null && reference))
                    ? Source.STORED
                    : same ? Source.KEPT : now instanceof String ? Source.SENT : Source.MERGED;
            Set<String> unchanged = own == Source.MERGED ? changes.comparison.unchangedFields(now, before) : Set.of();
            return new Node(changes, below, own, before, unchanged, reference);
        }

        @Override
        public boolean wasSent(String field) {
            return source == Source.MERGED && !unsent.contains(field);
        }

        @Override
        public boolean keepsElement(String field, @Nullable Object element) {
            Object all = content(read(stored, field));
            Object now = content(element);
            Object before = idOf(now) == null
                    ? changes.comparison.equalElement(all, now)
                    : changes.comparison.counterpart(all, -1, now);
            return before != null && changes.comparison.isUnchanged(now, before);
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
