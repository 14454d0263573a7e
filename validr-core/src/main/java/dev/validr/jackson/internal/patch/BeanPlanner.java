package dev.validr.jackson.internal.patch;

import dev.validr.internal.reflect.DataEquality;
import dev.validr.internal.reflect.DeclarationException;
import dev.validr.internal.reflect.EntityMapping;
import dev.validr.internal.reflect.Persistence;
import dev.validr.internal.reflect.Property;
import dev.validr.internal.reflect.Wrapper;
import dev.validr.jackson.internal.patch.BeanMerge.Mode;
import dev.validr.jackson.internal.patch.Identities.SentId;
import dev.validr.jackson.internal.patch.Planner.Planned;
import dev.validr.jackson.internal.patch.Position.Association;
import dev.validr.jackson.internal.patch.ValueMapping.Form;
import dev.validr.jackson.internal.patch.ValueMapping.TypeIds;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Plans one JSON object that is read as a bean: first which instance it is about, then each of its properties. */
final class BeanPlanner {
    private final Planner planner;
    private final ValueMapping mapping;
    private final BeanMapping bean;
    private final EntityMapping entity;
    private final Map<String, @Nullable Object> json;
    private final Position at;
    private final @Nullable String typeKey;

    /** Null if the object is read as a new value. */
    private @Nullable BeanMerge merge;

    /** The mapping of the old value's class, where the patch changes the subtype. */
    private @Nullable BeanMapping oldSubtype;

    BeanPlanner(
            Planner planner,
            ValueMapping mapping,
            Map<String, @Nullable Object> json,
            Position at,
            @Nullable String typeKey) {
        this.planner = planner;
        this.mapping = mapping;
        this.bean = mapping.bean();
        this.entity = EntityMapping.of(bean.type());
        this.json = json;
        this.at = at;
        this.typeKey = typeKey;
    }

    Planned plan(@Nullable Object held) {
        Object old = held;
        SentId id = at.isRoot() || entity.ids().isEmpty() ? null : planner.identities.read(mapping, json, old, at);
        if (!at.isRoot() && !entity.ids().isEmpty() && !namesSameEntity(id, old)) {
            Position refused = id == null || id.values() == null ? null : refusedAt(id, old);
            if (refused != null) {
                return planner.refuse(refused, "immutable");
            }
            if (old != null && id != null && entity.hasDerivedId() && at.association() == Association.CASCADING) {
                return planner.refuse(at, "immutable"); // A new one would need the id that the old one still has.
            }
            requireStoredRow(id);
            old = null;
        }
        if (old != null && changesSubtype(old)) {
            if (Persistence.isEntity(old.getClass())) {
                return planner.refuse(typeKey == null ? at : at.key(typeKey), "immutable");
            }
            ValueMapping before = mapping.of(old.getClass());
            oldSubtype = before.form() == Form.BEAN && !at.inArray() ? before.bean() : null;
            old = oldSubtype == null ? null : old;
        }
        KeyTable keys = new KeyTable(bean, json.keySet(), at.renaming(), planner.view, typeKey);
        if (old != null) {
            startMerge(old, keys, id);
        }
        keys.overridden.forEach(json::remove);
        for (MappedProperty property : bean.properties()) {
            String idKey = property.definition.externalTypeId();
            if (idKey != null
                    && !at.inArray()
                    && property.isSettable(planner.view)
                    && property.value().typeIds() != null) {
                completeExternallyTyped(property, idKey, keys);
            }
        }
        keys.direct.forEach(this::planProperty);
        keys.unwrapped.forEach(this::planUnwrapped);
        planOthers(keys.others);
        if (merge != null) {
            planUnsent(merge);
            addObjectId(merge);
            merge.hasUnknownKeys = json.keySet().stream().anyMatch(key -> !key.equals(typeKey) && bean.isUnknown(key));
        }
        return new Planned(json, merge, false);
    }

    /** An element of an array without an id is a new entity. Elsewhere it is merged into the one that is there. */
    private boolean namesSameEntity(@Nullable SentId id, @Nullable Object old) {
        if (old == null || id == null) {
            return old != null && (!at.inArray() || !at.isMember() || planner.echoes.isEcho(json));
        }
        return Objects.equals(
                id.values(),
                bean.type().isInstance(old)
                        ? EntityMapping.valuesOf(bean.identity(), old)
                        : EntityMapping.of(old.getClass()).idOf(old));
    }

