package dev.validr.internal.engine;

import dev.validr.internal.engine.input.ErrorFilter;
import dev.validr.internal.engine.input.FailureTree;
import dev.validr.internal.engine.input.Input;
import dev.validr.internal.engine.input.InputNode;
import dev.validr.internal.engine.input.PathNode;
import dev.validr.internal.engine.input.RuleSite;
import dev.validr.internal.message.Phrase;
import dev.validr.spi.Binding;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A binding whose names are a {@link Document}, as an input. It serves the readers that do not implement one yet. */
record DocumentInput(
        Binding binding,
        Document document,
        @Nullable Origin origin,
        @Nullable ErrorFilter errorFilter) implements Input {
    static Input of(Engine engine, Binding binding, Scope scope) {
        if (!(binding.names() instanceof Document document)) {
            return Input.of(binding);
        }
        Object earlier = scope.earlier();
        Set<List<Object>> known = new HashSet<>();
        boolean[] learnt = {false};
        Filter filter = (path, code) -> {
            Origin origin = document.origin();
            for (int i = 0; i < path.size() && origin != null; i++) {
                origin = origin.at(path.get(i), null);
            }
            if (origin == Origin.KEPT && !learnt[0]) {
                learnt[0] = true;
                Filter recorder = (oldPath, oldCode) -> known.add(List.of(oldPath, oldCode)) || known.size() > 0;
                Binding old = new Binding(earlier, document.names(), List.of());
                new Run(engine, new DocumentInput(old, document, Origin.KEPT, recorder), scope).value();
            }
            return origin == Origin.KEPT && known.contains(List.of(path, code));
        };
        return new DocumentInput(binding, document, document.origin(), earlier == null ? null : filter);
    }

    private interface Filter extends ErrorFilter {
        boolean has(List<Segment> path, String code);

        @Override
        default boolean leavesOut(RuleSite rule, List<Segment> path, Phrase error) {
            return has(path, error.code());
        }

        @Override
        default boolean loadsFor(RuleSite rule) {
            return false;
        }
    }

    @Override
    public @Nullable Object value() {
        return binding.value();
    }

    @Override
    public List<BindingFailure> failures() {
        return binding.failures();
    }

    @Override
    public FieldNames names() {
        return document.names();
    }

    @Override
    public InputNode root() {
        return new Node(document, PathNode.root(document, failures()), origin);
    }

    @Override
    public boolean isComplete() {
        return origin == null && failures().isEmpty();
    }

    @Override
    public boolean isStored(Object entity) {
        return document.isStored(entity);
    }

    private record Node(
            Document document, InputNode named, @Nullable Origin origin) implements InputNode {
        @Override
        public InputNode child(Segment step, @Nullable Object value) {
            return new Node(document, named.child(step, value), origin == null ? null : origin.at(step, value));
        }

        @Override
        public InputNode setElement(int position, @Nullable Object value) {
            Origin below = origin == null ? null : origin.at(new Segment.Index(position), value);
            return new Node(document, named.setElement(position, value), below);
        }

        @Override
        public List<Segment> path() {
            return document.name(named.path());
        }

        @Override
        public @Nullable FailureTree failures() {
            return named.failures();
        }

        @Override
        public boolean droppedRepeats() {
            return document.droppedRepeats(named.path());
        }

        @Override
        public Source source() {
            if (origin == Origin.KEPT || origin == Origin.STORED) {
                return origin == Origin.KEPT ? Source.KEPT : Source.STORED;
            }
            return origin == null ? Source.SENT : Source.MERGED;
        }

        @Override
        public boolean wasSent(String field) {
            return origin == null || origin.wasSent(field);
        }

        @Override
        public boolean wasSentKey(Object key) {
            return origin == null || origin.wasSentKey(key);
        }

        @Override
        public boolean takesDefaults() {
            return origin != null && origin.takesDefaults();
        }

        @Override
        public boolean checksOnlySentFields() {
            return origin != null && origin.isContext();
        }
    }
}
