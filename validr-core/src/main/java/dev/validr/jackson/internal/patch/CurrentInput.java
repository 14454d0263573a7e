package dev.validr.jackson.internal.patch;

import dev.validr.internal.engine.input.ErrorFilter;
import dev.validr.internal.engine.input.Input;
import dev.validr.internal.engine.input.InputNode;
import dev.validr.internal.engine.input.PathNode;
import dev.validr.internal.message.ErrorFormatter;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The value before a patch, as an input that is checked but not cleaned.
 *
 * @param merged the only entities in it that are entered, by identity
 */
record CurrentInput(Object value, Set<Object> merged, ErrorFilter errorFilter) implements Input {
    private enum AllKept implements Provenance {
        INSTANCE;

        @Override
        public InputNode.Source source() {
            return InputNode.Source.KEPT;
        }

        @Override
        public Provenance part(Segment step, @Nullable Object value) {
            return this;
        }
    }

    @Override
    public List<BindingFailure> failures() {
        return List.of();
    }

    @Override
    public FieldNames names() {
        return ErrorFormatter.JAVA_NAMES;
    }

    @Override
    public InputNode root() {
        return new PatchNode(PathNode.root(names(), List.of()), AllKept.INSTANCE);
    }

    @Override
    public boolean isComplete() {
        return false;
    }

    @Override
    public boolean isStored(Object entity) {
        return entity != value && !merged.contains(entity);
    }
}
