package dev.validr.internal.plan;

import dev.validr.Check;
import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.internal.Access;
import dev.validr.internal.checks.CompositeChecks;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Turns lists into {@link Check.Description}s. Only what a schema can express is described. */
public final class Descriptions {
    public static final Check.Description UNKNOWN = Check.Description.of("unknown", Map.of());

    /** The name for {@code requiredIf}, {@code requiredUnless} and {@code requiredWith}. */
    public static final String CONDITION = "required_by_other";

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
            RulePlan<?> plan = planOf(rule);
            all.addAll(
                    plan instanceof RulePlan.On<?> on && context.isIn(on.scenario())
                            ? of(List.of(), on.rules(), context)
                            : List.of(of(plan)));
        }
        return List.copyOf(all);
    }

    /** The plan of a rule without {@code withCode} and {@code withMessage}, which do not change what it demands. */
    public static RulePlan<?> planOf(Rule<?> rule) {
        RulePlan<?> plan = Access.TO.plan(rule);
        while (plan instanceof RulePlan.Relabeled<?> relabeled) {
            plan = relabeled.rule();
        }
        return plan;
    }

    private static Check.Description of(ModifierPlan<?> plan) {
        if (plan instanceof ModifierPlan.Default<?, ?> filler) {
            return Check.Description.of("default", Map.of("name", NamedGetter.name(filler.getter())));
        }
        return plan instanceof ModifierPlan.Transform<?> ? Check.Description.of("transform", Map.of()) : UNKNOWN;
    }

    private static Check.Description of(RulePlan<?> plan) {
        if (plan.getters().stream().anyMatch(NamedGetter.class::isInstance)) {
            return UNKNOWN; // A function that was given a name may compute anything.
        } else if (plan instanceof RulePlan.Required<?> required) {
            return Check.Description.of(
                    CONDITION,
                    Map.of(
                            "name", NamedGetter.name(required.getter()),
                            "other", NamedGetter.name(required.other()),
                            "kind", required.kind(),
                            "values", required.values()));
        }
        if (!(plan instanceof RulePlan.Field<?, ?> field)) {
            return UNKNOWN;
        }
        Check<?> first = field.first();
        Check.Description last = field.last().describe();
        List<Check.Description> parts = new ArrayList<>(first == null ? List.of() : List.of(first.describe()));
        parts.addAll(field.last() instanceof CompositeChecks.All<?> ? last.parts() : List.of(last));
        return new Check.Description("field", Map.of("name", NamedGetter.name(field.getter())), parts);
    }
}
