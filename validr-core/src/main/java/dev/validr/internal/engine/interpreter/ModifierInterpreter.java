package dev.validr.internal.engine.interpreter;

import dev.validr.Modifier;
import dev.validr.Validation;
import dev.validr.internal.Access;
import dev.validr.internal.checks.ListSteps;
import dev.validr.internal.checks.Values;
import dev.validr.internal.plan.ModifierPlan;
import dev.validr.internal.plan.NamedGetter;
import dev.validr.internal.reflect.CleaningException;
import dev.validr.internal.reflect.Persistence;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs modifiers from their plans. A new kind needs only a branch here, since compiled code calls this for it. */
public final class ModifierInterpreter {
    private ModifierInterpreter() {}

    /** Runs the modifiers that an object lists itself. */
    public static void cleanOwn(Object payload, Draft draft) {
        try {
            clean(((Validation<?>) payload).modifiers(), draft);
        } catch (NullPointerException e) {
            rethrowIfAllWasBound(e, draft);
        }
    }

    public static void clean(List<? extends Modifier<?>> modifiers, Draft draft) {
        for (int i = 0, size = modifiers.size(); i < size; i++) {
            try {
                clean(Access.TO.plan(modifiers.get(i)), draft);
            } catch (NullPointerException e) {
                rethrowIfAllWasBound(e, draft);
            }
        }
    }

    /** Code that trips over the null in place of a value that failed to bind is skipped. The payload is invalid anyway. */
    private static void rethrowIfAllWasBound(NullPointerException thrown, Draft draft) {
        if (!draft.place().hasFailures()) {
            throw thrown;
        }
    }

    public static void clean(ModifierPlan<?> modifier, Draft draft) {
        if (modifier instanceof ModifierPlan.Steps<?, ?> steps) {
            runSteps(steps, draft);
        } else if (modifier instanceof ModifierPlan.Each<?, ?> each) {
            runOnEach(each, draft);
        } else if (modifier instanceof ModifierPlan.Transform<?> transform) {
            transform(transform, draft);
        } else if (modifier instanceof ModifierPlan.TrimAll<?> all) {
            TextTrimmer.trimFields(all, draft);
        } else if (modifier instanceof ModifierPlan.On<?> on) {
            clean(draft.context().isIn(on.scenario()) ? on.modifiers() : List.of(), draft);
        } else if (modifier instanceof ModifierPlan.Default<?, ?> filler) {
            if (draft.takesDefault(filler.getter())) {
                Object value = draft.read(filler.getter());
                draft.change(filler.getter(), null, value, Values.isAbsent(value) ? filler.value() : value, true);
            }
        } else {
            throw new AssertionError("The interpreter does not know " + modifier.getClass());
        }
    }

    private static <T, V> void runSteps(ModifierPlan.Steps<T, V> steps, Draft draft) {
        V value = draft.mayChange(steps.getter()) ? draft.read(steps.getter()) : null;
        if (value == null || Persistence.isUnloaded(value)) {
            return;
        }
        V next;
        try {
            next = steps.first().apply(value);
            Function<? super V, ? extends @Nullable V> second = steps.second();
            next = next == null || second == null ? next : second.apply(next);
        } catch (CleaningException e) {
            throw e.inField(NamedGetter.name(steps.getter()));
        }
        if (next != value) {
            draft.change(steps.getter(), null, value, next, false);
        }
    }

    private static <T, V> void runOnEach(ModifierPlan.Each<T, V> each, Draft draft) {
        Collection<V> values = draft.mayChange(each.getter()) ? draft.read(each.getter()) : null;
        if (values != null && !Persistence.isUnloaded(values)) {
            Function<V, @Nullable V> step = draft.place().isComplete()
                    ? each.step()
                    : element -> draft.place().node().keepsElement(NamedGetter.name(each.getter()), element)
                            ? element
                            : each.step().apply(element);
            try {
                draft.change(each.getter(), null, values, ListSteps.<V>each(values, step), true);
            } catch (CleaningException e) {
                throw e.inField(NamedGetter.name(each.getter()));
            }
        }
    }

    @SuppressWarnings("unchecked") // The payload listed this modifier.
    private static <T> void transform(ModifierPlan.Transform<T> transform, Draft draft) {
        draft.transform(payload -> Objects.requireNonNull(
                transform.function().apply((T) payload),
                () -> "The transform(...) function of " + payload.getClass().getName()
                        + " returned null: return the payload"));
    }
}