    /** Where an association cascades nothing, saving fails for an entity that is not stored already. */
    private void requireStoredRow(@Nullable SentId id) {
        Property field = entity.ids().get(0);
        if (!at.isHeldBy(EntityMapping::needsStoredRows)) {
            return;
        } else if (bean.ofField(field.name()) == null) {
            planner.refuse(at, "invalid"); // The mapper has no way to say which row is meant.
        } else if (id == null || id.keys().stream().allMatch(key -> json.get(key) == null)) {
            planner.refuse(at.field(bean.type(), field.name()), "required");
        }
    }

    /** Null if an id that the position does not have so far may stand there. */
    private @Nullable Position refusedAt(SentId id, @Nullable Object old) {
        if (!id.settable()) {
            // The mapper would drop the id, and what else was sent is not meant for the entity that is here.
            return old == null ? null : at.key(id.keys().iterator().next());
        }
        // Saving would write all that was not sent as null over a row that was never loaded.
        boolean mayBeNew = !entity.hasGeneratedId() || !bean.identity().equals(entity.ids());
        return at.association() == Association.CASCADING
                        && !(mayBeNew && at.isMember() && !at.isHeldBy(EntityMapping::isManyToMany))
                ? at
                : null;
    }

    /** Without a type id, the mapper's class may be a superclass of the value's. */
    private boolean changesSubtype(Object old) {
        return mapping.isSubtype()
                ? old.getClass() != bean.type()
                : !bean.type().isInstance(old);
    }

    private void startMerge(Object old, KeyTable keys, @Nullable SentId id) {
        String problem = bean.whyNotMergeable();
        if (problem != null) {
            throw new DeclarationException(problem);
        }
        boolean isReference = (at.association() == Association.REFERENCE || at.inArray())
                && id != null
                && id.keys().containsAll(keys.direct.values())
                && keys.others.isEmpty()
                && keys.unwrapped.values().stream().allMatch(List::isEmpty);
        // A row that other owners share loses nothing because one of them left it out.
        boolean replaces = at.inArray()
                && !isReference
                && !planner.echoes.isEcho(json)
                && !at.isHeldBy(EntityMapping::isManyToMany);
        Mode mode = oldSubtype != null ? Mode.CHANGE_SUBTYPE : replaces ? Mode.REPLACE : Mode.MERGE;
        merge = new BeanMerge(bean, mode, old, at, planner.graph, planner.view);
        merge.isReference = isReference;
        merge.typeKey = typeKey;
    }

    /** The property of the old value that corresponds to one of the new value. */
    private @Nullable MappedProperty oldProperty(MappedProperty property) {
        if (oldSubtype == null) {
            return merge == null ? null : property;
        }
        return oldSubtype.properties().stream()
                .filter(other -> other.name().equals(property.name()) && other.isSettable(planner.view))
                .findFirst()
                .orElse(null);
    }

    private @Nullable Object oldValue(MappedProperty property) {
        MappedProperty source = oldProperty(property);
        return source == null || merge == null ? null : planner.setters.valueToMerge(source, merge.old);
    }

    private Position positionOf(MappedProperty property) {
        return at.property(bean.type(), property, merge == null ? null : merge.old);
    }

    /** Jackson reads a value whose type id stands beside it only if it gets both, so the missing one is added. */
    private void completeExternallyTyped(MappedProperty property, String idKey, KeyTable keys) {
        String key = keys.direct.get(property);
        boolean hasId = json.containsKey(idKey);
        Object old = key == null && !hasId ? null : planner.open(oldValue(property));
        if (hasId && json.get(idKey) == null) {
            if (key == null ? old != null : json.get(key) != null) {
                planner.refuse(at.key(idKey), "required");
            }
            json.remove(idKey);
            keys.direct.values().remove(idKey);
            if (key != null && (old == null || json.get(key) != null)) {
                json.remove(key);
                keys.direct.remove(property);
                return;
            }
        } else if (hasId && key == null && old != null) {
            json.put(property.name(), JsonTree.newObject());
            keys.direct.put(property, property.name());
        } else if (!hasId && key != null && old == null && json.get(key) == null) {
            json.remove(key);
            keys.direct.remove(property);
        }
        if (key != null && old != null && !json.containsKey(idKey)) {
            json.put(
                    idKey,
                    Objects.requireNonNull(property.value().typeIds()).idOf().apply(old));
        }
    }

