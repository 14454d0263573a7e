package dev.validr.jackson.internal;

import dev.validr.ValidationResult;
import dev.validr.internal.reflect.Reach;
import dev.validr.spi.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value that the second read has started. While a {@link Trace} is kept, the finished ones form its tree. */
final class Frame {
    final @Nullable Frame parent;
    final ReadTarget target;
    final @Nullable Subtypes subtypes;
    final Token first;
    final TokenStream.Slot slot;

    /** The parser's context inside the value. */
    final Object own;

    /** None where the value is its parent's, read again as a subtype, as a delegate or as the content of a wrapper. */
    final List<Segment> steps;

    /** How many values had failed when this one began. */
    final int failedBefore;

    /** The last of this bean's properties whose value failed. */
    @Nullable
    String lastFailed;

    boolean lostKey;

    /** Whether something in the value has failed. */
    boolean damaged;

    /** For a map whose keys are converted: the text of each. */
    Map<Object, String> keys = Map.of();

    /** For a collection: how many elements were read that are not null. */
    int elements;

    /** The key whose value is being read. */
    @Nullable
    Object lastKey;

    /** Null unless this is an object of a patch, outside any array. */
    @Nullable
    Merge merge;

    @Nullable
    Object value;

    List<Frame> children = List.of();

    Frame(
            @Nullable Frame parent,
            ReadTarget target,
            @Nullable Subtypes subtypes,
            TokenStream<?> cursor,
            int failedBefore) {
        this.parent = parent;
        this.target = target;
        this.subtypes = subtypes;
        this.first = cursor.token();
        this.slot = cursor.slot();
        this.own = cursor.context();
        this.failedBefore = failedBefore;
        if (parent == null) {
            this.steps = Objects.requireNonNullElse(cursor.stepsTo(slot, null), List.of()); // A wrapped root has one.
        } else {
            this.steps = isSameAs(parent) ? List.of() : parent.stepsTo(target, slot, cursor);
        }
    }

    private boolean isSameAs(Frame owner) {
        return isUnwrappedIn(owner)
                || isInsideValue()
                || (owner.slot.context() == slot.context() && !owner.isInsideValue())
                || (owner.subtypes != null && owner.subtypes.isExternal());
    }

    /** Jackson also renames the plain beans inside an unwrapped one, but those stand under their own key. */
    private boolean isUnwrappedIn(Frame owner) {
        return target.renaming() != null
                && (owner.target.renaming() == null
                        || target.property() == null
                        || !owner.target.rename(target.property()).equals(slot.name()));
    }

    /** Whether reading began after the value's first token, as it does once a type id has been read. */
    boolean isInsideValue() {
        return first == Token.NAME || first == Token.END;
    }

    /** A bean's own name for a property goes before the parser's, which may be an alias or a buffer's. */
    List<Segment> stepsTo(ReadTarget child, TokenStream.Slot at, TokenStream<?> cursor) {
        // An inner class has no frame, so only the parser knows the way through it.
        List<Segment> deeper =
                at.context() == own || subtypes != null || !first.opens() ? null : cursor.stepsTo(at, own);
        if (deeper != null) {
            return deeper;
        } else if (target.bean()
                && subtypes == null
                && child.property() != null
                && !(first == Token.ARRAY && at.index() >= 0)) {
            return List.of(new Segment.Name(target.rename(child.property())));
        } else if (at.name() != null) {
            return List.of(hasKeys() ? new Segment.Key(at.name()) : new Segment.Name(at.name()));
        }
        return at.index() < 0 ? List.of() : List.of(new Segment.Index(at.index()));
    }

    boolean hasKeys() {
        return subtypes == null
                && (Map.class.isAssignableFrom(target.type()) || Reach.isLibraryContainer(target.type()));
    }

    List<Segment> path() {
        List<Segment> path = parent == null ? new ArrayList<>() : parent.path();
        path.addAll(steps);
        return path;
    }

    @Nullable
    List<Segment> holder() {
        if (target.type() == ValidationResult.class) {
            return path();
        }
        return parent == null ? null : parent.holder();
    }
}
