package dev.validr.jackson.internal.patch;

import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.DeclarationException;
import dev.validr.internal.reflect.EntityMapping;
import dev.validr.internal.reflect.ObjectParts;
import dev.validr.internal.reflect.Persistence;
import dev.validr.internal.reflect.Property;
import dev.validr.internal.reflect.Reflection;
import dev.validr.jackson.internal.patch.BeanMerge.Mode;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * Gives Jackson the object that it is to fill for one merge. For setters that is the copy of the old value. A creator
 * or a builder gets the old values for what was not sent, and {@link DerivedFields} completes what it makes.
 */
final class Instantiation {
    private final BeanMerge merge;
    private final BeanMapping mapping;
    private final Object old;

    /** Taken before any setter has run. */
    private @Nullable SetterEffects effects;

    /** Only for a builder, whose product does not exist until Jackson has read all keys. */
    private @Nullable DerivedFields afterBuild;

    private boolean inPlace;

    Instantiation(BeanMerge merge) {
        this.merge = merge;
        this.mapping = merge.mapping;
        this.old = merge.old;
    }

    /** Whether the result takes the place of the old value for everything that refers to it. */
    boolean isInPlace() {
        return inPlace;
    }

    <X extends Exception> Object byConstructor(PatchRead.Call<X> constructor) throws X {
        Object fresh = Objects.requireNonNull(constructor.get());
        if (mapping.definition.build() != null) {
            return startBuilder(fresh, () -> Objects.requireNonNull(constructor.get()));
        }
        return prepare(merge.mode == Mode.CHANGE_SUBTYPE ? withCarried(fresh) : target(), fresh);
    }

    <X extends Exception> Object byCreator(PatchRead.CreatorCall<X> creator) throws X {
        AnyProperty any = mapping.any();
        boolean takesOthers = any != null && any.position() >= 0;
        if (merge.mode == Mode.MERGE
                && mapping.definition.build() == null
                && merge.defaulted.isEmpty()
                && merge.sent.keySet().stream().noneMatch(MappedProperty::isParameter)
                && !(takesOthers && !merge.otherKeys.isEmpty())) {
            return prepare(target(), null);
        }
        requireRebuildable();
        @Nullable Object[] oldArguments = new Object[mapping.parameters().size()];
        for (MappedProperty parameter : mapping.parameters()) {
            int position = parameter.definition.position();
            Object value = merge.mode == Mode.CHANGE_SUBTYPE ? merge.carried.get(parameter) : parameter.read(old);
            oldArguments[position] = value == null ? ClassLayout.zero(parameter.definition.type()) : value;
            boolean keeps = merge.mode == Mode.CHANGE_SUBTYPE
                    ? merge.carried.containsKey(parameter)
                    : !merge.sent.containsKey(parameter) && !merge.resets(parameter);
            if (keeps && !parameter.definition.injected()) {
                creator.assign(position, oldArguments[position]);
            }
        }
        MapMerge others = merge.others;
        if (takesOthers && others != null) {
            others.kept.forEach(
                    key -> creator.assignOther(String.valueOf(key), others.old().get(key)));
        }
        if (mapping.definition.build() != null) {
            return startBuilder(creator.create(), () -> creator.create(oldArguments.clone()));
        } else if (merge.mode == Mode.CHANGE_SUBTYPE) {
            return prepare(withCarried(creator.create()), null);
        }
        DerivedFields derived = new DerivedFields(merge, () -> creator.create(oldArguments.clone()));
        Object made = creator.create();
        List<Property> kept = derived.keptIn(made, true);
        // A constructor may point its arguments back to itself, so the instance that counts must be the last one made.
        made = derived.hasMadeAnother() ? creator.create() : made;
        inPlace = takesOverReferences();
        return prepare(derived.restore(made, kept), null);
    }

    private void requireRebuildable() {
        String problem = merge.mode == Mode.CHANGE_SUBTYPE ? null : mapping.whyNotRebuildable();
        if (problem != null) {
            throw new DeclarationException(problem);
        }
    }

    /** The copy that setters work on. A plain value may also stand in another field, which must not change with it. */
    private Object target() {
        if (ObjectParts.kindOf(old) != ObjectParts.Kind.BEAN) {
            return old;
        }
        inPlace = takesOverReferences();
        return inPlace ? old : merge.graph.separate(old);
    }

    private boolean takesOverReferences() {
        return merge.graph.originalOf(old) != null
                && (merge.position.isRoot() || Persistence.isRow(old.getClass()) || isPointedBackTo(old, 3));
    }

    /** Whether a child of the old value, or an element of one of its collections, holds the old value itself. */
    private boolean isPointedBackTo(Object holder, int depth) {
        ObjectParts.Kind kind = ObjectParts.kindOf(holder);
        if (depth == 0
                || (kind != ObjectParts.Kind.BEAN && kind != ObjectParts.Kind.CONTAINER)
                || merge.graph.isUnusedPlaceholder(holder)) {
            return false;
        }
        for (Object part : ObjectParts.of(holder).parts(holder)) {
            // The way through a parent leads back to the old value too, but that parent merely holds it.
            if (part == old || (part != null && !merge.position.isInside(part) && isPointedBackTo(part, depth - 1))) {
                return true;
            }
        }
        return false;
    }

    private Object withCarried(Object fresh) {
        merge.carried.forEach((property, value) -> {
            if (!property.isParameter()) {
                if (property.field != null && property.field.takes(value)) {
                    property.field.set(fresh, value);
                } else if (value != null) {
                    property.write(fresh, value);
                }
            }
        });
        return DerivedFields.copyFields(old, fresh, identifying(fresh));
    }

