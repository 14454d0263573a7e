package dev.validr.internal.reflect;

import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Puts the originals back into a {@link GraphCopy} wherever nothing has changed. Rules and the application then see the
 * instances that they know: a managed entity, a lazy collection, an object that has no {@code equals}.
 *
 * <p>A copy stays if it has changed or leads to one that has, as a child does that points back to its parent. An entity
 * that is not saved with its owner always goes back, so what a setter did to its copy is discarded.
 */
final class UnchangedParts {
    private record Visit(Object value, boolean owned) {}

    private final GraphCopy graph;
    private final IdentityHashMap<Object, Object> successors;
    private final Set<Object> visited = identitySet();
    private final Set<Object> changed = identitySet();
    private final IdentityHashMap<Object, List<Object>> holders = new IdentityHashMap<>();
    private final IdentityHashMap<Object, Object> rebuilt = new IdentityHashMap<>();
    private final List<Object> holdsBeans = new ArrayList<>();

    UnchangedParts(GraphCopy graph, IdentityHashMap<Object, Object> successors) {
        this.graph = graph;
        this.successors = successors;
    }

    private static Set<Object> identitySet() {
        return Collections.newSetFromMap(new IdentityHashMap<>());
    }

    Object share(Object root) {
        findChanges(root);
        markHolders();
        for (Object value : changed) {
            if (ObjectParts.kindOf(value) == ObjectParts.Kind.BEAN) {
                shareFields(value);
            }
        }
        Object result = Objects.requireNonNull(resolve(root));
        holdsBeans.forEach(GraphCopy::rehash);
        return result;
    }

    private void findChanges(Object root) {
        Deque<Visit> open = new ArrayDeque<>(List.of(new Visit(root, true)));
        visited.add(root);
        changed.add(root);
        while (!open.isEmpty()) {
            Visit visit = open.remove();
            Object value = visit.value();
            ObjectParts.Kind kind = ObjectParts.kindOf(value);
            boolean hasParts = kind == ObjectParts.Kind.BEAN || kind == ObjectParts.Kind.CONTAINER;
            @Nullable Object[] parts = hasParts ? ObjectParts.of(value).parts(value) : new Object[0];
            if (successors.containsKey(value) || differsFromOriginal(value, parts)) {
                changed.add(value);
            }
            List<Field> fields = ObjectParts.of(value).fields();
            for (int i = 0; i < parts.length; i++) {
                Object part = latest(parts[i]);
                if (part == null || !isFollowed(part) || (!fields.isEmpty() && isForeign(part, value, fields.get(i)))) {
                    continue;
                }
                boolean owned = fields.isEmpty() ? visit.owned() : !isReference(value, fields.get(i));
                if (graph.originalOf(part) == null) {
                    changed.add(value);
                    if (ObjectParts.isEmpty(part)) {
                        continue;
                    }
                } else {
                    holders.computeIfAbsent(part, key -> new ArrayList<>(1)).add(value);
                }
                boolean onlyReferredTo = !owned
                        && ObjectParts.kindOf(part) == ObjectParts.Kind.BEAN
                        && graph.originalOf(part) != null
                        && !successors.containsKey(part);
                if (!onlyReferredTo && visited.add(part)) {
                    open.add(new Visit(part, owned));
                }
            }
        }
    }

    /** An original stands in the copy only where it needed no copy of its own. */
    private boolean isFollowed(Object part) {
        return ObjectParts.kindOf(part) != ObjectParts.Kind.SHARED
                && !Persistence.isUnloaded(part)
                && !graph.hasCopied(part);
    }

    /** Whether a copied lambda or inner class has captured something from outside the graph. */
    private boolean isForeign(Object part, Object holder, Field field) {
        return ObjectParts.isCaptured(field) && graph.originalOf(part) == null && graph.originalOf(holder) != null;
    }

    private static boolean isReference(Object owner, Field field) {
        return EntityMapping.of(owner.getClass()).isReference(field.getName());
    }

