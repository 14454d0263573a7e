package dev.validr.jackson.internal;

import dev.validr.spi.Segment;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A parser of either Jackson.
 *
 * @param <X> what it throws
 */
public interface TokenStream<X extends Exception> extends AutoCloseable {
    /** Where a value stands: in which of the parser's contexts, under which name or else at which index, if any. */
    record Slot(Object context, @Nullable String name, int index) {}

    record Position(int line, int column) {}

    Token token();

    Token next() throws X;

    String text() throws X;

    /** The object or array that is open, by identity. */
    Object context();

    /** The bean or container that Jackson is filling in one of the parser's contexts. */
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

    /** The steps down to a slot from a context that is at most so many levels above it. Null if it is not. */
    default @Nullable List<Segment> stepsTo(Slot slot, @Nullable Object from, int maxSteps) {
        Deque<Segment> steps = new ArrayDeque<>(4);
        Slot at = slot;
        for (int i = 0; at != null && i < maxSteps; i++, at = around(at.context)) {
            if (at.name != null || at.index >= 0) {
                steps.addFirst(at.name != null ? new Segment.Name(at.name) : new Segment.Index(at.index));
            }
            if (at.context == from) {
                return List.copyOf(steps);
            }
        }
        return from == null ? List.copyOf(steps) : null;
    }

    default List<Segment> stepsFromRoot(Slot slot) {
        return Objects.requireNonNull(stepsTo(slot, null, Integer.MAX_VALUE));
    }

    /** The line and column of a syntax error, or of the current token if there is none. */
    Position position(@Nullable Exception failure);

    @Override
    void close();
}
