package dev.validr.internal.engine.input;

import dev.validr.spi.Binding;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One read of a request: the payload, and what the engine needs to know about the document that it came from. */
public interface Input {
    /** The input behind a binding of the public SPI. */
    static Input of(Binding binding) {
        return BindingInput.of(binding);
    }

    /** The payload, with null or zero where a value failed to bind. Null if nothing could be bound. */
    @Nullable
    Object value();

    /** The values that failed to bind, in document order. */
    List<BindingFailure> failures();

    /** The names that errors keep. They outlive the request, so they must hold nothing of it. */
    FieldNames names();

    /**
     * The node of the payload itself. If the input {@linkplain #isComplete is complete}, the engine asks for it only to
     * name an error, to narrow a run or to check a set for repeats, so the tree may be built on the first call.
     */
    InputNode root();

    /** Whether the request brought all of the payload, and nothing failed to bind. */
    default boolean isComplete() {
        return failures().isEmpty();
    }

    /** The text, number or boolean that was sent at the path of a failure. Null if there is none, or it is not known. */
    default @Nullable String sentText(List<Segment> path) {
        return null;
    }

    /** Whether an entity was looked up instead of being built from what was sent. The engine does not enter it. */
    default boolean isStored(Object entity) {
        return false;
    }

    /**
     * Whether an entity was sent with nothing but its id. The engine does not enter it if it is under an association
     * that does not cascade.
     */
    default boolean hasOnlyId(Object entity) {
        return false;
    }

    /** For a patch: decides which errors are left out. An input that has a filter must not be complete. */
    default @Nullable ErrorFilter errorFilter() {
        return null;
    }

    /** Called once between the two passes, with the cleaned payload. The rules see what it returns, and so does the result. */
    default Object afterCleaning(Object cleaned) {
        return cleaned;
    }

    /** This input for the public SPI. {@link #of} gives it back. */
    default Binding toBinding() {
        return new Binding(value(), new InputNames(this), failures());
    }
}
