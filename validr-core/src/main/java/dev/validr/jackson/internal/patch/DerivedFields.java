package dev.validr.jackson.internal.patch;

import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.ConstructorCopier;
import dev.validr.internal.reflect.DataEquality;
import dev.validr.internal.reflect.DeclarationException;
import dev.validr.internal.reflect.EntityMapping;
import dev.validr.internal.reflect.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * Decides which fields of a newly created instance get their old value back. That is all that were not sent, except
 * those that the creator derives from a sent argument, such as a total.
 *
 * <p>It finds out by calling the creator with the old arguments too. A field that comes out the same does not depend on
 * what was sent. Nor does one that differs between two such calls, as a timestamp or a random id does. Those two calls
 * are made before and after the real one, so that a clock cannot tick unnoticed.
 */
final class DerivedFields {
    private final BeanMerge merge;
    private final Callable<Object> fromOldArguments;
    private final @Nullable Object before;
    private @Nullable Object after;

    DerivedFields(BeanMerge merge, Callable<Object> fromOldArguments) {
        this.merge = merge;
        this.fromOldArguments = fromOldArguments;
        this.before = attempt();
    }

    /** Null if the creator refuses the stored values, which may never have passed through it. */
    private @Nullable Object attempt() {
        try {
            return fromOldArguments.call();
        } catch (Exception refused) {
            return null;
        }
    }

    /**
     * The fields of a new instance that are to get their old values.
     *
     * @param beforeSetters whether the properties that are no parameters have still to be set
     */
    List<Property> keptIn(Object made, boolean beforeSetters) {
        if (made.getClass() != merge.old.getClass()) {
            throw new DeclarationException(merge.mapping.cannotBePatched(
                    "its creator or builder returns a different class from that of the current value, "
                            + merge.old.getClass().getName() + ": add @JsonTypeInfo"));
        }
        List<Property> kept = new ArrayList<>();
        for (Property field : ClassLayout.of(made.getClass()).properties()) {
            if (isWritten(field, beforeSetters)) {
                continue;
            }
            if (isDerived(field, made)) {
                merge.markWritten(field.name(), Provenance.Whole.SENT);
            } else {
                kept.add(field);
            }
        }
        return kept;
    }

    private boolean isWritten(Property field, boolean beforeSetters) {
        AnyProperty any = merge.mapping.any();
        for (MappedProperty property : merge.mapping.properties()) {
            boolean given = merge.sent.containsKey(property) && (property.isParameter() || !beforeSetters);
            boolean takesOthers =
                    any != null && any.position() >= 0 && any.position() == property.definition.position();
            if (field.equals(property.field)
                    && (given || takesOthers || merge.resets(property) || merge.defaulted.contains(property))) {
                return true;
            }
        }
        return !beforeSetters && merge.wasSent(field.name());
    }

    private boolean isDerived(Property field, Object made) {
        if (before == null) {
            if (EntityMapping.isSet(field, made) && !isSame(field, made, merge.old)) {
                throw new DeclarationException(merge.mapping.cannotBePatched(
                        "its creator or builder rejects the current values, so validr cannot tell whether it"
                                + " computes \"" + field.name() + "\": correct the stored data"));
            }
            return false;
        } else if (isSame(field, made, before)) {
            return false;
        }
        after = after == null ? attempt() : after;
        if (after == null || !isSame(field, before, after)) {
            return false;
        }
        requireSameArguments(field, before);
        return true;
    }

    /** A creator that converts an argument was given the converted value, so what it derives from that is wrong. */
    private void requireSameArguments(Property derived, Object fromOld) {
        for (MappedProperty parameter : merge.mapping.parameters()) {
            Property field = parameter.field;
            if (field != null
                    && !merge.sent.containsKey(parameter)
                    && !isSame(field, fromOld, merge.old)
                    && !isSame(derived, fromOld, merge.old)
                    && !field.equals(derived)) {
                throw new DeclarationException(merge.mapping.cannotBePatched("its creator computes \"" + derived.name()
                        + "\" and would convert \"" + field.name()
                        + "\" a second time: add a getter that returns the value in the form that the creator"
                        + " accepts"));
            }
        }
    }

    private boolean isSame(Property field, Object a, Object b) {
        return new DataEquality(merge.graph).assuming(a, b).test(field.read(a), field.read(b));
    }

    /** Whether the creator was called again after the real instance was made. */
    boolean hasMadeAnother() {
        return after != null;
    }

    Object restore(Object made, List<Property> kept) {
        List<Property> different = new ArrayList<>(kept);
        if (made instanceof Record) {
            different.removeIf(field -> isSame(field, made, merge.old));
        }
        return copyFields(merge.old, made, different);
    }

    /** The target with the values that the source has in its fields of the same names. A record is made anew. */
    static Object copyFields(Object source, Object target, List<Property> fields) {
        ClassLayout layout = ClassLayout.of(target.getClass());
        @Nullable Object[] values = layout.values(target);
        for (Property field : fields) {
            Property from = ClassLayout.of(source.getClass()).property(field.name());
            if (from != null && from.index() >= 0 && field.takes(from.read(source))) {
                values[field.index()] = from.read(source);
                if (!(target instanceof Record)) {
                    field.set(target, values[field.index()]);
                }
            }
        }
        ConstructorCopier creator = layout.creator();
        return target instanceof Record && !fields.isEmpty()
                ? Objects.requireNonNull(creator).copy(target, values)
                : target;
    }
}
