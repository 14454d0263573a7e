package dev.validr.internal.engine.interpreter;

import dev.validr.Check;
import dev.validr.Getter;
import dev.validr.Report;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.internal.Access;
import dev.validr.internal.checks.CountCheck;
import dev.validr.internal.checks.PresenceCheck;
import dev.validr.internal.checks.RangeCheck;
import dev.validr.internal.checks.Values;
import dev.validr.internal.plan.RulePlan;
import dev.validr.internal.reflect.ClassCache;
import dev.validr.internal.reflect.DeclarationException;
import dev.validr.internal.reflect.Persistence;
import java.time.DateTimeException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Runs rules from their plans. A new kind of rule needs only a branch here, since compiled code calls this for it. */
public final class RuleInterpreter {
    /** For the function of each {@code using}: whether a failure of it has been logged. */
    private static final class Logged {
        static final ClassCache<AtomicBoolean> BY_FUNCTION = new ClassCache<>() {
            @Override
            protected AtomicBoolean learn(Class<?> type) {
                return new AtomicBoolean();
            }
        };
    }

    private RuleInterpreter() {}

    /** Runs the rules that an object lists itself. */
    @SuppressWarnings("unchecked") // An object's own rules are for its type.
    public static void checkOwn(Object payload, RuleCursor cursor) {
        try {
            check(((Validation<Object>) payload).rules(), payload, cursor);
        } catch (RuntimeException e) {
            cursor.ruleThrew(null, e);
        }
    }

    public static <T> void check(List<Rule<T>> rules, T payload, RuleCursor cursor) {
        for (int i = 0, size = rules.size(); i < size && !cursor.isFull(); i++) {
            check(Access.TO.plan(rules.get(i)), payload, cursor);
        }
    }

    public static <T> void check(RulePlan<T> rule, T payload, RuleCursor cursor) {
        cursor.startRule(rule);
        try {
            if (rule instanceof RulePlan.Field<T, ?> field) {
                checkField(field, payload, cursor);
            } else {
                checkOther(rule, payload, cursor);
            }
        } catch (RuntimeException e) {
            cursor.ruleThrew(rule, e);
        }
        cursor.endRule();
    }

    private static <T> void checkOther(RulePlan<T> rule, T payload, RuleCursor cursor) {
        if (rule instanceof RulePlan.Pair<T> pair) {
            checkPair(pair, payload, cursor);
        } else if (rule instanceof RulePlan.Choice<T> choice) {
            checkChoice(choice, payload, cursor);
        } else if (rule instanceof RulePlan.Required<T> required) {
            checkRequired(required, payload, cursor);
        } else if (rule instanceof RulePlan.Using<T, ?> using) {
            checkUsing(using, payload, cursor);
        } else if (rule instanceof RulePlan.Relabeled<T> label) {
            cursor.withLabel(label.code(), label.template(), () -> check(label.rule(), payload, cursor));
        } else if (rule instanceof RulePlan.When<T> when) {
            check(when.condition().test(payload) ? when.rules() : List.of(), payload, cursor);
        } else if (rule instanceof RulePlan.On<T> on) {
            check(cursor.context().isIn(on.scenario()) ? on.rules() : List.of(), payload, cursor);
        } else if (rule instanceof RulePlan.LogOnly<T> logOnly) {
            cursor.logOnly(() -> check(logOnly.rules(), payload, cursor));
        } else if (rule instanceof RulePlan.Given<T, ?> given) {
            checkGiven(given, payload, cursor);
        } else if (rule instanceof RulePlan.Async<T, ?> async) {
            ask(async, payload, cursor);
        } else if (rule instanceof RulePlan.Custom<T> custom) {
            if (cursor.moveTo(custom.getter())) {
                custom.rule().accept(payload, cursor.report);
            }
        } else {
            throw new AssertionError("The interpreter does not know " + rule.getClass());
        }
    }

    private static <T, V> void checkField(RulePlan.Field<T, V> rule, T payload, RuleCursor cursor) {
        if (cursor.moveTo(rule.getter()) && !cursor.wasFoundMissing(rule.getter())) {
            checkValue(rule, cursor.read(rule.getter(), payload), cursor);
        }
    }

    /** Runs a field's checks on its value. The cursor must be on that field. */
    public static <T, V> void checkValue(RulePlan.Field<T, V> rule, @Nullable V value, RuleCursor cursor) {
        if (Persistence.isUnloaded(value)) {
            return;
        }
        Check<? super V> first = rule.first();
        if (first != null) {
            run(first, value, cursor);
        }
        if (first == null || cursor.wantsMoreChecks()) {
            run(rule.last(), value, cursor);
        }
    }