    private void planProperty(MappedProperty property, String key) {
        Object value = json.get(key);
        Position refused = null;
        if (merge != null && merge.mode != Mode.REPLACE && value == null && property.definition.skipsNull()) {
            json.remove(key);
            return;
        } else if (merge != null && isEcho(merge, property, key, value)) {
            keepStored(merge, property, key, Provenance.Whole.SENT);
            return;
        } else if (isParentReference(property)) {
            if (!namesParent(value)) {
                refused = at.key(key);
            } else if (merge != null && oldValue(property) != null) {
                json.remove(key);
                merge.carried.put(property, null);
                return;
            }
        } else if (merge != null) {
            refused = refusedChange(merge, property, key, value);
        }
        Planned planned;
        if (refused != null) {
            planned = planner.refuse(refused, "immutable");
        } else if (value == null) {
            planned = planNull(property);
        } else if (property.definition.externalTypeId() != null
                && property.value().typeIds() != null) {
            planned = planExternallyTyped(property, value, property.definition.externalTypeId());
        } else if (JsonTree.scalar(value) != null) {
            planned = Planned.asSent(value);
        } else {
            planned = planner.plan(property.value(), value, oldValue(property), positionOf(property));
        }
        if (planned.dropped()) {
            json.remove(key);
            json.remove(property.definition.externalTypeId());
            if (merge != null && merge.mode == Mode.REPLACE) {
                merge.carried.put(property, null);
            }
            return;
        }
        if (merge != null
                && merge.mode != Mode.CHANGE_SUBTYPE
                && property.definition.externalTypeId() == null
                && planned.merge() instanceof BeanMerge inner
                && inner.changesNothing()
                && bean.definition.objectId() == null
                && inner.mapping.definition.objectId() == null
                && !inner.hasUnknownKeys) {
            inner.reached = true;
            keepStored(merge, property, key, inner);
            return;
        }
        json.put(key, planned.json());
        if (merge != null) {
            merge.addSent(property, key, planned.merge());
            if (value != null && JsonTree.scalar(value) != null) {
                merge.scalars.put(property, value);
            }
            if (value == null && property.definition.skipsNull()) {
                merge.defaulted.add(property);
            } else if (!(planned.merge() instanceof BeanMerge)
                    && merge.mode != Mode.CHANGE_SUBTYPE
                    && planner.setters.appends(property, merge.old)) {
                merge.emptied.add(property);
            } else if (merge.mode == Mode.CHANGE_SUBTYPE && property.isFilledInPlace()) {
                merge.emptied.add(property);
            }
        }
    }

    /** The keys that tell Jackson a subtype or an object's id must reach it, changed or not. */
    private boolean isEcho(BeanMerge merge, MappedProperty property, String key, @Nullable Object value) {
        return merge.mode != Mode.CHANGE_SUBTYPE
                && !key.equals(typeKey)
                && !property.name().equals(bean.definition.objectId())
                && property.definition.externalTypeId() == null
                && !bean.isExternalTypeId(key)
                && planner.echoes.isEcho(mapping, merge.old, property, value, at.inArray());
    }

    /** No setter runs. Rules and modifiers still take the field as sent, unless the client is not allowed to change it. */
    private void keepStored(BeanMerge merge, MappedProperty property, String key, Provenance provenance) {
        json.remove(key);
        merge.carried.put(property, null);
        if (!isClosed(property)) {
            merge.markWritten(property, provenance);
            Property field = property.field;
            if (field != null && !property.isParameter() && !entity.isMaintained(field.name())) {
                merge.echoed.put(field, field.read(merge.old));
            }
        }
    }

    private boolean isClosed(MappedProperty property) {
        MappedProperty outermost = at.isRoot() ? property : at.outermost().property();
        return outermost != null && !planner.limits.allows(outermost);
    }

