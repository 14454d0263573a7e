package dev.validr.internal.engine.compile;

import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.internal.engine.walk.ClassModel;
import dev.validr.internal.engine.walk.CompiledPass;
import dev.validr.internal.plan.Proof;
import dev.validr.internal.plan.RulePlan;
import dev.validr.internal.plan.ValidatorLists;
import dev.validr.internal.reflect.ReachableTypes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Compiles one pass over one class: its rules or modifiers, and the visits to its nested fields. See {@link Templates}
 * for how.
 */
public final class PassCompiler implements CompiledPass.Factory {
    private static final System.Logger LOG = System.getLogger("dev.validr.compile");
    private static final Operation NOTHING = (state, payload, walk, holder, step, index) -> state;

    @Override
    public CompiledPass compile(ClassModel model, Object instance, boolean checking) {
        ModifierCompiler modifiers = new ModifierCompiler(
                model.layout, checking ? model.layout.creator() : RecordCopier.of(model.layout, model.type));
        List<Operation> fields = Arrays.stream(model.nested)
                .map(field -> Templates.copy(
                        NestedFieldTemplate.class,
                        Operation.class,
                        new NestedFieldTemplate.Constants(
                                modifiers, field, field.getter(), new FieldLink(model.type, field).invoker())))
                .toList();
        boolean mayHoldItself = Arrays.stream(model.nested)
                .anyMatch(field -> ReachableTypes.couldHold(field.type(), held -> held.isAssignableFrom(model.type)));
        return Templates.copy(
                PassTemplate.class,
                CompiledPass.class,
                new PassTemplate.Constants(
                        model,
                        model.type,
                        model.hasLists,
                        mayHoldItself,
                        checking ? rules(model, instance) : modifiers(model, instance, modifiers),
                        fields.isEmpty() ? null : inTurn(fields)));
    }

    private static Operation modifiers(ClassModel model, Object instance, ModifierCompiler compiler) {
        List<Operation> lists = new ArrayList<>();
        if (model.hasOwnLists) {
            List<? extends Modifier<?>> own = constant(model.type, "modifiers", ((Validation<?>) instance)::modifiers);
            lists.add(own == null ? compiler.askEachTime() : compiler.compile(own));
        }
        for (ValidatorLists<?> validator : model.validators) {
            lists.add(compiler.compile(validator.modifiers()));
        }
        return inTurn(lists);
    }

    private static Operation rules(ClassModel model, Object instance) {
        List<Operation> lists = new ArrayList<>();
        if (model.hasOwnLists) {
            List<? extends Rule<?>> own = constant(model.type, "rules", ((Validation<?>) instance)::rules);
            lists.add(own == null ? RuleCompiler.ASK_EACH_TIME : new RuleCompiler(model.type, false).compile(own));
        }
        for (ValidatorLists<?> validator : model.validators) {
            lists.add(new RuleCompiler(model.type, true).compile(validator.rules()));
        }
        return inTurn(lists);
    }

    /** The result of rules() or modifiers(), or null unless its code proves that it is the same for every instance. */
    private static <L> @Nullable L constant(Class<?> type, String name, Supplier<L> method) {
        String early = Proof.beforeCall(type, name).doubt();
        L list = early == null ? method.get() : null;
        // The full proof reads static fields, which is safe only once the method has initialised their classes.
        String doubt = early == null ? Proof.of(type, name).doubt() : early;
        LOG.log(
                System.Logger.Level.DEBUG,
                () -> type.getName() + "." + name + "() is "
                        + (doubt == null ? "compiled" : "not compiled: it " + doubt));
        return doubt == null ? list : null;
    }

    /** Operations as one. They form a balanced tree, since the JIT inlines only to a certain depth. */
    static Operation inTurn(List<Operation> operations) {
        int count = operations.size();
        if (count <= 1) {
            return count == 0 ? NOTHING : operations.get(0);
        } else if (count > 4) {
            List<Operation> groups = new ArrayList<>();
            for (int from = 0; from < count; from += 4) {
                groups.add(inTurn(operations.subList(from, Math.min(from + 4, count))));
            }
            return inTurn(groups);
        }
        return Templates.copy(
                SequenceTemplate.class,
                Operation.class,
                new SequenceTemplate.Constants(
                        operations.get(0),
                        operations.get(1),
                        count > 2 ? operations.get(2) : null,
                        count > 3 ? operations.get(3) : null));
    }

    /** An operation that runs only if the payload meets a condition, or else only in a scenario. */
    static Operation onlyIf(RulePlan.@Nullable When<Object> when, @Nullable Class<?> scenario, Operation body) {
        return Templates.copy(
                ConditionTemplate.class, Operation.class, new ConditionTemplate.Constants(when, scenario, body));
    }
}
