package dev.validr.internal.engine.compile;

import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.foldArguments;
import static java.lang.invoke.MethodHandles.guardWithTest;

import dev.validr.Getter;
import dev.validr.Rule;
import dev.validr.internal.Access;
import dev.validr.internal.checks.Relation;
import dev.validr.internal.engine.errors.Place;
import dev.validr.internal.engine.interpreter.RuleCursor;
import dev.validr.internal.engine.interpreter.RuleInterpreter;
import dev.validr.internal.engine.walk.Walk;
import dev.validr.internal.plan.NamedGetter;
import dev.validr.internal.plan.RulePlan;
import java.lang.invoke.MethodHandle;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Compiles rules to nodes. A node only finds out quickly that there is nothing to report. The interpreter does all the
 * reporting, and runs each kind of rule that is not known here. It takes over without running any user code twice.
 */
record RuleNodes(Class<?> owner, boolean inValidator) {
    static final MethodHandle PASS = Handles.pass(RuleCursor.class);

    MethodHandle all(List<? extends Rule<?>> rules) {
        return Handles.inTurn(
                PASS, rules.stream().map(rule -> node(Access.TO.plan(rule))).toList());
    }

    /** The node for own rules that are not constant. */
    MethodHandle askedEachTime() {
        return withCursor("interpretOwn");
    }

    private MethodHandle node(RulePlan<?> rule) {
        if (rule instanceof RulePlan.Field<?, ?> field) {
            MethodHandle passes = new CheckTests(owner).of(field);
            MethodHandle judge = guardWithTest(
                    passes, dropArguments(PASS, 0, Object.class), withCursor("explain", field, named(field.getter())));
            return unlessSkipped(foldArguments(judge, read(field.getter())), field.getter());
        } else if (rule instanceof RulePlan.Pair<?> pair) {
            MethodHandle judge = guardWithTest(
                    Handles.call(RuleNodes.class, "holds", pair.relation()),
                    dropArguments(PASS, 0, Object.class, Object.class),
                    dropArguments(withCursor("explainPair", pair), 0, Object.class));
            MethodHandle node = foldArguments(
                    foldArguments(judge, dropArguments(read(pair.other()), 0, Object.class)), read(pair.getter()));
            return unlessSkipped(unlessSkipped(node, pair.getter()), pair.other());
        } else if (rule instanceof RulePlan.When<?> when) {
            MethodHandle condition =
                    Handles.ofPayload(RuleCursor.class, Handles.call(Predicate.class, "test", when.condition()));
            return unlessFull(guardWithTest(condition, all(when.rules()), PASS));
        } else if (rule instanceof RulePlan.On<?> on) {
            return Handles.inScenario(RuleCursor.class, on.scenario(), all(on.rules()));
        }
        return unlessFull(withCursor("interpret", rule));
    }

    /** The getter with its name looked up once. */
    private static <T, V> Getter<T, V> named(Getter<T, V> getter) {
        return new NamedGetter<T, V>(NamedGetter.accessor(getter), getter);
    }

    private static MethodHandle unlessFull(MethodHandle node) {
        return guardWithTest(Handles.call(RuleNodes.class, "isFull"), PASS, node);
    }

    private MethodHandle unlessSkipped(MethodHandle node, Getter<?, ?> field) {
        return inValidator
                ? guardWithTest(Handles.call(RuleNodes.class, "validatorSkips", named(field)), PASS, node)
                : unlessFull(node);
    }

    private static MethodHandle read(Getter<?, ?> getter) {
        return Handles.ofPayload(RuleCursor.class, Handles.call(Getter.class, "apply", getter));
    }

    private MethodHandle withCursor(String method, Object... constants) {
        return Handles.withState(
                Handles.call(RuleNodes.class, "open", inValidator), Handles.call(RuleNodes.class, method, constants));
    }

    // What the trees call.

    static RuleCursor open(
            boolean inValidator,
            @Nullable RuleCursor cursor,
            Object payload,
            Walk walk,
            Place holder,
            @Nullable Object step,
            int index) {
        RuleCursor open = cursor == null ? walk.newCursor(new Place(holder, payload, step, index)) : cursor;
        if (inValidator) {
            open.enterValidators();
        }
        return open;
    }

    static boolean isFull(@Nullable RuleCursor cursor) {
        return cursor != null && cursor.isFull();
    }

    static boolean validatorSkips(Getter<?, ?> field, @Nullable RuleCursor cursor) {
        return cursor != null && (cursor.isFull() || cursor.hasFailed(field));
    }

    static boolean holds(Relation relation, @Nullable Object other, @Nullable Object value) {
        return relation.holds(value, other);
    }

    static void explain(
            RulePlan.Field<Object, Object> rule,
            Getter<?, ?> field,
            @Nullable Object value,
            RuleCursor cursor,
            Object payload) {
        if (cursor.moveTo(field)) {
            RuleInterpreter.checkValue(rule, value, cursor);
        }
    }

    static void explainPair(RulePlan.Pair<?> rule, @Nullable Object value, RuleCursor cursor, Object payload) {
        if (cursor.moveTo(rule.getter())) {
            RuleInterpreter.fail(rule, value, cursor);
        }
    }

    static void interpret(RulePlan<Object> rule, RuleCursor cursor, Object payload) {
        RuleInterpreter.check(rule, payload, cursor);
    }

    static void interpretOwn(RuleCursor cursor, Object payload) {
        RuleInterpreter.checkOwn(payload, cursor);
    }
}
