package dev.validr.jackson.internal.patch;

import dev.validr.internal.reflect.BlankInstances;
import dev.validr.internal.reflect.CollectionCopies;
import dev.validr.internal.reflect.DataEquality;
import dev.validr.internal.reflect.EntityMapping;
import dev.validr.internal.reflect.GraphCopy;
import dev.validr.internal.reflect.ObjectParts;
import dev.validr.internal.reflect.Persistence;
import dev.validr.internal.reflect.Wrapper;
import dev.validr.jackson.internal.patch.Position.Association;
import dev.validr.spi.Segment;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Looks through the merged value for an entity that saving would write over a row that was never loaded. The planner
 * finds those that Jackson reads as beans. This finds the ones that a setter, a converter or a deserializer has made.
 */
final class CascadeGuard {
    private record Visit(Object value, Position at) {}

    private final Planner planner;
    private final GraphCopy graph;
    private final Set<Object> lookedUp;

    /** Whether the patch has a string or a number with this text. */
    private final Predicate<String> wasSent;

    CascadeGuard(Planner planner, Set<Object> lookedUp, Predicate<String> wasSent) {
        this.lookedUp = lookedUp;
        this.planner = planner;
        this.graph = planner.graph;
        this.wasSent = wasSent;
    }

    void check(Object root, Object current) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Visit> open = new ArrayDeque<>(List.of(new Visit(root, Position.ROOT)));
        seen.add(root);
        while (!open.isEmpty()) {
            Visit visit = open.remove();
            Object holder = visit.value();
            if (visit.at().association() == Association.CASCADING && wouldOverwrite(holder, visit.at())) {
                planner.refuse(visit.at(), "immutable");
                continue;
            }
            checkVersion(holder, holder == root ? current : graph.originalOf(holder), visit.at());
            @Nullable Object[] parts = ObjectParts.of(holder).parts(holder);
            for (int i = 0; i < parts.length; i++) {
                Object part = parts[i] == null ? null : graph.usedOrSame(parts[i]);
                ObjectParts.Kind kind = ObjectParts.kindOf(part);
                if (part != null
                        && (kind == ObjectParts.Kind.BEAN || kind == ObjectParts.Kind.CONTAINER)
                        && !part.getClass().isHidden()
                        && !Persistence.isUnloaded(part)
                        && !ObjectParts.isEmpty(part)) {
                    Position at = positionOf(visit, parts, i);
                    if (at.association() == Association.REFERENCE) {
                        NewReferences.complete(part, graph);
                    } else if (seen.add(part)) {
                        open.add(new Visit(part, at));
                    }
                }
            }
        }
    }

    /** A mapper may also make null of other JSON, such as an empty string. Without its version, a row is saved as new. */
    private void checkVersion(Object value, @Nullable Object original, Position at) {
        if (original == null || ObjectParts.of(value).fields().isEmpty()) {
            return;
        }
        Object before = Persistence.loaded(original);
        for (Field field : ObjectParts.of(value).fields()) {
            if (EntityMapping.of(value.getClass()).isVersion(field.getName())
                    && field.getDeclaringClass().isInstance(before)
                    && ObjectParts.read(field, value) == null
                    && ObjectParts.read(field, before) != null
                    && !(at.isRoot() && planner.limits.names(field.getName()))) {
                planner.refuse(at.field(value.getClass(), field.getName()), "immutable");
            }
        }
    }

    private static Position positionOf(Visit holder, @Nullable Object[] parts, int index) {
        Object value = holder.value();
        List<Field> fields = ObjectParts.of(value).fields();
        if (!fields.isEmpty()) {
            return holder.at().field(value.getClass(), fields.get(index).getName());
        } else if (value instanceof Map<?, ?>) {
            return holder.at().entry(new Segment.Key(Objects.requireNonNullElse(parts[index & ~1], "null")));
        } else if (Wrapper.isWrapper(value.getClass())) {
            return holder.at();
        }
        return CollectionCopies.isUnordered(value)
                ? holder.at().entry(new Segment.Element())
                : holder.at().element(index);
    }

    private boolean wouldOverwrite(Object value, Position at) {
        EntityMapping entity = EntityMapping.of(value.getClass());
        List<@Nullable Object> id = entity.idOf(value);
        Object original = graph.originalOf(value);
        if (id == null || graph.hasCopied(value)) {
            return false;
        } else if (original != null && !lookedUp.contains(value)) {
            Object before = Persistence.loaded(original);
            return !new DataEquality(graph).test(id, entity.idOf(before));
        } else if (at.isMember() && !entity.hasGeneratedId() && !at.isHeldBy(EntityMapping::isManyToMany)) {
            return false;
        }
        // An id that the application assigns to its new instances is no row yet.
        return id.stream().anyMatch(part -> wasSent.test(String.valueOf(part)))
                || (entity.hasGeneratedId() && entity.idOf(BlankInstances.of(value.getClass())) == null);
    }
}
