package dev.validr.internal.engine.input;

import dev.validr.internal.plan.RulePlan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rule as it runs on one object.
 *
 * @param owner the object whose rule it is
 * @param node that object's node
 * @param rule the innermost rule, so never a {@code when}, {@code on} or {@code given}
 * @param enclosing the {@code when}, {@code on} and {@code given} rules around it, outermost first
 */
public record RuleSite(Object owner, InputNode node, RulePlan<?> rule, List<RulePlan<?>> enclosing) {
    /** The Java names of the fields that the rule reads. Null for {@code custom} and for a computed field. */
    public @Nullable List<String> fields() {
        return rule.fieldsRead();
    }

    /** Whether the rule stands inside {@code on} or {@code given}. */
    public boolean dependsOnContext() {
        return enclosing.stream().anyMatch(outer -> outer instanceof RulePlan.On || outer instanceof RulePlan.Given);
    }
}
