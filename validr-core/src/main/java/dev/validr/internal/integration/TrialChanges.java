package dev.validr.internal.integration;

import dev.validr.internal.reflect.GraphCopy;
import dev.validr.internal.reflect.ObjectParts;
import dev.validr.internal.reflect.Persistence;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a trial has changed in a {@link TrialCopy}. The names in a request do not tell: a setter can write to any field,
 * and a getter can lead anywhere. The answers hold for a copy and for its original alike.
 */
public final class TrialChanges {
    /** How an object was first reached: by a field of the nearest bean or record above it. */
    private record Visit(Object copy, @Nullable Visit holder, String field) {}

    private final GraphCopy graph;

    /** By original: its fields that have another value, or other elements. */
    private final IdentityHashMap<Object, Set<String>> written = new IdentityHashMap<>();

    /** By original: those fields, and the ones that lead to a change further down. */
    private final IdentityHashMap<Object, Set<String>> leadingOn = new IdentityHashMap<>();

    /** Looks at a copy, but not into the objects of the last argument, which it only refers to. */
    TrialChanges(GraphCopy graph, Object root, Collection<Object> references) {
        this.graph = graph;
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<Object> lookedUp = Collections.newSetFromMap(new IdentityHashMap<>());
        references.forEach(reference -> lookedUp.add(originalOrSame(reference)));
        Deque<Visit> open = new ArrayDeque<>(List.of(new Visit(root, null, "")));
        while (!open.isEmpty()) {
            Visit visit = open.remove();
            if ((visit.holder == null || !lookedUp.contains(originalOrSame(visit.copy))) && seen.add(visit.copy)) {
                compare(visit, open);
            }
        }
    }

    private void compare(Visit visit, Deque<Visit> open) {
        ObjectParts type = ObjectParts.of(visit.copy);
        Object original = originalOrSame(visit.copy);
        @Nullable Object[] parts = type.parts(visit.copy);
        @Nullable
        Object[] before =
                original == visit.copy ? parts : ObjectParts.of(original).parts(original);
        boolean hasFields = !type.fields().isEmpty() && type.fields().size() == parts.length;
        if (before.length != parts.length) {
            note(visit.holder, visit.field);
        }
        for (int i = 0; i < parts.length; i++) {
            Visit holder = hasFields ? visit : visit.holder;
            String field = hasFields ? type.fields().get(i).getName() : visit.field;
            if (i < before.length && !isSame(parts[i], before[i])) {
                note(holder, field);
            }
            Object part = parts[i] == null || graph.isUnusedPlaceholder(parts[i]) ? null : graph.loaded(parts[i]);
            if (part != null && hasParts(part) && !Persistence.isUnloaded(part)) {
                open.add(new Visit(part, holder, field));
            }
        }
    }

    private static boolean hasParts(Object value) {
        ObjectParts.Kind kind = ObjectParts.kindOf(value);
        return kind == ObjectParts.Kind.BEAN || kind == ObjectParts.Kind.CONTAINER;
    }

    private boolean isSame(@Nullable Object now, @Nullable Object before) {
        if (now == null || before == null) {
            return now == before;
        }
        return (hasParts(now) || graph.isUnusedPlaceholder(now) || Persistence.isProxy(now.getClass()))
                ? originalOrSame(now) == originalOrSame(before)
                : Objects.deepEquals(now, before);
    }

    private void note(@Nullable Visit owner, String writtenField) {
        if (owner != null) {
            written.computeIfAbsent(originalOrSame(owner.copy), key -> new HashSet<>())
                    .add(writtenField);
        }
        String field = writtenField;
        for (Visit at = owner;
                at != null
                        && leadingOn
                                .computeIfAbsent(originalOrSame(at.copy), key -> new HashSet<>())
                                .add(field);
                at = at.holder) {
            graph.noteWritten(at.copy, at.copy);
            field = at.field;
        }
    }

    private Object originalOrSame(Object value) {
        Object original = Objects.requireNonNullElse(graph.originalOf(value), value);
        return Persistence.isProxy(original.getClass())
                ? Objects.requireNonNullElse(Persistence.behind(original), original)
                : original;
    }

    /** Whether a field of an object has got another value, or other elements. */
    public boolean wasWritten(Object owner, String field) {
        return written.getOrDefault(originalOrSame(owner), Set.of()).contains(field);
    }

    /** Whether a field of an object was written, or anything that it holds. */
    public boolean leadsToChange(Object owner, String field) {
        return leadingOn.getOrDefault(originalOrSame(owner), Set.of()).contains(field);
    }

    /** Whether that is so for any field of an object. */
    public boolean isChanged(Object value) {
        return leadingOn.containsKey(originalOrSame(value));
    }

    /** Whether an object was not there before the request. */
    public boolean isNew(Object value) {
        Object original = originalOrSame(value);
        return hasParts(original) && !graph.hasCopied(original);
    }
}
