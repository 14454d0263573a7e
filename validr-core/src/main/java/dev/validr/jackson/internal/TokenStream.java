package dev.validr.jackson.internal;

import dev.validr.spi.Segment;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A parser of either Jackson.
 *
 * @param <X> what it throws
 */
public interface TokenStream<X extends Exception> {
    /** Where a value stands: in which of the parser's contexts, under which name or else at which index, if any. */
    record Slot(Object context, @Nullable String name, int index) {}

    record Position(int line, int column) {}

    Token token();

    Token next() throws X;

    String text() throws X;

    /** The object or array that is open, by identity. */
    Object context();

    /** What the parser's reader is filling in one of its contexts. */
    @Nullable
    Object filling(Object context);

    /** The slot of the value that starts at this token. */
    default Slot slot() {
        return Objects.requireNonNull(token().opens() ? around(context()) : within(context()));
    }

    /** The slot that the parser is at in one of its contexts. */
    Slot within(Object context);

    /** The slot of the object or array that a context stands for; null for the root. */
    @Nullable
    Slot around(Object context);

    /** How many elements or keys a context has had. */
    int entries(Object context);

    String pointer();

    /** The way down to a slot from one of the contexts around it, or from the root; null if that is none of them. */
    default @Nullable List<Segment> stepsTo(Slot slot, @Nullable Object from) {
        List<Segment> steps = new ArrayList<>();
        for (Slot at = slot; at != null; at = around(at.context)) {
            if (at.name != null || at.index >= 0) {
                steps.add(0, at.name != null ? new Segment.Name(at.name) : new Segment.Index(at.index));
            }
            if (at.context == from) {
                return steps;
            }
        }
        return from == null ? steps : null;
    }

    /** Where a syntax error is, or else this token. */
    Position position(@Nullable Exception failure);

    void close();
}
