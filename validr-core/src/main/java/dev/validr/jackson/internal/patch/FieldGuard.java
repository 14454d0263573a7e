package dev.validr.jackson.internal.patch;

import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.CleaningException;
import dev.validr.internal.reflect.DataEquality;
import dev.validr.internal.reflect.DeclarationException;
import dev.validr.internal.reflect.EntityMapping;
import dev.validr.internal.reflect.GraphCopy;
import dev.validr.internal.reflect.ObjectParts;
import dev.validr.internal.reflect.Persistence;
import dev.validr.internal.reflect.Property;
import dev.validr.jackson.internal.patch.BeanMerge.Mode;
import dev.validr.spi.Segment;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Refuses changes to the payload's id, and to the fields that {@code only} and {@code except} close. It compares values
 * after the read, so it does not matter which key or setter has made a change.
 */
final class FieldGuard {
    private final Planner planner;
    private final BeanMerge merge;
    private final FieldLimits limits;
    private final Object current;
    private final Object read;

    /** The closed fields that were written to. They get their old values back, so no rule or modifier sees a change. */
    private final Set<Property> closed = new LinkedHashSet<>();

    /** Those of them that have changed. */
    private final List<Property> changed = new ArrayList<>();

    private @Nullable Object spare;

    FieldGuard(Planner planner, BeanMerge merge, Object current, Object read) {
        this.planner = planner;
        this.merge = merge;
        this.limits = planner.limits;
        this.current = current;
        this.read = read;
    }

    static boolean isId(Class<?> type, Property field) {
        return field.name().equals("id") || EntityMapping.of(type).ids().contains(field);
    }

    /** Whether a value that replaces the whole payload is allowed to. Nothing tells which of its fields were sent. */
    static boolean allowsReplacement(Planner planner, Object current, Object read) {
        return planner.limits.equals(FieldLimits.NONE)
                && !Persistence.isEntity(current.getClass())
                && ClassLayout.of(current.getClass()).properties().stream()
                        .filter(field -> isId(current.getClass(), field) && EntityMapping.isSet(field, current))
                        .allMatch(id -> Objects.equals(id.read(current), valueOf(read, id.name())));
    }

    /** Gives the payload without the refused changes. */
    Object check() {
        for (Property field : ClassLayout.of(read.getClass()).properties()) {
            Property before = fieldOf(current, field.name());
            if (isId(read.getClass(), field)
                    && before != null
                    && EntityMapping.isSet(before, current)
                    && !limits.names(field.name())) {
                close(field);
            }
        }
        if (merge.mode == Mode.CHANGE_SUBTYPE && limits.only() != null && !allowsTypeKey()) {
            refuse(merge.typeKey == null ? List.of() : List.of(new Segment.Name(merge.typeKey)));
        }
        merge.sent.forEach((property, key) -> {
            if (!limits.allows(property)) {
                checkSent(property, key);
            }
        });
        checkOtherKeys();
        limits.except().forEach(this::checkExcepted);
        return restored();
    }

    private boolean allowsTypeKey() {
        MappedProperty property = merge.typeKey == null ? null : merge.mapping.named(merge.typeKey);
        return property != null && limits.allows(property);
    }

    private void checkSent(MappedProperty property, String key) {
        Property field = property.field;
        if (field != null
                && merge.child(property.name(), null) instanceof BeanMerge inner
                && property.definition.unwrapping() != null) {
            checkUnwrapped(field, inner);
        } else if (field != null && property.definition.unwrapping() == null) {
            close(field);
        } else if (!property.isReadable()
                || merge.mode == Mode.CHANGE_SUBTYPE
                || !isSame(property.read(read), property.read(spare()))) {
            refuse(List.of(new Segment.Name(key)));
        }
    }

    /** An unwrapped field has no key of its own, so the errors are reported on those of its fields. */
    private void checkUnwrapped(Property field, BeanMerge inner) {
        Object before = valueOf(current, field.name());
        Object after = field.read(read);
        closed.add(field);
        if (!isSame(after, before)) {
            changed.add(field);
            int refused = planner.refusals.size();
            inner.sent.forEach((property, key) -> {
                if (before == null
                        || after == null
                        || !isSame(valueOf(after, property.fieldName()), valueOf(before, property.fieldName()))) {
                    refuse(List.of(new Segment.Name(key)));
                }
            });
            if (planner.refusals.size() == refused) {
                refuse(List.of());
            }
        }
    }

