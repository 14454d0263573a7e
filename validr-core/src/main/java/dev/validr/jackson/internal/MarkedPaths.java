package dev.validr.jackson.internal;

import dev.validr.internal.message.Paths;
import dev.validr.spi.Segment;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A few paths of a document, each with a number, kept as a tree so that they can be followed one step at a time. */
final class MarkedPaths {
    static final int UNMARKED = -1;

    int mark = UNMARKED;

    private final Map<String, MarkedPaths> children = new HashMap<>(2);
    private @Nullable MarkedPaths anyElement;

    /** The node some steps down, which is added if it is not there. */
    MarkedPaths add(List<Segment> steps) {
        MarkedPaths node = this;
        for (Segment step : steps) {
            node = node.add(Paths.token(step));
        }
        return node;
    }

    private MarkedPaths add(String token) {
        return children.computeIfAbsent(token, key -> new MarkedPaths());
    }

    /** The node some steps down from one that may be null. Null if no path leads there. */
    static @Nullable MarkedPaths find(@Nullable MarkedPaths from, List<Segment> steps) {
        MarkedPaths node = from;
        for (int i = 0; node != null && i < steps.size(); i++) {
            Segment step = steps.get(i);
            node = step instanceof Segment.Element ? node.anyElement() : node.children.get(Paths.token(step));
        }
        return node;
    }

    /** A set does not keep the positions of its elements, so a mark in one element counts for all of them. */
    private MarkedPaths anyElement() {
        if (anyElement == null) {
            MarkedPaths merged = new MarkedPaths();
            children.values().forEach(merged::addAll);
            anyElement = merged;
        }
        return anyElement;
    }

    private void addAll(MarkedPaths other) {
        mark = Math.max(mark, other.mark);
        other.children.forEach((token, node) -> add(token).addAll(node));
    }
}