    /** What stands for a value now: the copy behind its placeholder, or its successor. */
    private @Nullable Object latest(@Nullable Object value) {
        if (value == null || value instanceof String || graph.isUnusedPlaceholder(value)) {
            return value;
        }
        Object loaded = graph.loaded(value);
        return successors.getOrDefault(loaded, loaded);
    }

    private boolean differsFromOriginal(Object value, @Nullable Object[] parts) {
        Object original = graph.originalOf(value);
        if (original == null) {
            return true;
        } else if (ObjectParts.kindOf(value) == ObjectParts.Kind.MUTABLE_VALUE) {
            return !ObjectParts.isSameValue(value, original);
        }
        Object loaded = Persistence.loaded(original);
        @Nullable Object[] before = ObjectParts.of(loaded).parts(loaded);
        boolean differs = before.length != parts.length;
        for (int i = 0; !differs && i < parts.length; i++) {
            differs = !standsFor(parts[i], before[i]);
        }
        return differs;
    }

    private boolean standsFor(@Nullable Object part, @Nullable Object before) {
        if (part == before || part == null || before == null) {
            return part == before;
        }
        Object original = graph.originalOf(part);
        if (original == null) {
            return Reflection.isJdk(part.getClass())
                    && ObjectParts.kindOf(part) == ObjectParts.Kind.SHARED
                    && part.equals(before);
        }
        return original == before || (ObjectParts.of(original).isProxy() && Persistence.behind(original) == before);
    }

    private void markHolders() {
        Deque<Object> open = new ArrayDeque<>(changed);
        while (!open.isEmpty()) {
            for (Object holder : holders.getOrDefault(open.remove(), List.of())) {
                if (changed.add(holder)) {
                    open.add(holder);
                }
            }
        }
    }

    private void shareFields(Object bean) {
        for (Field field : ObjectParts.of(bean).fields()) {
            Object part = ObjectParts.read(field, bean);
            Object shared = resolveField(part);
            if (shared != part && field.getType().isInstance(shared)) {
                ObjectParts.write(field, bean, shared);
            }
        }
    }

    /** A loaded collection stays the copy's own, so that adding to it later does not change the original.
     * Not so an unchanged one of Hibernate's, which would take another instance for a change.
     */
    private @Nullable Object resolveField(@Nullable Object part) {
        Object loaded = latest(part);
        boolean ownCollection = (loaded instanceof Collection<?> || loaded instanceof Map<?, ?>)
                && visited.contains(loaded)
                && (changed.contains(loaded) || !isManaged(graph.originalOf(loaded)))
                && ObjectParts.kindOf(loaded) == ObjectParts.Kind.CONTAINER;
        return ownCollection ? rebuild(Objects.requireNonNull(loaded)) : resolve(part);
    }

    private static boolean isManaged(@Nullable Object collection) {
        return collection != null && Persistence.isManaged(collection.getClass());
    }

    private @Nullable Object resolve(@Nullable Object part) {
        Object value = latest(part);
        if (value == null || value instanceof String) {
            return value;
        } else if (!changed.contains(value)) {
            return Objects.requireNonNullElse(graph.originalOf(value), value);
        }
        return ObjectParts.kindOf(value) == ObjectParts.Kind.CONTAINER ? rebuild(value) : value;
    }

    private Object rebuild(Object container) {
        Object known = rebuilt.putIfAbsent(container, container);
        if (known != null) {
            return known;
        }
        ObjectParts type = ObjectParts.of(container);
        @Nullable Object[] parts = type.parts(container);
        boolean replaced = false;
        boolean beans = false;
        for (int i = 0; i < parts.length; i++) {
            Object shared = resolve(parts[i]);
            replaced |= shared != parts[i];
            beans |= ObjectParts.kindOf(shared) == ObjectParts.Kind.BEAN;
            parts[i] = shared;
        }
        Object result = replaced ? type.with(container, parts) : container;
        rebuilt.put(container, result);
        // A container that is no copy may belong to someone else, such as an object that a deserializer looked up.
        if (beans && (replaced || graph.originalOf(container) != null)) {
            holdsBeans.add(result);
        }
        return result;
    }
}
