package dev.validr.internal.engine.input;

import dev.validr.internal.message.ErrorFormatter;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The node for a reader that knows only its {@link FieldNames} and its failures. Such names translate nothing but whole
 * paths, so a step directly under a value with a failure costs time in proportion to its depth.
 */
public final class PathNode implements InputNode {
    private final ErrorFormatter names;
    private final @Nullable FailureTree allFailures;
    private final @Nullable PathNode parent;
    private final @Nullable Segment step;
    private final @Nullable FailureTree failures;

    private PathNode(
            ErrorFormatter names,
            @Nullable FailureTree allFailures,
            @Nullable PathNode parent,
            @Nullable Segment step) {
        this.names = names;
        this.allFailures = allFailures;
        this.parent = parent;
        this.step = step;
        if (parent == null) {
            this.failures = allFailures;
        } else {
            this.failures = parent.failures == null ? null : FailureTree.at(allFailures, names.name(path()));
        }
    }

    /** The node of the payload itself. */
    public static InputNode root(FieldNames names, List<BindingFailure> failures) {
        return new PathNode(new ErrorFormatter(names, null), FailureTree.of(failures), null, null);
    }

    @Override
    public InputNode child(Segment step, @Nullable Object value) {
        return new PathNode(names, allFailures, this, step);
    }

    /** In Java's names, which the error translates when it is shown. */
    @Override
    public List<Segment> path() {
        Deque<Segment> path = new ArrayDeque<>();
        for (PathNode node = this; node != null && node.step != null; node = node.parent) {
            path.addFirst(node.step);
        }
        return List.copyOf(path);
    }

    @Override
    public @Nullable FailureTree failures() {
        return failures;
    }
}
