package dev.validr.internal.engine.compile;

import dev.validr.Getter;
import dev.validr.Modifier;
import dev.validr.internal.Access;
import dev.validr.internal.checks.ListSteps;
import dev.validr.internal.engine.errors.Place;
import dev.validr.internal.engine.interpreter.Draft;
import dev.validr.internal.engine.interpreter.ModifierInterpreter;
import dev.validr.internal.engine.walk.Walk;
import dev.validr.internal.plan.InsideGetter;
import dev.validr.internal.plan.ModifierPlan;
import dev.validr.internal.plan.NamedGetter;
import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.Copier;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the modifiers of one class. The interpreter runs each kind that is not known here.
 *
 * @param copier null for a class that is changed in place
 */
record ModifierCompiler(ClassLayout layout, @Nullable Copier copier) {
    Operation compile(List<? extends Modifier<?>> modifiers) {
        return PassCompiler.inTurn(modifiers.stream()
                .map(modifier -> compile(Access.TO.plan(modifier)))
                .toList());
    }

    /** The operation for own modifiers that are not constant. */
    Operation askEachTime() {
        return (state, payload, walk, holder, step, index) -> {
            Draft draft = open(state, payload, walk, holder, step, index);
            ModifierInterpreter.cleanOwn(payload, draft);
            return draft;
        };
    }

    @SuppressWarnings("unchecked") // The getter of modifyEach gives a collection of what its step takes.
    private Operation compile(ModifierPlan<?> modifier) {
        if (modifier instanceof ModifierPlan.Steps<?, ?> steps) {
            return change(steps.getter(), steps.first(), steps.second(), null, false);
        } else if (modifier instanceof ModifierPlan.Each<?, ?> each) {
            Function<Object, @Nullable Object> step = (Function<Object, @Nullable Object>) each.step();
            Function<Collection<Object>, ?> onEach = values -> ListSteps.<Object>each(values, step);
            return change(each.getter(), onEach, null, null, true);
        } else if (modifier instanceof ModifierPlan.Default<?, ?> filler) {
            return change(filler.getter(), Function.identity(), null, filler.value(), true);
        } else if (modifier instanceof ModifierPlan.On<?> on) {
            return PassCompiler.onlyIf(null, on.scenario(), compile(on.modifiers()));
        }
        return (state, payload, walk, holder, step, index) -> {
            Draft draft = open(state, payload, walk, holder, step, index);
            ModifierInterpreter.clean(modifier, draft);
            return draft;
        };
    }

    @SuppressWarnings("unchecked") // The getter is for this class, and the steps take what it gives.
    private Operation change(
            Getter<?, ?> getter,
            Function<?, ?> first,
            @Nullable Function<?, ?> second,
            @Nullable Object fallback,
            boolean keepsOrder) {
        return Templates.copy(
                ModifierTemplate.class,
                Operation.class,
                new ModifierTemplate.Constants(
                        this,
                        (Getter<Object, ?>) getter,
                        getter instanceof InsideGetter<?, ?, ?> ? null : layout.property(NamedGetter.name(getter)),
                        (Function<Object, @Nullable Object>) first,
                        (Function<Object, @Nullable Object>) second,
                        fallback,
                        keepsOrder));
    }

    /** The draft of an object, which is created if there is none. */
    Draft open(@Nullable Object state, Object payload, Walk walk, Place holder, @Nullable Object step, int index) {
        return state == null
                ? new Draft(new Place(holder, payload, step, index), layout, copier, walk.context())
                : (Draft) state;
    }
}