    /** Where a change is refused that the comparison after the read cannot or must not judge. Null if there is none. */
    private @Nullable Position refusedChange(
            BeanMerge merge, MappedProperty property, String key, @Nullable Object value) {
        Property field = property.field;
        boolean isId = field != null && entity.ids().contains(field);
        if (!property.isShown && value != null && !isId && isClosed(property)) {
            // Accepting the stored value of a write-only field would confirm a guess.
            return !at.isRoot() ? at.outermost() : field == null ? at.key(key) : positionOf(property);
        } else if (field == null
                || isId
                || !entity.isFixed(field.name())
                || merge.mode == Mode.CHANGE_SUBTYPE
                || !isStored(merge.old)) {
            return null;
        }
        try {
            Object sent = value == null ? null : property.value().read(JsonTree.text(value));
            return new DataEquality(planner.graph).test(sent, Wrapper.content(property.readField(merge.old)))
                    ? null
                    : positionOf(property);
        } catch (RuntimeException unreadable) {
            return null; // The real read reports why.
        }
    }

    /** An embeddable is stored if the entity that holds it is. */
    private boolean isStored(Object old) {
        Object row = old;
        for (Position above = at;
                above != null && EntityMapping.of(row.getClass()).ids().isEmpty();
                above = above.parent()) {
            row = Objects.requireNonNullElse(above.holder(), row);
        }
        return EntityMapping.of(row.getClass()).idOf(row) != null;
    }

    /** Whether this is the field by which a child belongs to the stored entity that holds it. */
    private boolean isParentReference(MappedProperty property) {
        Object parent = at.owner();
        return parent != null
                && at.association() == Association.CASCADING
                && at.isHeldBy((owner, field) -> owner.isMappedBy(field, property.fieldName()))
                && EntityMapping.of(parent.getClass()).idOf(parent) != null;
    }

    /** A new child may leave its parent to the parent's setter. */
    private boolean namesParent(@Nullable Object value) {
        Object parent = Objects.requireNonNull(at.owner());
        List<@Nullable Object> id =
                Objects.requireNonNull(EntityMapping.of(parent.getClass()).idOf(parent));
        Map<String, @Nullable Object> object = JsonTree.asObject(value);
        if (object == null) {
            return value == null ? merge == null : String.valueOf(id.get(0)).equals(JsonTree.scalar(value));
        }
        ValueMapping own = mapping.of(parent.getClass());
        SentId sent = own.form() == Form.BEAN ? planner.identities.read(own, object, null, Position.ROOT) : null;
        return sent != null && id.equals(sent.values());
    }

    private Planned planNull(MappedProperty property) {
        Property field = property.field;
        if (merge != null && field != null && field.field().getDeclaringClass().isInstance(merge.old)) {
            boolean isProtected = entity.isVersion(field.name())
                    ? field.read(merge.old) != null
                    : at.isRoot() && FieldGuard.isId(bean.type(), field) && EntityMapping.isSet(field, merge.old);
            if (isProtected && !(at.isRoot() && planner.limits.names(field.name()))) {
                return planner.refuse(positionOf(property), "immutable");
            }
        }
        // A primitive cannot be cleared, and a mapper that does not say so would store zero or false.
        return property.definition.type().isPrimitive() && !at.inArray() && !property.definition.skipsNull()
                ? planner.refuse(positionOf(property), "required")
                : Planned.asSent(null);
    }

    private Planned planExternallyTyped(MappedProperty property, Object value, String idKey) {
        TypeIds ids = Objects.requireNonNull(property.value().typeIds());
        Object old = planner.open(oldValue(property));
        Class<?> named = Planner.classOf(ids, json.get(idKey));
        if (named == null) {
            if (old != null) {
                planner.unresolved.add(at.key(idKey));
            }
            return Planned.asSent(value);
        }
        return planner.plan(
                property.value().subtype(named),
                value,
                old,
                positionOf(property).withoutRenaming());
    }

