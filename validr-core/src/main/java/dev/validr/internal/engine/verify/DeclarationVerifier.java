package dev.validr.internal.engine.verify;

import dev.validr.Getter;
import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.internal.Access;
import dev.validr.internal.engine.interpreter.TextTrimmer;
import dev.validr.internal.engine.walk.ClassModel;
import dev.validr.internal.engine.walk.ClassModels;
import dev.validr.internal.plan.ModifierPlan;
import dev.validr.internal.plan.NamedGetter;
import dev.validr.internal.plan.Proof;
import dev.validr.internal.plan.ValidatorLists;
import dev.validr.internal.reflect.BlankInstances;
import dev.validr.internal.reflect.Causes;
import dev.validr.internal.reflect.ClassFile;
import dev.validr.internal.reflect.ConstructorCopier;
import dev.validr.internal.reflect.DeclarationException;
import dev.validr.internal.reflect.ReachableTypes;
import dev.validr.internal.reflect.Reflection;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds mistakes in the declarations of payloads before any request does. Each class is looked at once. */
public final class DeclarationVerifier {
    private final ClassModels models;
    private final Set<Class<?>> seen = new HashSet<>();
    private final Set<String> mistakes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Declarations that can never work, but with which an application has always been able to start. */
    private final Set<String> defects = new LinkedHashSet<>();

    private final Map<Class<?>, Set<Class<?>>> givenTypes = new LinkedHashMap<>();
    private final Map<Class<?>, List<String>> requiredFields = new HashMap<>();

    public DeclarationVerifier(ClassModels models) {
        this.models = models;
    }

    /** Looks at a type and all that it can hold, given the subtypes that a mapper knows for a class. */
    public void lookAt(Type payload, Function<Class<?>, List<Class<?>>> mapped) {
        for (Class<?> type : ReachableTypes.classes(payload, mapped)) {
            if (seen.add(type)
                    && !ReachableTypes.isOpaque(type)
                    && !java.lang.reflect.Modifier.isAbstract(type.getModifiers())) {
                attempt(() -> lookAt(type));
            }
        }
    }

    public Set<Class<?>> classes() {
        return seen.stream().filter(type -> !ReachableTypes.isOpaque(type)).collect(Collectors.toSet());
    }

    public void addMistake(String mistake) {
        mistakes.add(mistake);
    }

    /** What is certain to fail. */
    public List<String> mistakes() {
        return List.copyOf(mistakes);
    }

    /** What is likely to be an oversight, and what is wrong but must not stop an application. */
    public List<String> warnings() {
        return Stream.concat(defects.stream(), warnings.stream()).toList();
    }

    /** Each type that a {@code given} rule asks for, with the classes that have such a rule. */
    public Map<Class<?>, Set<Class<?>>> givenTypes() {
        return Collections.unmodifiableMap(givenTypes);
    }

    /** The fields of a class that was looked at which a request must always send. */
    public List<String> requiredFields(Class<?> type) {
        return requiredFields.getOrDefault(type, List.of());
    }

    /** Throws for the mistakes that stop an application. */
    public void throwMistakes() {
        throwIfAny(mistakes());
    }

    /** Throws for every declaration that can never work. */
    public void throwMistakesAndDefects() {
        throwIfAny(Stream.concat(mistakes.stream(), defects.stream()).toList());
    }

    private static void throwIfAny(List<String> found) {
        if (!found.isEmpty()) {
            throw new IllegalStateException(
                    "validr found mistakes in how it is used:\n- " + String.join("\n- ", found));
        }
    }

    private void lookAt(Class<?> type) {
        ClassModel model;
        try {
            model = models.of(type);
        } catch (IllegalStateException closedModule) {
            throw new DeclarationException(String.valueOf(closedModule.getMessage()));
        }
        List<Modifier<?>> modifiers = new ArrayList<>();
        List<Rule<?>> rules = new ArrayList<>();
        if (model.hasOwnLists) {
            for (String list : List.of("modifiers", "rules")) {
                warnOfOverride(type, list);
            }
            attempt(() -> modifiers.addAll(((Validation<?>) BlankInstances.of(type)).modifiers()));
            attempt(() -> rules.addAll(buildRules(type)));
        }
        for (ValidatorLists<?> validator : model.validators) {
            modifiers.addAll(validator.modifiers());
            rules.addAll(validator.rules());
        }
        if (model.validators.length == 0) {
            attempt(() -> warnOfMisnamedLists(model));
        }
        attempt(() -> review(model, modifiers, rules));
        requireCleanable(model, modifiers);
    }

