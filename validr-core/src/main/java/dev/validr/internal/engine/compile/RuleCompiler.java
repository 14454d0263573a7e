package dev.validr.internal.engine.compile;

import dev.validr.Check;
import dev.validr.Getter;
import dev.validr.Rule;
import dev.validr.formats.Format;
import dev.validr.internal.Access;
import dev.validr.internal.checks.CompositeChecks;
import dev.validr.internal.checks.CountCheck;
import dev.validr.internal.checks.DirectlyTestable;
import dev.validr.internal.checks.EachElementCheck;
import dev.validr.internal.checks.PresenceCheck;
import dev.validr.internal.checks.RangeCheck;
import dev.validr.internal.checks.RelabeledCheck;
import dev.validr.internal.engine.errors.Place;
import dev.validr.internal.engine.interpreter.RuleCursor;
import dev.validr.internal.engine.interpreter.RuleInterpreter;
import dev.validr.internal.engine.walk.Walk;
import dev.validr.internal.plan.NamedGetter;
import dev.validr.internal.plan.RulePlan;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Compiles rules. Compiled code only finds out quickly that there is nothing to report. The interpreter does all the
 * reporting, and runs each kind of rule that is not known here. It takes over without running any user code twice.
 *
 * @param owner the class that is being compiled
 * @param inValidator whether the rules are a registered validator's, which skip the fields that have failed
 */
record RuleCompiler(Class<?> owner, boolean inValidator) {
    private static final ValueTest ALWAYS = value -> true;
    private static final ValueTest UNKNOWN = value -> false;

    /** The operation for own rules that are not constant. */
    static final Operation ASK_EACH_TIME = (state, payload, walk, holder, step, index) -> {
        RuleCursor cursor = open(state, payload, walk, holder, step, index);
        RuleInterpreter.checkOwn(payload, cursor);
        return cursor;
    };

    @SuppressWarnings("unchecked") // The rules only ever meet instances of the owner.
    Operation compile(List<? extends Rule<?>> rules) {
        return PassCompiler.inTurn(rules.stream()
                .map(rule -> compile((RulePlan<Object>) Access.TO.plan(rule)))
                .toList());
    }

    @SuppressWarnings("unchecked") // A field's checks take what its getter gives.
    private Operation compile(RulePlan<Object> rule) {
        if (rule instanceof RulePlan.Field<Object, ?> field) {
            Getter<?, ?> named = new NamedGetter<>(NamedGetter.accessor(field.getter()), field.getter());
            ValueTest first = field.first() == null ? ALWAYS : test(field.first(), ALWAYS);
            return Templates.copy(
                    FieldRuleTemplate.class,
                    Operation.class,
                    new FieldRuleTemplate.Constants(
                            (RulePlan.Field<Object, Object>) field,
                            named,
                            inValidator,
                            first,
                            test(field.last(), ALWAYS)));
        } else if (rule instanceof RulePlan.Pair<Object> pair) {
            return Templates.copy(
                    PairRuleTemplate.class, Operation.class, new PairRuleTemplate.Constants(pair, inValidator));
        } else if (rule instanceof RulePlan.When<Object> when) {
            return PassCompiler.onlyIf(when, null, compile(when.rules()));
        } else if (rule instanceof RulePlan.On<Object> on) {
            return PassCompiler.onlyIf(null, on.scenario(), compile(on.rules()));
        }
        return (state, payload, walk, holder, step, index) -> {
            RuleCursor cursor = open(state, payload, walk, holder, step, index);
            if (inValidator) {
                cursor.enterValidators();
            }
            if (!cursor.isFull()) {
                RuleInterpreter.check(rule, payload, cursor);
            }
            return cursor;
        };
    }

    /** The test for a check and the checks after it. */
    private ValueTest test(Check<?> check, ValueTest rest) {
        if (rest == UNKNOWN) {
            return UNKNOWN;
        } else if (check instanceof RelabeledCheck<?> relabeled) {
            return test(relabeled.original(), rest);
        } else if (check instanceof CompositeChecks.All<?> all) {
            ValueTest test = rest;
            for (int i = all.parts().size() - 1; i >= 0; i--) {
                test = test(all.parts().get(i), test);
            }
            return test;
        } else if (check instanceof EachElementCheck<?> each) {
            Check<?> elementCheck = each.elementCheck();
            ValueTest element = elementCheck == null ? UNKNOWN : test(elementCheck, ALWAYS);
            return element == UNKNOWN
                    ? UNKNOWN
                    : Templates.copy(
                            EachElementTemplate.class,
                            ValueTest.class,
                            new EachElementTemplate.Constants(element, rest));
        }
        return check instanceof DirectlyTestable || check instanceof Format<?> ? builtInTest(check, rest) : UNKNOWN;
    }

    @SuppressWarnings("unchecked") // The check is given only what its field holds, and its test takes null.
    private ValueTest builtInTest(Check<?> check, ValueTest rest) {
        CheckTemplate.ShortTest kind =
                check instanceof PresenceCheck ? CheckTemplate.ShortTest.PRESENCE : CheckTemplate.ShortTest.NONE;
        int min = 0;
        int max = 0;
        if (check instanceof CountCheck.Length || check instanceof RangeCheck) {
            Map<String, Object> bounds = check.describe().params();
            if (bounds.getOrDefault("min", Integer.MIN_VALUE) instanceof Integer lower
                    && bounds.getOrDefault("max", Integer.MAX_VALUE) instanceof Integer upper) {
                kind = check instanceof RangeCheck ? CheckTemplate.ShortTest.RANGE : CheckTemplate.ShortTest.LENGTH;
                min = lower;
                max = upper;
            }
        }
        return Templates.copy(
                CheckTemplate.class,
                ValueTest.class,
                new CheckTemplate.Constants(owner, (Predicate<@Nullable Object>) check, kind, min, max, rest));
    }

    /** The cursor of an object, which is created if there is none. */
    static RuleCursor open(
            @Nullable Object state, Object payload, Walk walk, Place holder, @Nullable Object step, int index) {
        return state == null ? walk.newCursor(new Place(holder, payload, step, index)) : (RuleCursor) state;
    }

    /** Runs the checks of a field whose test has failed. All rules share this, so that each one's own code stays small. */
    static void runChecks(
            RulePlan.Field<Object, Object> rule,
            Getter<?, ?> named,
            @Nullable Object value,
            boolean onlyLast,
            RuleCursor cursor) {
        try {
            cursor.moveTo(named);
            if (onlyLast) {
                cursor.checkValue(value, rule.last());
            } else {
                RuleInterpreter.checkValue(rule, value, cursor);
            }
        } catch (RuntimeException e) {
            cursor.ruleThrew(rule, e);
        }
    }

    /** Whether earlier errors make a rule on a field pointless. */
    static boolean skips(RuleCursor cursor, Getter<?, ?> field, boolean inValidator) {
        return cursor.isFull() || (inValidator && cursor.hasFailed(field));
    }
}