    /** Does what {@link Report#check} does. The commonest checks are told apart first, which saves a virtual call. */
    private static <V> void run(Check<? super V> check, @Nullable V value, RuleCursor cursor) {
        if (check == PresenceCheck.REQUIRED) {
            if (Values.isMissing(value)) {
                cursor.addMissing();
            }
        } else if (check instanceof CountCheck.Length length && value instanceof String text) {
            length.check(text, cursor.report);
        } else if (check instanceof RangeCheck range && value instanceof Number number) {
            range.check(number, cursor.report);
        } else {
            cursor.report.check(value, check);
        }
    }

    private static <T> void checkRequired(RulePlan.Required<T> rule, T payload, RuleCursor cursor) {
        if (cursor.canRead(rule.other())
                && cursor.isWhole()
                && cursor.moveTo(rule.getter())
                && rule.appliesTo(cursor.read(rule.other(), payload))
                && Values.isMissing(cursor.read(rule.getter(), payload))) {
            cursor.addMissing(rule.getter());
        }
    }

    private static <T, V> void checkUsing(RulePlan.Using<T, V> using, T payload, RuleCursor cursor) {
        V value = cursor.isValidSoFar(using.getter(), payload) ? cursor.read(using.getter(), payload) : null;
        if (value == null || Values.isMissing(value) || Persistence.isUnloaded(value)) {
            return;
        }
        Rule<T> rule;
        try {
            rule = using.rule().apply(value);
        } catch (DeclarationException e) {
            throw e;
        } catch (IllegalArgumentException | DateTimeException | ArithmeticException e) {
            if (cursor.hasOldFault()) {
                throw e; // The cursor has the old fault reported instead, which says more.
            }
            // The argument came from the client, as when digits(9, -1) is asked for a currency without decimals.
            logOnce(using, payload.getClass(), e);
            cursor.report.add("invalid");
            return;
        }
        check(planOf(rule, "using", payload), payload, cursor);
    }

    /** The cause may be a mistake in the declaration too. The message may hold the client's text, so it is left out. */
    private static void logOnce(RulePlan.Using<?, ?> using, Class<?> owner, RuntimeException thrown) {
        System.Logger log = System.getLogger("dev.validr");
        String rule = RuleNote.describe(using) + " of " + owner.getName();
        if (!Logged.BY_FUNCTION.get(using.rule().getClass()).getAndSet(true)) {
            log.log(
                    System.Logger.Level.WARNING,
                    rule + " threw " + thrown.getClass().getName()
                            + ", so its field was reported as invalid. This warning is logged once: enable debug"
                            + " logging to see every exception");
        }
        log.log(System.Logger.Level.DEBUG, rule + " threw an exception instead of returning a rule", thrown);
    }

    private static <T> RulePlan<T> planOf(@Nullable Rule<T> rule, String madeBy, T payload) {
        if (rule == null) {
            throw new DeclarationException("The function passed to " + madeBy + "(...) in "
                    + payload.getClass().getName()
                    + " returned null: return a rule, and put any condition in when(...)");
        }
        return Access.TO.plan(rule);
    }

    private static <T, V> void checkGiven(RulePlan.Given<T, V> given, T payload, RuleCursor cursor) {
        check(
                planOf(given.rule().apply(cursor.context().get(given.type(), payload)), "given", payload),
                payload,
                cursor);
    }

    private static <T, V> void ask(RulePlan.Async<T, V> rule, T payload, RuleCursor cursor) {
        V value = cursor.moveTo(rule.getter()) && cursor.isWhole() ? cursor.read(rule.getter(), payload) : null;
        if (value != null && !Values.isMissing(value) && !Persistence.isUnloaded(value)) {
            cursor.ask(rule.code(), () -> rule.test().apply(value));
        }
    }

    private static <T> void checkPair(RulePlan.Pair<T> rule, T payload, RuleCursor cursor) {
        if (cursor.canRead(rule.other()) && cursor.isWhole() && cursor.moveTo(rule.getter())) {
            Object value = cursor.read(rule.getter(), payload);
            if (!rule.relation().holds(value, cursor.read(rule.other(), payload))) {
                fail(rule, value, cursor);
            }
        }
    }

    /** Reports that a relation does not hold. The cursor must be on the rule's first field. */
    public static void fail(RulePlan.Pair<?> rule, @Nullable Object value, RuleCursor cursor) {
        cursor.add(rule.relation().phrase(value, cursor.sibling(rule.other())));
    }

    private static <T> void checkChoice(RulePlan.Choice<T> rule, T payload, RuleCursor cursor) {
        List<Getter<T, ?>> getters = rule.getters();
        int given = 0;
        for (int i = getters.size() - 1; i >= 0; i--) { // Backwards, to end on the field that takes the error.
            if (!cursor.canRead(getters.get(i))) {
                return;
            }
            given += Values.isMissing(cursor.read(getters.get(i), payload)) ? 0 : 1;
        }
        if (given == 0 || (rule.justOne() && given > 1)) {
            cursor.report.add(
                    rule.justOne() ? "exactly_one_of" : "at_least_one_of",
                    Map.of("fields", getters.stream().map(cursor::sibling).toList()));
        }
    }
}