    /** Without its id and version, the new subtype would be saved as another row. */
    private List<Property> identifying(Object fresh) {
        EntityMapping entity = EntityMapping.of(fresh.getClass());
        return ClassLayout.of(fresh.getClass()).properties().stream()
                .filter(field -> entity.isMaintained(field.name())
                        || (merge.position.isRoot() && field.name().equals("id")))
                .filter(field -> !merge.wasSent(field.name()) || ObjectParts.kindOf(fresh) == ObjectParts.Kind.BEAN)
                .toList();
    }

    /** Clears what the patch replaces and removes, before the setters run. */
    private Object prepare(Object target, @Nullable Object fresh) {
        for (MappedProperty property : mapping.properties()) {
            Property field = property.field;
            if (merge.resets(property) || merge.defaulted.contains(property)) {
                merge.markWritten(property, Provenance.Whole.SENT);
                if (fresh != null && field != null) {
                    field.set(target, field.read(fresh));
                }
            } else if (merge.emptied.contains(property) && !property.isParameter()) {
                empty(property, target);
            }
        }
        AnyProperty any = mapping.any();
        MapMerge others = merge.others;
        Property store = any == null || others == null ? null : any.store(target, mapping);
        if (any != null && others != null && store != null) {
            if (!merge.otherKeys.isEmpty() || merge.mode == Mode.REPLACE) {
                merge.markWritten(store.name(), others);
            }
            if (any.position() < 0) {
                keepEntries(store, target, others);
            }
        }
        effects = new SetterEffects(merge, target);
        return target;
    }

    private static void empty(MappedProperty property, Object target) {
        Property field = property.field;
        Object value = field == null ? property.read(target) : field.read(target);
        if (field == null) {
            if (value instanceof Collection<?> elements && property.isFilledInPlace()) {
                elements.clear();
            } else if (value instanceof Map<?, ?> entries && property.isFilledInPlace()) {
                entries.clear();
            }
            return;
        }
        Object empty = value instanceof Collection<?> || value instanceof Map<?, ?>
                ? ObjectParts.of(value).with(value, new Object[0])
                : null;
        if (field.takes(empty)) {
            field.set(target, empty);
        }
    }

    private void keepEntries(Property store, Object target, MapMerge others) {
        Object value = store.read(target);
        if (merge.mode == Mode.MERGE && others.removed.isEmpty()) {
            return;
        } else if (AnyProperty.isTree(value)) {
            others.old().keySet().stream()
                    .filter(key -> merge.mode == Mode.REPLACE || others.removed.contains(key))
                    .forEach(key -> Reflection.call(Objects.requireNonNull(value), "without", key));
            return;
        }
        List<@Nullable Object> parts = new ArrayList<>();
        others.old().forEach((key, content) -> {
            if (merge.mode != Mode.REPLACE && !others.removed.contains(key)) {
                parts.add(key);
                parts.add(content);
            }
        });
        Object like = value instanceof Map<?, ?> ? value : new LinkedHashMap<>();
        Object entries = ObjectParts.of(like).with(like, parts.toArray());
        if (store.takes(entries) && (value != null || !parts.isEmpty())) {
            store.set(target, entries);
        }
    }

    private Object startBuilder(Object builder, Callable<Object> another) {
        requireRebuildable();
        if (merge.mode != Mode.CHANGE_SUBTYPE) {
            Method build = Objects.requireNonNull(mapping.definition.build());
            build.trySetAccessible();
            afterBuild = new DerivedFields(
                    merge, () -> Objects.requireNonNull(Reflection.invoke(build, fill(another.call(), true))));
        }
        for (MappedProperty property : mapping.properties()) {
            if (merge.resets(property)) {
                merge.markWritten(property, Provenance.Whole.SENT);
            }
        }
        return fill(builder, false);
    }

    /** Gives a builder the old values: all of them, or those that the patch keeps. */
    private Object fill(Object fresh, boolean all) {
        Object builder = fresh;
        boolean sameClass = merge.mode != Mode.CHANGE_SUBTYPE;
        for (MappedProperty property : mapping.properties()) {
            boolean wanted = all || (!merge.sent.containsKey(property) && !merge.resets(property));
            Object value = !wanted ? null : sameClass ? property.read(old) : merge.carried.get(property);
            if (value != null && !property.isParameter()) {
                Object next = property.write(builder, value);
                builder = fresh.getClass().isInstance(next) ? Objects.requireNonNull(next) : builder;
            }
        }
        if (sameClass) {
            // The build method may insist on a value that is hidden from the mapper.
            List<Property> hidden =
                    new ArrayList<>(ClassLayout.of(builder.getClass()).properties());
            hidden.removeIf(field -> mapping.ofField(field.name()) != null || EntityMapping.isSet(field, fresh));
            DerivedFields.copyFields(old, builder, hidden);
        }
        MapMerge others = merge.others;
        AnyProperty any = mapping.any();
        if (others != null && any != null && any.member() instanceof Method setter && setter.trySetAccessible()) {
            for (Object key : others.old().keySet()) {
                if (all || others.kept.contains(key)) {
                    Reflection.invoke(setter, builder, key, others.old().get(key));
                }
            }
        }
        return builder;
    }

    Object finish(Object read) {
        if (afterBuild != null) {
            AnyProperty any = mapping.any();
            Property store = any == null || merge.otherKeys.isEmpty() ? null : any.store(read, mapping);
            if (store != null) {
                merge.markWritten(store.name(), Objects.requireNonNull(merge.others));
            }
            inPlace = takesOverReferences();
            return afterBuild.restore(read, afterBuild.keptIn(read, false));
        } else if (mapping.definition.build() != null) {
            return DerivedFields.copyFields(old, read, identifying(read));
        } else if (effects != null) {
            effects.note(read);
        }
        return read;
    }
}
