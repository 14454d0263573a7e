package dev.validr.internal.engine.compile;

import dev.validr.Getter;
import dev.validr.internal.checks.TextStep;
import dev.validr.internal.checks.Values;
import dev.validr.internal.engine.errors.Place;
import dev.validr.internal.engine.interpreter.Draft;
import dev.validr.internal.engine.walk.Walk;
import dev.validr.internal.plan.NamedGetter;
import dev.validr.internal.reflect.CleaningException;
import dev.validr.internal.reflect.Persistence;
import dev.validr.internal.reflect.Property;
import java.lang.invoke.MethodHandles;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works out the new value of one field, and creates a draft only if that differs from the old one. */
final class ModifierTemplate implements Operation {
    /**
     * The modifier: one step, two steps or a default.
     *
     * @param known the getter's property, if it has one
     * @param keepsOrder whether no element of a list can move
     */
    record Constants(
            ModifierCompiler compiler,
            Getter<Object, ?> getter,
            @Nullable Property known,
            Function<Object, @Nullable Object> first,
            @Nullable Function<Object, @Nullable Object> second,
            @Nullable Object fallback,
            boolean keepsOrder) {}

    private static final Constants MODIFIER = Templates.constants(MethodHandles.lookup(), Constants.class);

    @Override
    public @Nullable Object run(
            @Nullable Object state, Object payload, Walk walk, Place holder, @Nullable Object step, int index) {
        Object value = state == null
                ? MODIFIER.getter().apply(payload)
                : ((Draft) state).read(MODIFIER.getter(), MODIFIER.known());
        Object next;
        try {
            next = modified(value);
        } catch (CleaningException e) {
            throw e.inField(NamedGetter.name(MODIFIER.getter()));
        }
        if (next == value) {
            return state;
        }
        Draft draft = MODIFIER.compiler().open(state, payload, walk, holder, step, index);
        draft.change(MODIFIER.getter(), MODIFIER.known(), value, next, MODIFIER.keepsOrder());
        return draft;
    }

    private static @Nullable Object modified(@Nullable Object value) {
        if (MODIFIER.fallback() != null) {
            return Values.isAbsent(value) ? MODIFIER.fallback() : value;
        } else if (value == null || (!(value instanceof String) && Persistence.isUnloaded(value))) {
            return value;
        }
        Object next = MODIFIER.first() == (Object) TextStep.TRIM && isTrimmed(value)
                ? value
                : MODIFIER.first().apply(value);
        return next == null || MODIFIER.second() == null
                ? next
                : MODIFIER.second().apply(next);
    }

    /** A short test for most texts, which the JIT can inline. {@code BothPathsTest} holds it equal to trimming. */
    private static boolean isTrimmed(Object value) {
        return value instanceof String text
                && !text.isEmpty()
                && Templates.isVisibleAscii(text.charAt(0))
                && Templates.isVisibleAscii(text.charAt(text.length() - 1));
    }
}
