package dev.validr.internal.engine.input;

import dev.validr.spi.Binding;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import java.util.List;

/** Carries an input through a {@link Binding}, which is public and so cannot gain a component. */
record InputNames(Input input) implements FieldNames {
    @Override
    public List<Segment> name(List<Segment> path) {
        InputNode node = input.root();
        for (Segment step : path) {
            node = node.child(step, null);
        }
        return input.names().name(node.path());
    }

    @Override
    public Object spell(Object value) {
        return input.names().spell(value);
    }
}
