package dev.validr.jackson.internal.patch;

import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.ObjectParts;
import dev.validr.internal.reflect.Property;
import dev.validr.spi.Segment;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the fields that setters have written to although no key names them, so that they count as sent. */
final class SetterEffects {
    /** A collection or a map that a setter has added to. */
    private record Additions(Set<@Nullable Object> before) implements Provenance {
        @Override
        public Provenance part(Segment step, @Nullable Object value) {
            return before.contains(value) ? Provenance.kept(value) : Whole.SENT;
        }

        @Override
        public boolean wasSentKey(Object key) {
            return !before.contains(key);
        }
    }

    private final BeanMerge merge;
    private final Object target;
    private final @Nullable Object[] values;
    private final Map<Property, Set<@Nullable Object>> contents = new HashMap<>();

    SetterEffects(BeanMerge merge, Object target) {
        this.merge = merge;
        this.target = target;
        ClassLayout layout = ClassLayout.of(target.getClass());
        this.values = layout.values(target);
        boolean untraced =
                !merge.otherKeys.isEmpty() || merge.sent.keySet().stream().anyMatch(sent -> sent.field == null);
        for (Property field : untraced ? layout.properties() : List.<Property>of()) {
            Object value = values[field.index()];
            if (isLoadedCollection(value) && !merge.wasSent(field.name())) {
                Set<@Nullable Object> before = Collections.newSetFromMap(new IdentityHashMap<>());
                Collections.addAll(before, parts(value));
                contents.put(field, before);
            }
        }
    }

    private boolean isLoadedCollection(@Nullable Object value) {
        return (value instanceof Collection<?> || value instanceof Map<?, ?>)
                && !merge.graph.isUnusedPlaceholder(value);
    }

    private static @Nullable Object[] parts(@Nullable Object container) {
        return container == null ? new Object[0] : ObjectParts.of(container).parts(container);
    }

    /** Called when all setters have run. */
    void note(Object read) {
        if (read != target) {
            return;
        }
        restoreUnsent();
        removeNullEntries();
        for (Property field : ClassLayout.of(target.getClass()).properties()) {
            Object before = values[field.index()];
            Object after = field.read(target);
            Set<@Nullable Object> elements = contents.get(field);
            if (elements != null) {
                for (Object part : parts(after)) {
                    if (!elements.contains(part)) {
                        merge.markWritten(field.name(), new Additions(elements));
                    }
                }
            } else if (before != after
                    && ObjectParts.kindOf(after) == ObjectParts.Kind.SHARED
                    && !Objects.equals(after, before)) {
                merge.markWritten(field.name(), Provenance.Whole.SENT);
            }
        }
    }

    /** Jackson may set a property that is unwrapped or has an external type id to null although no key is for it. */
    private void restoreUnsent() {
        for (MappedProperty property : merge.mapping.properties()) {
            Property field = property.field;
            if (field != null
                    && (property.definition.externalTypeId() != null || property.definition.unwrapping() != null)
                    && !property.isParameter()
                    && !merge.wasSent(field.name())) {
                field.set(target, values[field.index()]);
            }
        }
    }

    /** An any-setter whose map is unknown was given the nulls. Whichever map has taken them gives them up. */
    private void removeNullEntries() {
        AnyProperty any = merge.mapping.any();
        MapMerge others = merge.others;
        if (any == null || others == null || others.removed.isEmpty()) {
            return;
        }
        for (Property field : any.maps(target, merge.mapping)) {
            if (isLoadedCollection(field.read(target)) && field.read(target) instanceof Map<?, ?> map) {
                for (Object key : others.removed) {
                    if (map.get(key) == null && map.containsKey(key)) {
                        map.remove(key);
                    }
                }
            }
        }
    }
}
