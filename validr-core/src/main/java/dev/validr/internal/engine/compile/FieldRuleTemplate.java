package dev.validr.internal.engine.compile;

import dev.validr.Getter;
import dev.validr.internal.engine.errors.Place;
import dev.validr.internal.engine.interpreter.RuleCursor;
import dev.validr.internal.engine.walk.Walk;
import dev.validr.internal.plan.RulePlan;
import dev.validr.internal.reflect.Persistence;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Tests the value of one field, and runs its checks only if one of them may have something to report. */
final class FieldRuleTemplate implements Operation {
    /**
     * The rule and its tests.
     *
     * @param named the rule's getter with its name looked up
     * @param first the test for the rule's first check, if it has two
     */
    record Constants(
            RulePlan.Field<Object, Object> rule,
            Getter<?, ?> named,
            boolean inValidator,
            ValueTest first,
            ValueTest last) {}

    private static final Constants FIELD = Templates.constants(MethodHandles.lookup(), Constants.class);

    @Override
    public @Nullable Object run(
            @Nullable Object state, Object payload, Walk walk, Place holder, @Nullable Object step, int index) {
        if (state instanceof RuleCursor earlier
                && (RuleCompiler.skips(earlier, FIELD.named(), FIELD.inValidator())
                        || earlier.wasFoundMissing(FIELD.named()))) {
            return state;
        }
        Object value;
        boolean firstPasses;
        try {
            value = FIELD.rule().getter().apply(payload);
            if (!(value instanceof String || value instanceof Number) && Persistence.isUnloaded(value)) {
                return state;
            }
            firstPasses = FIELD.first().passes(value);
            if (firstPasses && FIELD.last().passes(value)) {
                return state;
            }
        } catch (RuntimeException e) {
            RuleCursor cursor = RuleCompiler.open(state, payload, walk, holder, step, index);
            cursor.ruleThrew(FIELD.rule(), e);
            return cursor;
        }
        RuleCursor cursor = RuleCompiler.open(state, payload, walk, holder, step, index);
        RuleCompiler.runChecks(FIELD.rule(), FIELD.named(), value, firstPasses, cursor);
        return cursor;
    }
}
