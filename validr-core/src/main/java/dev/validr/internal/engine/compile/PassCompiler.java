package dev.validr.internal.engine.compile;

import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.internal.engine.interpreter.Draft;
import dev.validr.internal.engine.walk.ClassModel;
import dev.validr.internal.engine.walk.CompiledPass;
import dev.validr.internal.plan.Lists;
import dev.validr.internal.plan.Proof;
import dev.validr.internal.reflect.Copier;
import dev.validr.internal.reflect.Reach;
import dev.validr.internal.reflect.Reflection;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Compiles one pass over one class: a tree of method handles for its lists, and one for its nested fields. */
public final class PassCompiler implements CompiledPass.Factory {
    private static final System.Logger LOG = System.getLogger("dev.validr.compile");

    /**
     * The constants of one copy of {@link PassTemplate}. The JIT trusts the fields of a record not to change.
     *
     * @param lists {@code (payload, walk, holder, step, index) -> draft}, which is null if nothing has changed
     * @param fields {@code (payload, walk, place) -> draft}, likewise
     */
    record Constants(
            ClassModel model,
            Class<?> type,
            boolean hasLists,
            boolean hasFields,
            boolean mayHoldItself,
            MethodHandle lists,
            MethodHandle fields) {}

    @Override
    public CompiledPass compile(ClassModel model, Object instance, boolean checking) {
        Copier copier = checking ? model.layout.creator() : RecordCopier.of(model.layout, model.type);
        ModifierNodes drafts = new ModifierNodes(model.layout, copier);
        return load(new Constants(
                model,
                model.type,
                model.hasLists,
                model.nested.length > 0,
                Arrays.stream(model.nested)
                        .anyMatch(field -> Reach.couldHold(field.type(), held -> held.isAssignableFrom(model.type))),
                checking ? rules(model, instance) : modifiers(model, instance, drafts),
                FieldLink.all(model, drafts)));
    }

    private static MethodHandle modifiers(ClassModel model, Object instance, ModifierNodes compiler) {
        List<MethodHandle> nodes = new ArrayList<>();
        if (model.hasOwnLists) {
            List<? extends Modifier<?>> own = constant(model.type, "modifiers", ((Validation<?>) instance)::modifiers);
            nodes.add(own == null ? compiler.askedEachTime() : compiler.all(own));
        }
        for (Lists<?> validator : model.validators) {
            nodes.add(compiler.all(validator.modifiers()));
        }
        return Handles.start(Handles.inTurn(Handles.pass(Draft.class), nodes));
    }

    private static MethodHandle rules(ClassModel model, Object instance) {
        List<MethodHandle> nodes = new ArrayList<>();
        if (model.hasOwnLists) {
            RuleNodes compiler = new RuleNodes(model.type, false);
            List<? extends Rule<?>> own = constant(model.type, "rules", ((Validation<?>) instance)::rules);
            nodes.add(own == null ? compiler.askedEachTime() : compiler.all(own));
        }
        for (Lists<?> validator : model.validators) {
            nodes.add(new RuleNodes(model.type, true).all(validator.rules()));
        }
        MethodHandle rules = MethodHandles.dropReturn(Handles.start(Handles.inTurn(RuleNodes.PASS, nodes)));
        return rules.asType(rules.type().changeReturnType(Draft.class)); // Returns null.
    }

    /** One of a class's own lists, or null unless its code proves that it is the same for every instance. */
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

    /** Defines a hidden class, which is unloaded with the last use of it. */
    private static CompiledPass load(Constants constants) {
        try (InputStream template = PassCompiler.class.getResourceAsStream("PassTemplate.class")) {
            return (CompiledPass) MethodHandles.lookup()
                    .defineHiddenClassWithClassData(
                            Objects.requireNonNull(template).readAllBytes(), constants, true)
                    .lookupClass()
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ReflectiveOperationException e) {
            throw Reflection.unwrap(e);
        }
    }
}
