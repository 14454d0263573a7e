package dev.validr.jackson.internal.patch;

import dev.validr.internal.reflect.EntityMapping;
import dev.validr.spi.Segment;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The location of a value in a patch.
 *
 * @param step the step from the parent, in Java's names
 * @param holder for the value of a property: the old bean that has it, if there is one
 * @param inArray whether it is inside an array, where nothing is merged and null is just a value
 * @param renaming what {@code @JsonUnwrapped} does to the keys of this value
 */
record Position(
        @Nullable Position parent,
        @Nullable Segment step,
        @Nullable Object holder,
        @Nullable MappedProperty property,
        Association association,
        boolean inArray,
        @Nullable UnaryOperator<String> renaming) {
    /** What saving the owner does to the entities in a field. */
    enum Association {
        NONE,
        REFERENCE,
        CASCADING;

        static Association of(Class<?> owner, String field) {
            EntityMapping entity = EntityMapping.of(owner);
            return entity.cascadesMerge(field) ? CASCADING : entity.isReference(field) ? REFERENCE : NONE;
        }
    }

    static final Position ROOT = new Position(null, null, null, null, Association.NONE, false, null);

    Position property(Class<?> owner, MappedProperty mapped, @Nullable Object oldOwner) {
        UnaryOperator<String> own = mapped.definition.unwrapping();
        UnaryOperator<String> outer = renaming;
        // Jackson also renames the keys of the plain beans directly inside an unwrapped one.
        UnaryOperator<String> inner = own == null ? outer : outer == null ? own : name -> outer.apply(own.apply(name));
        return new Position(
                this,
                new Segment.Field(owner, mapped.fieldName()),
                oldOwner,
                mapped,
                Association.of(owner, mapped.fieldName()),
                inArray,
                inner);
    }

    Position field(Class<?> owner, String name) {
        return new Position(this, new Segment.Field(owner, name), null, null, Association.of(owner, name), false, null);
    }

    Position entry(Segment key) {
        return new Position(this, key, null, null, association, inArray, null);
    }

    Position element(int index) {
        return new Position(this, new Segment.Index(index), null, null, association, true, null);
    }

    /** A key of this object that belongs to no field. */
    Position key(String name) {
        return new Position(this, new Segment.Name(name), null, null, Association.NONE, inArray, null);
    }

    Position withoutRenaming() {
        return new Position(parent, step, holder, property, association, inArray, null);
    }

    /** The position of the property that holds this value, directly or as one of its elements. */
    private @Nullable Position owningProperty() {
        return isMember() ? parent : this;
    }

    /** Whether the mapping of the property that holds this value says something. */
    boolean isHeldBy(BiPredicate<EntityMapping, String> test) {
        Position owning = owningProperty();
        return owning != null
                && owning.step instanceof Segment.Field field
                && test.test(EntityMapping.of(field.owner()), field.name());
    }

    /** The old bean whose property holds this value. */
    @Nullable
    Object owner() {
        Position owning = owningProperty();
        return owning == null ? null : owning.holder;
    }

    /** The position of the payload's own field that this one is in. */
    Position outermost() {
        return parent == null || parent.isRoot() ? this : parent.outermost();
    }

    boolean isRoot() {
        return parent == null;
    }

    /** Whether the value is one of many in a collection or a map. */
    boolean isMember() {
        return step instanceof Segment.Index || step instanceof Segment.Key || step instanceof Segment.Element;
    }

    /** Whether a value is one of the old beans that hold this position. */
    boolean isInside(@Nullable Object value) {
        for (Position at = this; at != null && value != null; at = at.parent) {
            if (at.holder == value) {
                return true;
            }
        }
        return false;
    }

    List<Segment> path() {
        Deque<Segment> path = new ArrayDeque<>();
        for (Position at = this; at != null && at.step != null; at = at.parent) {
            path.addFirst(at.step);
        }
        return List.copyOf(path);
    }
}
