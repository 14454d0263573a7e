package dev.validr.jackson.internal;

import dev.validr.internal.engine.Document;
import dev.validr.internal.engine.Origin;
import dev.validr.internal.engine.input.InputNode;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import java.util.List;

/** A patch that was read with a {@link Merge}. */
final class JsonDocument implements Document {
    private final JsonInput input;
    private final Origin origin;

    @SuppressWarnings("UnusedVariable") // The caller still passes them.
    JsonDocument(JsonReading reading, String json, Recovery read, Notes notes, Origin origin) {
        this.input = new JsonInput(read.value(), List.of(), notes, read.tree);
        this.origin = origin;
    }

    @Override
    public Origin origin() {
        return origin;
    }

    private InputNode nodeAt(List<Segment> path) {
        InputNode node = input.root();
        for (Segment step : path) {
            node = node.child(step, null);
        }
        return node;
    }

    @Override
    public List<Segment> name(List<Segment> path) {
        return nodeAt(path).path();
    }

    @Override
    public FieldNames names() {
        return input.names();
    }

    @Override
    public boolean droppedRepeats(List<Segment> path) {
        return nodeAt(path).droppedRepeats();
    }

    @Override
    public boolean isStored(Object entity) {
        return input.isStored(entity);
    }
}