    private void review(ClassModel model, List<Modifier<?>> modifiers, List<Rule<?>> rules) {
        ListReview review = new ListReview(model, defects::add, warnings::add);
        modifiers.forEach(modifier -> review.lookAt(Access.TO.plan(modifier), true));
        rules.forEach(rule -> review.lookAt(Access.TO.plan(rule), true));
        review.givenTypes.forEach(given ->
                givenTypes.computeIfAbsent(given, key -> new LinkedHashSet<>()).add(model.type));
        requiredFields.put(
                model.type,
                review.required.stream()
                        .filter(field -> !review.defaulted.contains(field))
                        .toList());
        review.tryConditions();
    }

    private void requireCleanable(ClassModel model, List<Modifier<?>> modifiers) {
        boolean changesFields = false;
        for (Modifier<?> modifier : modifiers) {
            ModifierPlan<?> plan = Access.TO.plan(modifier);
            Getter<?, ?> getter = plan.getter();
            if (getter != null) {
                attempt(() -> model.layout.writableProperty(NamedGetter.name(getter)));
            } else if (plan instanceof ModifierPlan.TrimAll<?> all) {
                attempt(() -> TextTrimmer.exceptions(all, model.layout, model.type));
            }
            changesFields |= getter != null || plan instanceof ModifierPlan.TrimAll;
        }
        ConstructorCopier creator = model.layout.creator();
        if (creator != null && changesFields) {
            creator.requireRepeatable(creator.create(model.layout.properties().stream()
                    .map(property -> Samples.simple(property.field().getType()))
                    .toArray()));
        }
    }

    /** Looks for a method that returns a list of rules or modifiers, in a class where validr would never call it. */
    private void warnOfMisnamedLists(ClassModel model) {
        for (Class<?> at = model.type; at != null && !ReachableTypes.isOpaque(at); at = at.getSuperclass()) {
            for (Method method : at.getDeclaredMethods()) {
                String list = listReturnedBy(method);
                if (list != null && !(model.hasOwnLists && declarer(model.type, list) != null)) {
                    warnings.add(model.type.getName() + "." + method.getName() + "() is never called, so its " + list
                            + " do not run: "
                            + (model.hasOwnLists ? "" : "implement Validation<" + model.type.getSimpleName() + "> and ")
                            + "declare it as public " + list + "() with @Override");
                }
            }
        }
    }

    private static @Nullable String listReturnedBy(Method method) {
        if (!java.lang.reflect.Modifier.isStatic(method.getModifiers())
                && method.getParameterCount() == 0
                && method.getReturnType() == List.class) {
            Class<?> element = FieldTypes.raw(FieldTypes.element(method.getGenericReturnType()));
            return element == Rule.class ? "rules" : element == Modifier.class ? "modifiers" : null;
        }
        return null;
    }

    private static List<? extends Rule<?>> buildRules(Class<?> type) {
        try {
            return ((Validation<?>) BlankInstances.of(type)).rules();
        } catch (DeclarationException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw Proof.beforeCall(type, "rules").doubt() == null
                    ? new DeclarationException("Mistake in the rules of " + type.getName() + ": " + e.getMessage())
                    : e;
        }
    }

    private void warnOfOverride(Class<?> type, String list) {
        Class<?> own = declarer(type, list);
        Class<?> parent = own == null ? null : declarer(own.getSuperclass(), list);
        ClassFile file =
                own == null || parent == null ? null : ClassFile.of(own).orElse(null);
        if (own != null && parent != null && file != null && !file.callsOther(list, own)) {
            warnings.add(own.getName() + " overrides " + list + "() and omits those inherited from " + parent.getName()
                    + ": return extend(super." + list + "(), " + own.getSimpleName() + ".class, ...) to keep them");
        }
    }

    private static @Nullable Class<?> declarer(@Nullable Class<?> type, String list) {
        Method method = type == null ? null : Reflection.method(type, list);
        return method == null
                        || method.getDeclaringClass() == Validation.class
                        || java.lang.reflect.Modifier.isAbstract(method.getModifiers())
                ? null
                : method.getDeclaringClass();
    }

    private void attempt(Runnable look) {
        try {
            look.run();
        } catch (RuntimeException | LinkageError e) {
            // A list in a constant fails while its class is initialised, which wraps the exception. Any other
            // exception comes from a list that needs real data to be built, and that is no mistake.
            DeclarationException misuse = Causes.find(e, DeclarationException.class);
            if (misuse != null) {
                mistakes.add(String.valueOf(misuse.getMessage()));
            }
        }
    }
}
