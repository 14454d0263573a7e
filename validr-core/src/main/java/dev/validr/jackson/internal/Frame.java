package dev.validr.jackson.internal;

import dev.validr.ValidationResult;
import dev.validr.spi.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value that the second read has started and not finished. */
final class Frame {
    final @Nullable Frame parent;
    final Target target;
    final @Nullable Subtypes subtypes;
    final Token first;
    final Cursor.Slot slot;
    /** Null where the value is its parent's, read again as a subtype, as a delegate or as the content of a wrapper. */
    private final @Nullable Segment segment;

    /** How many values had failed when this one began. */
    final int failedBefore;

    /** The last of this bean's properties whose value failed. */
    @Nullable
    String lastFailed;

    boolean lostKey;

    Frame(@Nullable Frame parent, Target target, @Nullable Subtypes subtypes, Cursor<?> cursor, int failedBefore) {
        this.parent = parent;
        this.target = target;
        this.subtypes = subtypes;
        this.first = cursor.token();
        this.slot = cursor.slot();
        this.failedBefore = failedBefore;
        boolean same = parent == null
                || isUnwrappedIn(parent)
                || isInsideValue()
                || (parent.slot.context() == slot.context() && !parent.isInsideValue())
                || (parent.subtypes != null && parent.subtypes.isExternal());
        this.segment = parent == null || same ? null : parent.segmentOf(target, slot);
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
    @Nullable
    Segment segmentOf(Target child, Cursor.Slot at) {
        if (target.bean() && subtypes == null && child.property() != null) {
            return new Segment.Name(target.rename(child.property()));
        }
        if (at.name() != null) {
            return Map.class.isAssignableFrom(target.type()) ? new Segment.Key(at.name()) : new Segment.Name(at.name());
        }
        return at.index() < 0 ? null : new Segment.Index(at.index());
    }

    List<Segment> path() {
        List<Segment> path = parent == null ? new ArrayList<>() : parent.path();
        if (segment != null) {
            path.add(segment);
        }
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
