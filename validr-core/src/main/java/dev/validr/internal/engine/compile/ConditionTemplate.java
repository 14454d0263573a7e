package dev.validr.internal.engine.compile;

import dev.validr.internal.engine.errors.Place;
import dev.validr.internal.engine.interpreter.RuleCursor;
import dev.validr.internal.engine.walk.Walk;
import dev.validr.internal.plan.RulePlan;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs what a {@code when} or an {@code on} holds, if its condition is met. */
final class ConditionTemplate implements Operation {
    /** There is either a condition or a scenario. */
    record Constants(
            RulePlan.@Nullable When<Object> when, @Nullable Class<?> scenario, Operation body) {}

    private static final Constants IF = Templates.constants(MethodHandles.lookup(), Constants.class);

    @Override
    public @Nullable Object run(
            @Nullable Object state, Object payload, Walk walk, Place holder, @Nullable Object step, int index) {
        RulePlan.When<Object> when = IF.when();
        boolean met;
        try {
            met = when == null
                    ? walk.context().isIn(Objects.requireNonNull(IF.scenario()))
                    : !walk.isFull() && when.condition().test(payload);
        } catch (RuntimeException e) {
            RuleCursor cursor = RuleCompiler.open(state, payload, walk, holder, step, index);
            cursor.ruleThrew(when, e);
            return cursor;
        }
        return met ? IF.body().run(state, payload, walk, holder, step, index) : state;
    }
}
