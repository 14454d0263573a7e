package dev.validr.internal.engine.input;

import dev.validr.Getter;
import dev.validr.internal.plan.NamedGetter;
import dev.validr.internal.plan.RulePlan;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rule as it runs on one object.
 *
 * @param owner the object whose rule it is
 * @param node that object's node
 * @param rule the innermost rule
 * @param enclosing the {@code when}, {@code on}, {@code given} and {@code using} rules around it, outermost first
 */
public record RuleSite(Object owner, InputNode node, RulePlan<?> rule, List<RulePlan<?>> enclosing) {
    /**
     * The Java names of the fields that the rule reads, with that of each {@code using} around it. Null for {@code custom},
     * for a computed field, and for a {@code using} that could not make its rule.
     */
    public @Nullable List<String> fields() {
        List<Getter<?, ?>> getters = new ArrayList<>(rule.getters());
        enclosing.forEach(outer -> getters.addAll(outer.getters()));
        return rule.getters().isEmpty()
                        || rule instanceof RulePlan.Using
                        || getters.stream().anyMatch(NamedGetter::isComputed)
                ? null
                : getters.stream().map(NamedGetter::name).toList();
    }

    /** Whether the rule is inside {@code on} or {@code given}. */
    public boolean dependsOnContext() {
        return enclosing.stream().anyMatch(outer -> outer instanceof RulePlan.On || outer instanceof RulePlan.Given);
    }
}