    private void checkOtherKeys() {
        AnyProperty any = merge.mapping.any();
        if (any == null || merge.otherKeys.isEmpty()) {
            return;
        }
        Property store = any.store(read, merge.mapping);
        if (store == null ? limits.only() == null : limits.allows(store.name())) {
            return;
        }
        Map<?, ?> before = store != null && valueOf(current, store.name()) instanceof Map<?, ?> map ? map : Map.of();
        Map<?, ?> after = any.entries(read, merge.mapping);
        for (String key : merge.otherKeys) {
            if (store == null || !(store.read(read) instanceof Map<?, ?>) || !isSame(after.get(key), before.get(key))) {
                refuse(List.of(new Segment.Name(key)));
            }
        }
        if (store != null) {
            closed.add(store);
        }
    }

    /**
     * A closed field may change as a result of an open one, as a total does. But a setter such as {@code setOwnerId},
     * which has no field of its own, is just another way to write to it.
     */
    private void checkExcepted(String name, Function<Object, @Nullable Object> getter) {
        Property field = fieldOf(read, name);
        if (field == null && fieldOf(current, name) != null) {
            if (valueOf(current, name) != null) {
                refuse(List.of(new Segment.Field(current.getClass(), name))); // The new subtype has no such field.
            }
        } else if (field == null) {
            boolean checked = merge.sent.keySet().stream().anyMatch(property -> property.isNamed(name));
            if (!checked && !isSame(getter.apply(read), getter.apply(spare()))) {
                refuse(List.of(new Segment.Field(read.getClass(), name)));
            }
        } else if (merge.mode == Mode.CHANGE_SUBTYPE
                || !merge.otherKeys.isEmpty()
                || merge.sent.keySet().stream()
                        .anyMatch(
                                sent -> sent.field == null || !sent.field.name().equals(sent.javaName))) {
            close(field);
        }
    }

    private void close(Property field) {
        if (closed.add(field) && !isSame(field.read(read), valueOf(current, field.name()))) {
            changed.add(field);
            refuse(List.of(new Segment.Field(read.getClass(), field.name())));
        }
    }

    /** A value that was sent back may differ in its scale or zone, so the stored one is taken wherever it is immutable. */
    private Object restored() {
        List<Property> immutable = new ArrayList<>();
        for (Property field : closed) {
            merge.markKept(field.name());
            Object before = valueOf(current, field.name());
            if (ObjectParts.kindOf(before) == ObjectParts.Kind.SHARED
                    && !Persistence.isUnloaded(before)
                    && (before == null || !ObjectParts.of(before).isProxy())
                    && !Objects.equals(before, field.read(read))) {
                immutable.add(field);
            } else if (merge.valuesBefore.get(field) instanceof Collection<?> copy
                    && !(read instanceof Record)
                    && !changed.contains(field)
                    && isSame(copy, before)) {
                field.set(read, copy); // Hibernate would take an equal collection for a change.
            }
        }
        try {
            Object restored = DerivedFields.copyFields(current, read, immutable);
            return changed.isEmpty() ? restored : DerivedFields.copyFields(spare(), restored, changed);
        } catch (CleaningException | DeclarationException cannotBeMadeAgain) {
            return read;
        }
    }

    /** Another copy of the current value. No getter runs on the value itself, since a getter may change it. */
    private Object spare() {
        spare = spare == null ? new GraphCopy().of(current) : spare;
        return spare;
    }

    private static @Nullable Property fieldOf(Object owner, String name) {
        Property field = ClassLayout.of(owner.getClass()).property(name);
        return field == null || field.index() < 0 ? null : field;
    }

    private static @Nullable Object valueOf(Object owner, String name) {
        Property field = fieldOf(owner, name);
        return field == null ? null : field.read(owner);
    }

    private boolean isSame(@Nullable Object after, @Nullable Object before) {
        DataEquality equality =
                new DataEquality(planner.graph).assuming(read, current).assuming(merge.old, current);
        return (spare == null ? equality : equality.assuming(read, spare)).test(after, before);
    }

    private void refuse(List<Segment> path) {
        planner.refuse(path, "immutable");
    }
}
