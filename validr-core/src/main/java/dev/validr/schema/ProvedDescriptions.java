package dev.validr.schema;

import dev.validr.Check;
import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.internal.checks.MemberCheck;
import dev.validr.internal.plan.Context;
import dev.validr.internal.plan.Descriptions;
import dev.validr.internal.plan.RulePlan;
import dev.validr.internal.plan.SymbolicValue;
import dev.validr.internal.value.Immutables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Describes the parts of a class's lists that are proved constant, and records the parts that are left out. */
final class ProvedDescriptions {
    private static final Check.Description MAY_FILL_ANY_FIELD = Check.Description.of("transform", Map.of());

    final List<Check.Description> descriptions = new ArrayList<>();

    /** For each thing that was left out: what it is, why, and what to write instead. */
    final List<String> omissions = new ArrayList<>();

    private final Context context;

    ProvedDescriptions(Context context) {
        this.context = context;
    }

    /** A modifier matters only if it may give an absent field a value, which {@code modify} never does. */
    void addModifiers(List<? extends Modifier<?>> modifiers, SymbolicValue list) {
        if (!list.hasFixedSize()) {
            addUnknownModifier(list);
        }
        List<SymbolicValue> terms = list.elements(modifiers.size());
        for (int i = 0; i < terms.size(); i++) {
            SymbolicValue term = terms.get(i);
            if (term.isConstant()
                    || (term.isMadeBy("Modifiers.defaultTo") && term.argument(0).isConstant())) {
                descriptions.addAll(Descriptions.of(List.of(modifiers.get(i)), List.of(), context));
            } else if (!term.isMadeBy("Modifiers.modify")
                    && !term.isMadeBy("Modifiers.modifyEach")
                    && !term.isMadeBy("Modifiers.trimAllExcept")) {
                addUnknownModifier(term);
            }
        }
    }

    private void addUnknownModifier(SymbolicValue term) {
        descriptions.add(MAY_FILL_ANY_FIELD);
        omit("which fields are required", "modifiers() " + term.whyItVaries());
    }

    /** Records an omission, with the advice that fits its reason. */
    void omit(String what, String reason) {
        String advice;
        if (reason.endsWith("can change")) {
            advice = "If it never does, keep it in an immutable form such as Set.of(...) or Set.copyOf(...), "
                    + "or write the values in the rule itself.";
        } else if (reason.endsWith("is not final")) {
            advice = "If it never changes, make it final.";
        } else if (reason.endsWith("branches")) {
            advice = "Move the condition into when(...), so that the other rules are published.";
        } else {
            advice = "If the result is always the same, keep it in a static final field; "
                    + "if it depends on the payload, use when(...) or custom(...).";
        }
        omissions.add(what + ", because " + reason + ". " + advice);
    }

    void addRules(List<? extends Rule<?>> rules, SymbolicValue list) {
        List<SymbolicValue> terms = list.elements(rules.size());
        for (int i = 0; i < terms.size(); i++) {
            SymbolicValue term = terms.get(i);
            while (term.isMadeBy("Rule.withCode") || term.isMadeBy("Rule.withMessage")) {
                term = term.argument(0);
            }
            boolean seen = (term.isMadeBy("Rules.field") || term.isMadeBy("Rules.on"))
                    && term.argument(0).isConstant();
            SymbolicValue content = seen ? term.argument(-1) : term;
            if (!seen && !term.isConstant()) {
                if (!isNeverPublished(rules.get(i))) {
                    omit("a rule" + onField(describe(rules.get(i))), "rules() " + term.whyItVaries());
                }
                continue;
            }
            if (Descriptions.planOf(rules.get(i)) instanceof RulePlan.On<?> on) {
                addRules(context.isIn(on.scenario()) ? on.rules() : List.of(), content);
            } else {
                addRule(describe(rules.get(i)), content);
            }
        }
    }

    /** Whether the schema could not express the rule even if it were constant, as for {@code when} and {@code custom}. */
    private boolean isNeverPublished(Rule<?> rule) {
        return !(Descriptions.planOf(rule) instanceof RulePlan.On<?>)
                && describe(rule).equals(Descriptions.UNKNOWN);
    }

    /** A scenario is described as a whole, and not by its rules. */
    private Check.Description describe(Rule<?> rule) {
        return Descriptions.planOf(rule) instanceof RulePlan.On<?>
                ? Descriptions.UNKNOWN
                : Descriptions.of(List.of(), List.of(rule), context).get(0);
    }

    private static String onField(Check.Description rule) {
        return rule.params().containsKey("name") ? " on " + rule.params().get("name") : "";
    }

    private void addRule(Check.Description rule, SymbolicValue checks) {
        List<SymbolicValue> terms = checks.elements(rule.parts().size());
        List<Check.Description> certain = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            Check.Description check = rule.parts().get(i);
            SymbolicValue term = terms.get(i);
            if (term.isConstant()) {
                certain.add(term.isSelfContained() ? check : withoutLiveValues(check, rule));
            } else if (!check.equals(Descriptions.UNKNOWN)) {
                omit(nameOf(check, rule), "rules() " + term.whyItVaries());
            }
        }
        descriptions.add(new Check.Description(rule.name(), rule.params(), certain));
    }

    private static String nameOf(Check.Description check, Check.Description rule) {
        return "the check \"" + check.name() + "\"" + onField(rule);
    }

    /** A check that was built once can still look into a set that the application goes on changing. */
    private Check.Description withoutLiveValues(Check.Description check, Check.Description rule) {
        if (check.params().containsKey(MemberCheck.MUTABLE)
                || check.params().values().stream()
                        .anyMatch(value -> value instanceof Number && !Immutables.isValue(value))) {
            omit(nameOf(check, rule), "it holds a collection or a number that can change");
            return Descriptions.UNKNOWN;
        }
        return new Check.Description(
                check.name(),
                check.params(),
                check.parts().stream()
                        .map(part -> withoutLiveValues(part, rule))
                        .toList());
    }
}
