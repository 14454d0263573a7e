package dev.validr.internal.engine.verify;

import dev.validr.Check;
import dev.validr.Getter;
import dev.validr.internal.Access;
import dev.validr.internal.checks.CompositeChecks;
import dev.validr.internal.engine.walk.ClassModel;
import dev.validr.internal.plan.InsideGetter;
import dev.validr.internal.plan.ModifierPlan;
import dev.validr.internal.plan.NamedGetter;
import dev.validr.internal.plan.RulePlan;
import dev.validr.internal.reflect.Property;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Looks through the rules and modifiers of one class for entries that compile, but cannot do what they seem to. */
final class ListReview {
    /** A param of a check's description. It holds a sentence on why the check can never work, and what to do. */
    private static final String MISTAKE = "mistake";

    final Set<Class<?>> givenTypes = new LinkedHashSet<>();

    /** The fields that fail if they are null, whatever the other fields and the context are. */
    final Set<String> required = new LinkedHashSet<>();

    /** The fields that always get a default. */
    final Set<String> defaulted = new HashSet<>();

    private final ClassModel model;
    private final Consumer<String> defects;
    private final Consumer<String> warnings;
    private final List<RulePlan.When<?>> conditions = new ArrayList<>();
    private boolean transforms;

    ListReview(ClassModel model, Consumer<String> defects, Consumer<String> warnings) {
        this.model = model;
        this.defects = defects;
        this.warnings = warnings;
    }

    void lookAt(ModifierPlan<?> modifier, boolean always) {
        transforms |= modifier instanceof ModifierPlan.Transform;
        if (modifier instanceof ModifierPlan.On<?> on) {
            on.modifiers().forEach(inner -> lookAt(Access.TO.plan(inner), false));
        } else if (modifier instanceof ModifierPlan.Default<?, ?> filler) {
            String name = NamedGetter.name(filler.getter());
            if (always) {
                defaulted.add(name);
            }
            Property property = model.layout.property(name);
            if (property != null && !(filler.getter() instanceof InsideGetter) && !property.canWrite(filler.value())) {
                defects.accept(at(filler.getter()) + " cannot hold its default value, which is of the type "
                        + filler.value().getClass().getSimpleName() + ": " + property.adviceFor(filler.value()));
            }
        }
    }

    void lookAt(RulePlan<?> rule, boolean always) {
        if (rule instanceof RulePlan.Field<?, ?> field) {
            Type type = FieldTypes.of(model.type, field.getter());
            if (field.last() instanceof CompositeChecks.All<?> all
                    && all.parts().isEmpty()) {
                warnings.accept(at(field.getter())
                        + " has a field(...) rule without checks, so nothing is checked: add a check, such as"
                        + " required()");
            }
            for (Check<?> check : Arrays.asList(field.first(), field.last())) {
                if (check != null) {
                    lookAt(check.describe(), field.getter(), type, always);
                }
            }
        } else if (rule instanceof RulePlan.Pair<?> pair) {
            Class<?> one = FieldTypes.content(FieldTypes.of(model.type, pair.getter()));
            Class<?> other = FieldTypes.content(FieldTypes.of(model.type, pair.other()));
            if (!FieldTypes.canBeEqual(one, other)) {
                warnings.accept(at(pair.getter()) + " is of the type " + one.getSimpleName() + ", so it never equals \""
                        + NamedGetter.name(pair.other()) + "\", which is of the type " + other.getSimpleName()
                        + ": declare both fields with the same type");
            }
        } else if (rule instanceof RulePlan.Required<?> dependent) {
            Type type = FieldTypes.of(model.type, dependent.other());
            compare("requiredIf or requiredUnless", dependent.values(), dependent.other(), type);
        } else if (rule instanceof RulePlan.Relabeled<?> relabeled) {
            lookAt(relabeled.rule(), always);
        } else if (rule instanceof RulePlan.LogOnly<?> logOnly) {
            logOnly.rules().forEach(inner -> lookAt(Access.TO.plan(inner), false));
        } else if (rule instanceof RulePlan.Given<?, ?> given) {
            givenTypes.add(given.type());
        } else if (rule instanceof RulePlan.On<?> on) {
            on.rules().forEach(inner -> lookAt(Access.TO.plan(inner), false));
        } else if (rule instanceof RulePlan.When<?> when) {
            // The conditions inside it may rely on its own.
            int known = conditions.size();
            when.rules().forEach(inner -> lookAt(Access.TO.plan(inner), false));
            conditions.subList(known, conditions.size()).clear();
            conditions.add(when);
        }
    }

    private void lookAt(Check.Description check, Getter<?, ?> field, Type type, boolean always) {
        String name = check.name();
        if (always && Set.of("required", "not_null", "accepted").contains(name)) {
            required.add(NamedGetter.name(field));
        }
        if (check.params().get(MISTAKE) instanceof String mistake) {
            defects.accept(at(field) + ": " + mistake);
        }
        if ((name.equals("in") || name.equals("not_in")) && check.params().get("values") instanceof List<?> values) {
            compare(name.equals("in") ? "oneOf" : "notOneOf", values, field, type);
        }
        Type inner = switch (name) {
            case "all_of", "any_of", "xor", "not", "if_present", "elements" -> type;
            case "for_all" -> FieldTypes.element(type);
            default -> Object.class;
        };
        check.parts().forEach(part -> lookAt(part, field, inner, always && name.equals("all_of")));
    }

    /** Reports values that no value of a field's type can equal. */
    private void compare(String declaration, List<?> values, Getter<?, ?> field, Type declared) {
        Class<?> type = FieldTypes.content(declared);
        List<?> misfits = values.stream()
                .filter(value -> !FieldTypes.canEqual(type, value))
                .toList();
        if (misfits.isEmpty()) {
            return;
        }
        Object first = misfits.get(0);
        String example = "";
        if (first instanceof String text) {
            example = type.isEnum()
                    ? ", such as " + type.getSimpleName() + "." + text
                    : type == Currency.class ? ", such as Currency.getInstance(\"" + text + "\")" : "";
        }
        (misfits.size() == values.size() ? defects : warnings)
                .accept(at(field) + " is of the type " + type.getSimpleName() + ", so it never equals the "
                        + first.getClass().getSimpleName() + " that " + declaration
                        + " compares it with: use values of the type "
                        + type.getSimpleName() + example);
    }

    /** Warns of each {@code when} that throws for a field that a request may leave out. Call it last. */
    void tryConditions() {
        if (transforms || conditions.isEmpty()) {
            return; // A transform may fill any field.
        }
        ConditionProbe probe = new ConditionProbe(model);
        for (Property field : model.layout.properties()) {
            if (!required.contains(field.name())
                    && !defaulted.contains(field.name())
                    && conditions.stream().anyMatch(when -> probe.throwsWithout(field, when.condition()))) {
                warnings.accept(model.type.getName() + "." + field.name()
                        + " may be null, and the condition of a when(...) then throws a NullPointerException: use"
                        + " requiredIf(...) or using(...), test for null, or give the field required() or a default");
            }
        }
    }

    private String at(Getter<?, ?> field) {
        return model.type.getName() + "." + NamedGetter.name(field);
    }
}
