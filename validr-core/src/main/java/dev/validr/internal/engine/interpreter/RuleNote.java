package dev.validr.internal.engine.interpreter;

import dev.validr.ValidationException;
import dev.validr.internal.Access;
import dev.validr.internal.plan.NamedGetter;
import dev.validr.internal.plan.RulePlan;
import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.DeclarationException;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Added to an exception from a rule as a suppressed one, to say which rule it was. A lambda's stack trace does not. */
final class RuleNote extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private RuleNote(String message) {
        super(message, null, false, false);
    }

    /** The rule is null for an exception from {@code rules()} itself. */
    static void addTo(RuntimeException thrown, Class<?> owner, @Nullable RulePlan<?> rule) {
        // The first two explain themselves, and an application may throw one instance many times.
        if (thrown instanceof DeclarationException
                || thrown instanceof ValidationException
                || Arrays.stream(thrown.getSuppressed()).anyMatch(RuleNote.class::isInstance)) {
            return;
        }
        String advice = "";
        if (thrown instanceof NullPointerException && (rule == null || readsAnyField(rule, owner))) {
            advice = ". A field that it reads may be null: see required(), requiredIf(...) and using(...)";
        }
        thrown.addSuppressed(new RuleNote("Thrown by " + (rule == null ? "rules()" : "the rule " + describe(rule))
                + " of " + owner.getName() + advice));
    }

    /** Whether a rule runs code of the user's that can read fields which it does not name. */
    static boolean readsAnyField(RulePlan<?> rule, Class<?> owner) {
        return rule.getters().isEmpty()
                || rule instanceof RulePlan.Using
                || rule.getters().stream()
                        .anyMatch(getter -> NamedGetter.isComputed(getter)
                                || ClassLayout.of(owner).property(NamedGetter.name(getter)) == null);
    }

    /** The rule much as it was written, such as {@code custom(amount, ...)}. */
    static String describe(RulePlan<?> rule) {
        if (rule instanceof RulePlan.Relabeled<?> relabeled) {
            return describe(relabeled.rule());
        } else if (rule instanceof RulePlan.When<?> when) {
            return "when(..., "
                    + (when.rules().isEmpty()
                            ? ""
                            : describe(Access.TO.plan(when.rules().get(0)))) + ")";
        } else if (rule instanceof RulePlan.Given<?, ?> given) {
            return "given(" + given.type().getSimpleName() + ".class, ...)";
        } else if (rule instanceof RulePlan.Custom<?> custom) {
            return "custom(" + NamedGetter.name(custom.getter()) + ", ...)";
        }
        String fields =
                String.join(", ", rule.getters().stream().map(NamedGetter::name).toList());
        if (rule instanceof RulePlan.Field || rule instanceof RulePlan.Using || rule instanceof RulePlan.Async) {
            return rule.getClass().getSimpleName().toLowerCase(Locale.ROOT) + "(" + fields + ", ...)";
        }
        return fields.isEmpty() ? "on(...)" : "on " + fields;
    }
}
