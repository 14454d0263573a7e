package dev.validr.jackson.internal;

import dev.validr.spi.Segment;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A path in the client's names. It shares all but its last step with its parent, so making one takes constant time. */
final class WirePath {
    static final WirePath ROOT = new WirePath(null, null);

    private final @Nullable WirePath parent;
    private final @Nullable Segment step;
    private final int length;

    private WirePath(@Nullable WirePath parent, @Nullable Segment step) {
        this.parent = parent;
        this.step = step;
        this.length = parent == null ? 0 : parent.length + 1;
    }

    WirePath then(@Nullable Segment next) {
        return next == null ? this : new WirePath(this, next);
    }

    WirePath then(List<Segment> steps) {
        WirePath path = this;
        for (Segment next : steps) {
            path = path.then(next);
        }
        return path;
    }

    List<Segment> segments() {
        return Objects.requireNonNull(after(ROOT));
    }

    /** The steps that lead here from another path. Null if this path was not made from that one. */
    @Nullable
    List<Segment> after(WirePath ancestor) {
        Segment[] steps = new Segment[Math.max(0, length - ancestor.length)];
        WirePath at = this;
        for (int i = steps.length - 1; i >= 0; i--) {
            steps[i] = Objects.requireNonNull(at.step);
            at = Objects.requireNonNull(at.parent);
        }
        return at == ancestor ? Arrays.asList(steps) : null;
    }
}
