package dev.validr.jackson.internal;

import dev.validr.internal.engine.input.FailureTree;
import dev.validr.internal.engine.input.Input;
import dev.validr.internal.engine.input.InputNode;
import dev.validr.internal.reflect.Persistence;
import dev.validr.internal.reflect.Property;
import dev.validr.jackson.internal.patch.JsonTree;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One JSON body that was read. If it was read without a failure, its tree is built only when an error needs a name. */
final class JsonInput implements Input {
    private final @Nullable Object value;
    private final List<BindingFailure> failures;
    private final WireNames names;
    private final ReadNotes notes;
    private final Supplier<ReadTree> tree;
    private @Nullable ReadNode root;

    /** Gives the document as a {@link JsonTree}. It is parsed only if someone asks what was sent. */
    private @Nullable Supplier<@Nullable Object> parser;

    private @Nullable Object document;

    /** A body whose tree is not built yet. It has no failures, and no set in it has dropped an element. */
    JsonInput(@Nullable Object value, WireNames names, ReadNotes notes, Supplier<ReadTree> tree) {
        this.value = value;
        this.failures = List.of();
        this.names = names;
        this.notes = notes;
        this.tree = tree;
    }

    JsonInput(@Nullable Object value, List<BindingFailure> failures, ReadNotes notes, ReadTree tree) {
        this.value = value;
        this.failures = List.copyOf(failures);
        this.names = tree.names;
        this.notes = notes;
        this.tree = () -> tree;
        this.root = ReadNode.root(tree, FailureTree.of(failures));
    }

    JsonInput withDocument(Supplier<@Nullable Object> parsed) {
        parser = parsed;
        return this;
    }

    @Override
    public @Nullable String sentText(List<Segment> path) {
        if (parser != null) {
            document = parser.get();
            parser = null;
        }
        return JsonTree.scalarAt(document, path);
    }

    @Override
    public @Nullable Object value() {
        return value;
    }

    @Override
    public List<BindingFailure> failures() {
        return failures;
    }

    @Override
    public FieldNames names() {
        return names;
    }

    @Override
    public InputNode root() {
        return root == null ? new LazyNode(null, null) : root;
    }

    @Override
    public boolean isStored(Object entity) {
        return !notes.wasBuilt(entity) && Persistence.hasId(entity);
    }

    @Override
    public boolean hasOnlyId(Object entity) {
        String key = notes.onlyKeyOf(entity);
        Property id = key == null ? null : Persistence.idField(entity.getClass());
        return key != null
                && id != null
                && key.equals(names.wireName(entity.getClass(), id.name()))
                && Persistence.hasId(entity);
    }

    /** Only remembers the steps, so that a valid body is not read again unless a path is asked for. */
    private final class LazyNode implements InputNode {
        private final @Nullable LazyNode parent;
        private final @Nullable Segment step;
        private @Nullable ReadNode matched;

        LazyNode(@Nullable LazyNode parent, @Nullable Segment step) {
            this.parent = parent;
            this.step = step;
        }

        private ReadNode matched() {
            if (matched == null) {
                root = root == null ? ReadNode.root(tree.get(), null) : root;
                ReadNode top = root;
                matched =
                        parent == null || step == null ? top : parent.matched().child(step, null);
            }
            return matched;
        }

        @Override
        public InputNode child(Segment next, @Nullable Object part) {
            return new LazyNode(this, next);
        }

        @Override
        public List<Segment> path() {
            return matched().path();
        }

        @Override
        public @Nullable FailureTree failures() {
            return null;
        }
    }
}
