package dev.validr.internal.integration;

import dev.validr.internal.engine.input.FailureTree;
import dev.validr.internal.engine.input.InputNode;
import dev.validr.spi.Binding;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A payload that holds objects which have been cleaned and checked already. */
public final class SkippedParts {
    private SkippedParts() {}

    /** The binding of a value, in which the engine enters no part that meets the test. */
    public static Binding binding(Object value, FieldNames names, Predicate<Object> skipped) {
        return Bindings.partlySent(value, names, List.of(), root -> new Node(root, skipped, InputNode.Source.MERGED));
    }

    private record Node(InputNode names, Predicate<Object> skipped, Source source) implements InputNode {
        @Override
        public InputNode child(Segment step, @Nullable Object part) {
            Source own = part instanceof String
                    ? Source.SENT
                    : part != null && skipped.test(part) ? Source.STORED : Source.MERGED;
            return new Node(names.child(step, part), skipped, own);
        }

        @Override
        public boolean wasSent(String field) {
            return source != Source.STORED;
        }

        @Override
        public boolean wasSentKey(Object key) {
            return source != Source.STORED;
        }

        @Override
        public List<Segment> path() {
            return names.path();
        }

        @Override
        public @Nullable FailureTree failures() {
            return null;
        }
    }
}
