package dev.validr;

import dev.validr.internal.message.ErrorMessage;
import dev.validr.internal.plan.RulePlan;
import java.util.Objects;

/**
 * A requirement that a payload must satisfy. Rules are immutable; create them with {@link Rules}.
 *
 * @param <T> the payload type
 */
public class Rule<T> {
    final RulePlan<T> plan;

    Rule(RulePlan<T> plan) {
        this.plan = plan;
    }

    /**
     * Returns a copy of this rule that reports all its errors with the given code. The message is unchanged, unless the
     * application defines one for the new code.
     */
    public final Rule<T> withCode(String code) {
        return new Rule<>(new RulePlan.Relabeled<>(plan, ErrorMessage.requireCode(code), null));
    }

    /**
     * Returns a copy of this rule that reports all its errors with the given message. Placeholders such as
     * {@code {other}} are replaced with the error's parameters.
     */
    public final Rule<T> withMessage(String template) {
        return new Rule<>(new RulePlan.Relabeled<>(plan, null, Objects.requireNonNull(template, "template")));
    }
}
