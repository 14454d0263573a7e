package dev.validr.internal.engine.input;

import dev.validr.internal.message.Paths;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.Segment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The failures of one read, as a tree in the client's names. Each node is a value that failed or that holds one. */
public final class FailureTree {
    private final Map<String, FailureTree> children = new HashMap<>();
    private List<BindingFailure> held = List.of();
    private boolean failed;
    private boolean incomplete;
    private boolean isResult;
    private @Nullable FailureTree anyElement;

    private FailureTree() {}

    /** The root of the tree, or null if there are no failures. */
    public static @Nullable FailureTree of(List<BindingFailure> failures) {
        if (failures.isEmpty()) {
            return null;
        }
        FailureTree root = new FailureTree();
        failures.forEach(root::add);
        return root;
    }

    private void add(BindingFailure failure) {
        List<Segment> holder = failure.holder();
        if (holder != null) {
            FailureTree result = this;
            for (Segment step : holder) {
                result = result.childOrNew(Paths.token(step));
            }
            result.isResult = true;
            result.held = result.held.isEmpty() ? new ArrayList<>() : result.held;
            result.held.add(failure);
        }
        if (failure.code().equals("unknown_field")) {
            return; // The object is complete without that key.
        }
        FailureTree node = this;
        int depth = 0;
        for (Segment step : failure.path()) {
            node.incomplete |= holder == null || depth >= holder.size();
            node = node.childOrNew(Paths.token(step));
            depth++;
        }
        node.incomplete = true;
        node.failed = true;
    }

    private FailureTree childOrNew(String token) {
        return children.computeIfAbsent(token, key -> new FailureTree());
    }

    /** The node one step down, by the client's name for that step. Null if nothing failed there. */
    public @Nullable FailureTree child(Segment step) {
        return step instanceof Segment.Element ? anyElement() : children.get(Paths.token(step));
    }

    /** The node some steps down from a node that may be null. */
    public static @Nullable FailureTree at(@Nullable FailureTree from, List<Segment> steps) {
        FailureTree node = from;
        for (int i = 0; node != null && i < steps.size(); i++) {
            node = node.child(steps.get(i));
        }
        return node;
    }

    /** Whether the value itself failed to bind. */
    public boolean failed() {
        return failed;
    }

    /** Whether the value, or a part of it, failed to bind. A failure inside a nested result field does not count. */
    public boolean isIncomplete() {
        return incomplete;
    }

    /** Whether this is a {@code ValidationResult} field. The other methods then describe its content. */
    public boolean isResult() {
        return isResult;
    }

    /** The failures that this {@code ValidationResult} field reports in place of the payload. */
    public List<BindingFailure> held() {
        return held;
    }

    /** A set forgets which element came from where, so what failed in one element may have failed in any. */
    private FailureTree anyElement() {
        if (anyElement == null) {
            FailureTree merged = new FailureTree();
            children.values().forEach(merged::merge);
            anyElement = merged;
        }
        return anyElement;
    }

    private void merge(FailureTree other) {
        incomplete |= other.incomplete;
        other.children.forEach((token, node) -> {
            FailureTree child = childOrNew(token);
            child.failed |= node.failed;
            child.isResult |= node.isResult;
            child.merge(node);
        });
    }
}
