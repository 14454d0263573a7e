package dev.validr.internal.engine.compile;

import dev.validr.internal.engine.errors.Place;
import dev.validr.internal.engine.interpreter.RuleCursor;
import dev.validr.internal.engine.interpreter.RuleInterpreter;
import dev.validr.internal.engine.walk.Walk;
import dev.validr.internal.plan.RulePlan;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Tests a relation between two fields. */
final class PairRuleTemplate implements Operation {
    record Constants(RulePlan.Pair<Object> rule, boolean inValidator) {}

    private static final Constants PAIR = Templates.constants(MethodHandles.lookup(), Constants.class);

    @Override
    public @Nullable Object run(
            @Nullable Object state, Object payload, Walk walk, Place holder, @Nullable Object step, int index) {
        RulePlan.Pair<Object> rule = PAIR.rule();
        if (state instanceof RuleCursor cursor
                && (RuleCompiler.skips(cursor, rule.other(), PAIR.inValidator())
                        || RuleCompiler.skips(cursor, rule.getter(), PAIR.inValidator()))) {
            return state;
        }
        Object value;
        try {
            value = rule.getter().apply(payload);
            if (rule.relation().holds(value, rule.other().apply(payload))) {
                return state;
            }
        } catch (RuntimeException e) {
            RuleCursor cursor = RuleCompiler.open(state, payload, walk, holder, step, index);
            cursor.ruleThrew(rule, e);
            return cursor;
        }
        RuleCursor cursor = RuleCompiler.open(state, payload, walk, holder, step, index);
        cursor.moveTo(rule.getter());
        RuleInterpreter.fail(rule, value, cursor);
        return cursor;
    }
}