    private void planUnwrapped(MappedProperty property, List<String> keys) {
        if (!property.isSettable(planner.view) || (keys.isEmpty() && !at.inArray())) {
            if (merge != null && oldProperty(property) != null) {
                merge.addSkipped(property, new SkippedMerge(oldValue(property)));
            }
            return;
        }
        Map<String, @Nullable Object> own = JsonTree.newObject();
        keys.stream().filter(json::containsKey).forEach(key -> own.put(key, json.get(key)));
        Planned planned = planner.plan(property.value(), own, oldValue(property), positionOf(property));
        keys.stream().filter(key -> planned.dropped() || !own.containsKey(key)).forEach(json::remove);
        if (planned.dropped()) {
            planUnwrapped(property, List.of());
            return;
        }
        json.putAll(own);
        if (merge != null) {
            merge.addSent(property, keys.isEmpty() ? property.name() : keys.get(0), planned.merge());
        }
    }

    private void planOthers(List<String> keys) {
        AnyProperty any = bean.any();
        // The entries may be a lazy map, which is not loaded as long as it can stay where it is.
        if (any == null
                || (keys.isEmpty()
                        && (merge == null || merge.mode == Mode.MERGE)
                        && any.position() < 0
                        && bean.definition.build() == null)) {
            return;
        }
        // Where the entries are out of reach, only the any-setter itself can do something about a null.
        boolean passesNulls = false;
        if (merge != null) {
            BeanMapping source = oldSubtype == null ? bean : oldSubtype;
            AnyProperty before = source.any();
            merge.others = new MapMerge(before == null ? Map.of() : before.entries(merge.old, source), false);
            merge.otherKeys.addAll(keys);
            passesNulls = oldSubtype == null && bean.definition.build() == null && any.store(merge.old, bean) == null;
        }
        MapMerge others = merge == null ? null : merge.others;
        Set<String> wanted = new HashSet<>(keys);
        ValueMapping content = keys.isEmpty() ? mapping : any.value().get();
        for (Iterator<Map.Entry<String, @Nullable Object>> entries =
                        json.entrySet().iterator();
                entries.hasNext(); ) {
            Map.Entry<String, @Nullable Object> entry = entries.next();
            String key = entry.getKey();
            if (!wanted.contains(key) || planner.planEntry(content, entry, key, others, at.key(key))) {
                continue;
            }
            if (passesNulls && others != null && entry.getValue() == null) {
                others.removed.add(key);
            } else {
                entries.remove();
            }
        }
        if (others != null && at.inArray()) {
            others.kept.clear();
        }
    }

    private void planUnsent(BeanMerge merge) {
        for (MappedProperty property : bean.properties()) {
            MappedProperty source = oldProperty(property);
            if (merge.sent.containsKey(property) || source == null || !property.isSettable(planner.view)) {
                continue;
            }
            if (merge.mode == Mode.REPLACE) {
                // A client has no way to send the reference from a child back to its parent.
                Object value = property.readField(merge.old);
                if (value != null && at.isInside(planner.graph.usedOrSame(value))) {
                    merge.carried.put(property, value);
                }
            } else if (merge.mode == Mode.CHANGE_SUBTYPE && source.isReadable()) {
                carry(merge, property, source.read(merge.old));
            }
        }
    }

    /** With {@code @JsonIdentityInfo}, Jackson needs the id to resolve a reference to this object, such as a child's. */
    private void addObjectId(BeanMerge merge) {
        String name = bean.definition.objectId();
        MappedProperty property = name == null ? null : bean.named(name);
        Object id = property == null || merge.sent.containsKey(property) || at.renaming() != null
                ? null
                : oldValue(property);
        if (name != null && id != null) {
            Map<String, @Nullable Object> others = new LinkedHashMap<>(json);
            json.clear();
            json.put(name, planner.written(mapping, id, at.key(name)));
            json.putAll(others);
        }
    }

    /** A value of another type goes to the new subtype as JSON, so that it is converted or reported. */
    private void carry(BeanMerge merge, MappedProperty property, @Nullable Object value) {
        MappedProperty source = Objects.requireNonNull(oldProperty(property));
        if (value == null || (property.fitted(value) != null && source.hasSameTypeAs(property))) {
            if (value != null || !property.definition.type().isPrimitive()) {
                merge.carried.put(property, property.fitted(value));
            }
        } else if (property.definition.unwrapping() == null) {
            json.put(property.name(), planner.written(source.value(), value, at.key(property.name())));
            merge.addSent(property, property.name(), null);
        }
    }
}
