package dev.validr.jackson.internal.patch;

import dev.validr.internal.engine.input.FailureTree;
import dev.validr.internal.engine.input.InputNode;
import dev.validr.spi.Segment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A node of the read, which knows names and failures, together with what the patch has brought of its value. */
record PatchNode(InputNode read, Provenance provenance) implements InputNode {
    static InputNode of(InputNode read, Provenance provenance) {
        return provenance == Provenance.Whole.SENT ? read : new PatchNode(read, provenance);
    }

    @Override
    public InputNode child(Segment step, @Nullable Object value) {
        return of(read.child(step, value), provenance.part(step, value));
    }

    @Override
    public InputNode setElement(int position, @Nullable Object value) {
        return of(read.setElement(position, value), provenance.part(new Segment.Element(), value));
    }

    @Override
    public List<Segment> path() {
        return read.path();
    }

    @Override
    public @Nullable FailureTree failures() {
        return read.failures();
    }

    @Override
    public boolean droppedRepeats() {
        return read.droppedRepeats();
    }

    @Override
    public Source source() {
        return provenance.source();
    }

    @Override
    public boolean wasSent(String field) {
        return provenance.wasSent(field);
    }

    @Override
    public boolean wasSentKey(Object key) {
        return provenance.wasSentKey(key);
    }
}
