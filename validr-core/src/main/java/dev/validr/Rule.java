package dev.validr;

import dev.validr.internal.message.ErrorMessage;
import dev.validr.internal.plan.RulePlan;
import java.util.Objects;

/**
 * Something that a payload must meet. Rules are immutable and come from {@link Rules}.
 *
 * @param <T> the payload
 */
public class Rule<T> {
    final RulePlan<T> plan;

    Rule(RulePlan<T> plan) {
        this.plan = plan;
    }

    /** This rule with another code for all its errors. The message stays, unless the application has one for the code. */
    public final Rule<T> withCode(String code) {
        return new Rule<>(new RulePlan.Relabeled<>(plan, ErrorMessage.requireCode(code), null));
    }

    /** This rule with other text for all its errors. Slots such as {@code {other}} are filled from the params. */
    public final Rule<T> withMessage(String template) {
        return new Rule<>(new RulePlan.Relabeled<>(plan, null, Objects.requireNonNull(template, "template")));
    }
}
