package dev.validr.internal.engine.input;

import dev.validr.spi.Segment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a read knows about one value of the payload. The engine steps from node to node as it steps from value to value,
 * so every method but {@link #path} must take constant time. A wrapper such as {@code Optional} or
 * {@code ValidationResult} shares the node of its content.
 */
public interface InputNode {
    /** Where a value came from. */
    enum Source {
        /** The request brought the value and all that it holds. */
        SENT,
        /** The request wrote to some parts of it. The engine asks about each part. */
        MERGED,
        /** A patch has left it as it was. It is checked, but nothing in it is cleaned or written to. */
        KEPT,
        /** It is stored data that the request did not write to. It is not cleaned, checked or entered. */
        STORED
    }

    /**
     * The node of a part of this value. Every part has one, even if the document does not mention it.
     *
     * @param step a {@code Field} by its Java name, an {@code Index} or a {@code Key} as it was bound (before any
     *     modifier moved it), or an {@code Element} of a set. Another validator's error may also give a {@code Name}.
     * @param value the part as it is now, which may be a cleaned copy. Null if it is null or has not been read.
     */
    InputNode child(Segment step, @Nullable Object value);

    /** The node of an element of a set, which was met at this position in the set's own order. */
    default InputNode setElement(int position, @Nullable Object value) {
        return child(new Segment.Element(), value);
    }

    /**
     * The path for an error on this value. It is shown through {@link Input#names}, so it may still hold {@code Field}
     * segments.
     */
    List<Segment> path();

    /** The part of the input's {@link FailureTree} for this value. Null if nothing failed at or under it. */
    @Nullable
    FailureTree failures();

    /** Whether this value is a set that was sent with repeats, which it has dropped. */
    default boolean droppedRepeats() {
        return false;
    }

    default Source source() {
        return Source.SENT;
    }

    /** For a merged object: whether the request wrote to a field, by its Java name. Modifiers change only those. */
    default boolean wasSent(String field) {
        return source() == Source.SENT;
    }

    /** For a merged object: whether an element of a field's collection is as it was stored, so no modifier gets it. */
    default boolean keepsElement(String field, @Nullable Object element) {
        return false;
    }

    /** For a merged map: whether a key was sent. A key that is an object is entered only then. */
    default boolean wasSentKey(Object key) {
        return source() == Source.SENT;
    }

    /** For a merged object: whether a default may also fill a field that was not sent. */
    default boolean takesDefaults() {
        return false;
    }

    /** For a merged object: whether it only accompanies the payload, so that rules skip the fields that were not sent. */
    default boolean checksOnlySentFields() {
        return false;
    }
}
