package dev.validr.internal.engine.compile;

import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.filterReturnValue;
import static java.lang.invoke.MethodHandles.foldArguments;
import static java.lang.invoke.MethodHandles.guardWithTest;
import static java.lang.invoke.MethodHandles.identity;

import dev.validr.Getter;
import dev.validr.Modifier;
import dev.validr.internal.Access;
import dev.validr.internal.checks.ListSteps;
import dev.validr.internal.checks.Values;
import dev.validr.internal.engine.errors.Place;
import dev.validr.internal.engine.interpreter.Draft;
import dev.validr.internal.engine.interpreter.ModifierInterpreter;
import dev.validr.internal.engine.walk.Walk;
import dev.validr.internal.plan.InsideGetter;
import dev.validr.internal.plan.ModifierPlan;
import dev.validr.internal.plan.NamedGetter;
import dev.validr.internal.reflect.Copier;
import dev.validr.internal.reflect.Layout;
import dev.validr.internal.reflect.Persistence;
import dev.validr.internal.reflect.Property;
import java.lang.invoke.MethodHandle;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Compiles modifiers to nodes. A node works out a field's new value, and creates a draft only if that differs. */
record ModifierNodes(Layout layout, @Nullable Copier copier) {
    private static final MethodHandle PASS = Handles.pass(Draft.class);

    MethodHandle all(List<? extends Modifier<?>> modifiers) {
        return Handles.inTurn(
                PASS,
                modifiers.stream()
                        .map(modifier -> node(Access.TO.plan(modifier)))
                        .toList());
    }

    /** The node for own modifiers that are not constant. */
    MethodHandle askedEachTime() {
        return withDraft("interpretOwn");
    }

    private MethodHandle node(ModifierPlan<?> modifier) {
        if (modifier instanceof ModifierPlan.Steps<?, ?> steps) {
            MethodHandle first = Handles.call(Function.class, "apply", steps.first());
            MethodHandle both = steps.second() == null
                    ? first
                    : filterReturnValue(
                            first,
                            unless(
                                    Handles.call(Objects.class, "isNull"),
                                    Handles.call(Function.class, "apply", steps.second())));
            return change(steps.getter(), unless(Handles.call(ModifierNodes.class, "isUntouchable"), both), false);
        } else if (modifier instanceof ModifierPlan.Each<?, ?> each) {
            return change(
                    each.getter(),
                    unless(
                            Handles.call(ModifierNodes.class, "isUntouchable"),
                            Handles.call(ModifierNodes.class, "each", each.step())),
                    true);
        } else if (modifier instanceof ModifierPlan.Default<?, ?> filler) {
            return change(filler.getter(), Handles.call(ModifierNodes.class, "orDefault", filler.value()), true);
        } else if (modifier instanceof ModifierPlan.On<?> on) {
            return Handles.inScenario(Draft.class, on.scenario(), all(on.modifiers()));
        }
        return withDraft("interpret", modifier);
    }

    private static MethodHandle unless(MethodHandle test, MethodHandle step) {
        return guardWithTest(test, identity(Object.class), step);
    }

    private MethodHandle change(Getter<?, ?> getter, MethodHandle step, boolean keepsOrder) {
        Property known = getter instanceof InsideGetter<?, ?, ?> ? null : layout.property(NamedGetter.name(getter));
        MethodHandle read = guardWithTest(
                Handles.call(ModifierNodes.class, "isUnchanged"),
                Handles.ofPayload(Draft.class, Handles.call(Getter.class, "apply", getter)),
                dropArguments(Handles.call(ModifierNodes.class, "read", getter, known), 1, Object.class));
        MethodHandle write = guardWithTest(
                Handles.call(ModifierNodes.class, "isSame"),
                dropArguments(PASS, 0, Object.class, Object.class),
                withDraft("write", getter, known, keepsOrder));
        return foldArguments(foldArguments(write, step), read);
    }

    private MethodHandle withDraft(String method, @Nullable Object... constants) {
        return Handles.withState(
                Handles.call(ModifierNodes.class, "open", this), Handles.call(ModifierNodes.class, method, constants));
    }

    // What the trees call.

    static boolean isUntouchable(@Nullable Object value) {
        return value == null || (!(value instanceof String) && Persistence.isUnloaded(value));
    }

    static boolean isUnchanged(@Nullable Draft draft) {
        return draft == null;
    }

    static boolean isSame(@Nullable Object next, @Nullable Object value) {
        return next == value;
    }

    @SuppressWarnings("unchecked") // The getter of modifyEach gives a collection.
    static Object each(Function<Object, @Nullable Object> step, Object values) {
        return ListSteps.<Object>each((Collection<Object>) values, step);
    }

    static @Nullable Object orDefault(Object fallback, @Nullable Object value) {
        return Values.isAbsent(value) ? fallback : value;
    }

    static @Nullable Object read(Getter<?, ?> getter, @Nullable Property known, Draft draft) {
        return draft.read(getter, known);
    }

    static void write(
            Getter<?, ?> getter,
            @Nullable Property known,
            boolean keepsOrder,
            @Nullable Object next,
            @Nullable Object value,
            Draft draft,
            Object payload) {
        draft.change(getter, known, value, next, keepsOrder);
    }

    static void interpret(ModifierPlan<?> modifier, Draft draft, Object payload) {
        ModifierInterpreter.clean(modifier, draft);
    }

    static void interpretOwn(Draft draft, Object payload) {
        ModifierInterpreter.cleanOwn(payload, draft);
    }

    Draft open(@Nullable Draft draft, Object payload, Walk walk, Place holder, @Nullable Object step, int index) {
        return draft == null
                ? new Draft(new Place(holder, payload, step, index), layout, copier, walk.context())
                : draft;
    }
}
