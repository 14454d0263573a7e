package dev.validr.internal.plan;

import dev.validr.Check;
import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.internal.Access;
import dev.validr.internal.checks.CompositeChecks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Turns lists into {@link Check.Description}s. Only what always applies to a single field is described. */
public final class Descriptions {
    public static final Check.Description UNKNOWN = Check.Description.of("unknown", Map.of());

    private Descriptions() {}

    /** The entries inside {@code on} are included only if the context is in that scenario. */
    public static List<Check.Description> of(
            List<? extends Modifier<?>> modifiers, List<? extends Rule<?>> rules, Context context) {
        List<Check.Description> all = new ArrayList<>();
        for (Modifier<?> modifier : modifiers) {
            ModifierPlan<?> plan = Access.TO.plan(modifier);
            all.addAll(
                    plan instanceof ModifierPlan.On<?> on && context.isIn(on.scenario())
                            ? of(on.modifiers(), List.of(), context)
                            : List.of(of(plan)));
        }
        for (Rule<?> rule : rules) {
            RulePlan<?> plan = Access.TO.plan(rule);
            all.addAll(
                    plan instanceof RulePlan.On<?> on && context.isIn(on.scenario())
                            ? of(List.of(), on.rules(), context)
                            : List.of(of(plan)));
        }
        return List.copyOf(all);
    }

    private static Check.Description of(ModifierPlan<?> plan) {
        if (plan instanceof ModifierPlan.Default<?, ?> filler) {
            return Check.Description.of("default", Map.of("name", NamedGetter.name(filler.getter())));
        }
        return plan instanceof ModifierPlan.Transform<?> ? Check.Description.of("transform", Map.of()) : UNKNOWN;
    }

    private static Check.Description of(RulePlan<?> plan) {
        // A function that was given a name may compute anything.
        if (!(plan instanceof RulePlan.Field<?, ?> field) || field.getter() instanceof NamedGetter<?, ?>) {
            return UNKNOWN;
        }
        Check<?> first = field.first();
        Check.Description last = field.last().describe();
        List<Check.Description> parts = new ArrayList<>(first == null ? List.of() : List.of(first.describe()));
        parts.addAll(field.last() instanceof CompositeChecks.All<?> ? last.parts() : List.of(last));
        return new Check.Description("field", Map.of("name", NamedGetter.name(field.getter())), parts);
    }
}
