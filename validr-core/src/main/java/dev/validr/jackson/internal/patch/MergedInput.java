package dev.validr.jackson.internal.patch;

import dev.validr.internal.engine.input.ErrorFilter;
import dev.validr.internal.engine.input.Input;
import dev.validr.internal.engine.input.InputNode;
import dev.validr.internal.reflect.GraphCopy;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.FieldNames;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The merged value as the engine's input.
 *
 * @param merged the results of the merges, by identity
 */
record MergedInput(
        Input read,
        @Nullable Object value,
        Provenance provenance,
        GraphCopy graph,
        Set<Object> merged,
        UnsentFields unsent,
        ErrorFilter errorFilter)
        implements Input {
    @Override
    public List<BindingFailure> failures() {
        return read.failures();
    }

    @Override
    public FieldNames names() {
        return read.names();
    }

    @Override
    public InputNode root() {
        return PatchNode.of(read.root(), provenance);
    }

    @Override
    public boolean isComplete() {
        return false;
    }

    @Override
    public boolean isStored(Object entity) {
        return entity != value
                && !merged.contains(entity)
                && (graph.originalOf(entity) != null || read.isStored(entity));
    }

    @Override
    public boolean hasOnlyId(Object entity) {
        return !merged.contains(entity) && read.hasOnlyId(entity);
    }

    /** Modifiers have had the copy. Rules get the instances that the application knows, wherever nothing has changed. */
    @Override
    public Object afterCleaning(Object cleaned) {
        return graph.shareUnchanged(unsent.restore(cleaned));
    }
}
