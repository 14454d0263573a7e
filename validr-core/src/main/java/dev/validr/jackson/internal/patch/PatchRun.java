package dev.validr.jackson.internal.patch;

import dev.validr.ValidationError;
import dev.validr.internal.Access;
import dev.validr.internal.engine.Engine;
import dev.validr.internal.engine.Run;
import dev.validr.internal.engine.Scope;
import dev.validr.internal.engine.input.Input;
import dev.validr.internal.engine.input.InputNode.Source;
import dev.validr.internal.message.ErrorData;
import dev.validr.internal.message.ErrorFormatter;
import dev.validr.internal.message.ErrorMessage;
import dev.validr.internal.reflect.DeclarationException;
import dev.validr.internal.reflect.GraphCopy;
import dev.validr.internal.reflect.Persistence;
import dev.validr.jackson.internal.patch.Planner.Planned;
import dev.validr.spi.Binding;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.Segment;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Applies one patch to one value: copies it, plans, reads, guards ids and closed fields, and then validates. */
public final class PatchRun {
    private final Engine engine;
    private final Scope scope;
    private final PatchSource source;
    private final PatchOptions options;
    private final Object current;
    private final GraphCopy graph = new GraphCopy();
    private final Planner planner;
    private @Nullable Merge root;
    private @Nullable Set<String> scalars;

    public PatchRun(Engine engine, Scope scope, PatchSource source, PatchOptions options, Object current) {
        this.engine = engine;
        this.scope = scope;
        this.source = source;
        this.options = options;
        this.current = Persistence.loaded(current);
        this.planner = new Planner(
                graph,
                source.view(),
                options.limits(),
                source::parse,
                engine.limits().errors());
    }

    public Run start() {
        String json;
        try {
            json = source.onLargeEnoughStack(this::plan);
        } catch (StackOverflowError e) { // This thread's stack is too small for the limit.
            BindingFailure tooDeep = BindingFailure.of(
                    List.of(), "too_deep", Map.of("max", engine.limits().depth()));
            return new Run(engine, Input.of(new Binding(null, ErrorFormatter.JAVA_NAMES, List.of(tooDeep))), scope);
        }
        PatchRead state = new PatchRead(root, graph);
        Input read = source.read(json, state);
        Object value = read.value();
        if (value != null) {
            if (read.failures().isEmpty()) {
                requireReadAsPlanned();
                planner.merges.stream()
                        .filter(BeanMerge.class::isInstance)
                        .forEach(merge -> OverwrittenValues.restore(planner, (BeanMerge) merge));
            }
            value = guardRoot(value, read.failures().isEmpty());
            new CascadeGuard(planner, state.lookedUp, this::hasScalar).check(value, current);
        }
        Provenance provenance = root == null ? Provenance.Whole.SENT : root;
        Run run = new Run(engine, mergedInput(read, value, provenance), scope);
        for (Planner.Refusal refusal : planner.refusals) {
            run.add(engine.error(refusal.path(), ErrorMessage.of(refusal.code(), Map.of())));
        }
        Function<Object, List<ValidationError>> others = options.otherValidators();
        if (others != null && run.value() != null) {
            addNewErrors(others, run, provenance);
        }
        return run;
    }

    /** Gives the JSON that is to be read. The tree is large, and is dropped before the read makes its own objects. */
    private String plan() {
        ValueMapping mapping = source.mapping();
        String problem = MappingCheck.ofPayload(mapping);
        if (problem != null) {
            throw new DeclarationException(problem);
        }
        Object tree = source.parse(source.text());
        if (options.ignoresNulls()) {
            JsonTree.removeNulls(tree);
        }
        Map<String, @Nullable Object> outer = Objects.requireNonNull(JsonTree.asObject(tree));
        String rootName = mapping.rootName();
        Object json = rootName == null ? tree : outer.isEmpty() ? JsonTree.newObject() : outer.get(rootName);
        Object copy = graph.of(current);
        Planned planned = planner.plan(mapping, json, copy, Position.ROOT);
        if (planned.dropped()) {
            planned = planner.plan(mapping, JsonTree.newObject(), copy, Position.ROOT);
        }
        root = planned.merge();
        if (rootName != null && json != null) {
            outer.put(rootName, planned.json());
        }
        return JsonTree.text(rootName == null ? planned.json() : outer);
    }

    private void requireReadAsPlanned() {
        planner.unresolved.forEach(typeId -> planner.refuse(typeId, "invalid"));
        for (Merge merge : planner.merges) {
            if (!merge.reached) {
                throw new DeclarationException(current.getClass().getName()
                        + " cannot be patched, since the mapper does not read "
                        + (merge instanceof BeanMerge bean ? bean.mapping.type().getName() : "one of its parts")
                        + " property by property, although its deserializer reports properties: register a"
                        + " custom deserializer for it");
            }
        }
    }

    private Object guardRoot(Object value, boolean isWhole) {
        if (root instanceof BeanMerge bean) {
            return new FieldGuard(planner, bean, current, value).check();
        } else if (isWhole && !FieldGuard.allowsReplacement(planner, current, value)) {
            planner.refuse(Position.ROOT, "immutable");
        }
        return value;
    }

    private boolean hasScalar(String text) {
        if (scalars == null) {
            scalars = new HashSet<>();
            JsonTree.forEachScalar(source.parse(source.text()), scalars::add);
        }
        return scalars.contains(text);
    }

    private Input mergedInput(Input read, @Nullable Object value, Provenance provenance) {
        Set<Object> originals = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<Object> results = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Merge merge : planner.merges) {
            if (merge instanceof BeanMerge bean && Persistence.isEntity(bean.old.getClass()) && !bean.isReference) {
                originals.add(Persistence.loaded(Objects.requireNonNullElse(graph.originalOf(bean.old), bean.old)));
                results.add(Objects.requireNonNullElse(bean.result(), bean.old));
            }
        }
        return new MergedInput(
                read,
                value,
                provenance,
                graph,
                results,
                new UnsentFields(graph, current, value, provenance),
                new OldFaults(engine, scope, current, originals));
    }

    /** Adds another validator's errors, except one on a field that was not sent which the current value has too. */
    private void addNewErrors(Function<Object, List<ValidationError>> validators, Run run, Provenance provenance) {
        Set<OldFaults.Key> old = null;
        for (ValidationError error : validators.apply(Objects.requireNonNull(run.value()))) {
            ErrorData fault = Access.TO.fault(error);
            if (isKept(fault.path(), provenance)) {
                old = old == null ? errorsOfCurrent(validators) : old;
                if (old.contains(new OldFaults.Key(fault.path(), fault.phrase()))) {
                    continue;
                }
            }
            run.add(error);
        }
    }

    private static boolean isKept(List<Segment> path, Provenance root) {
        Provenance at = root;
        for (Segment step : path) {
            // A getter with no field behind it may read anything of its object.
            if (at.source() == Source.MERGED
                    && step instanceof Segment.Field field
                    && OldFaults.storedField(field.owner(), field.name()) == null) {
                return false;
            }
            at = at.part(step, null);
        }
        return at.source() == Source.KEPT || at.source() == Source.STORED;
    }

    private Set<OldFaults.Key> errorsOfCurrent(Function<Object, List<ValidationError>> validators) {
        Set<OldFaults.Key> errors = new HashSet<>();
        try {
            for (ValidationError error : validators.apply(current)) {
                ErrorData fault = Access.TO.fault(error);
                errors.add(new OldFaults.Key(fault.path(), fault.phrase()));
            }
        } catch (RuntimeException e) {
            // The current value cannot be checked, so no error counts as old.
        }
        return errors;
    }
}
