package dev.validr.internal.engine;

import dev.validr.Getter;
import dev.validr.Modifier;
import dev.validr.Validation;
import dev.validr.internal.Access;
import dev.validr.internal.engine.walk.ClassModel;
import dev.validr.internal.plan.NamedGetter;
import dev.validr.internal.plan.Proof;
import dev.validr.internal.reflect.BlankInstances;
import dev.validr.internal.reflect.Causes;
import dev.validr.internal.reflect.ClassFile;
import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.ConstructorCopier;
import dev.validr.internal.reflect.DeclarationException;
import dev.validr.internal.reflect.ReachableTypes;
import dev.validr.internal.reflect.Reflection;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds mistakes in the declarations of payloads before any request does. Each class is looked at once. */
public final class DeclarationVerifier {
    private static final Map<Class<?>, Object> SAMPLES = Map.of(
            String.class, "a1", Integer.class, 2, Long.class, 2L, Double.class, 2.0, BigDecimal.class, BigDecimal.TEN);

    private final Engine engine;
    private final Set<Class<?>> seen = new HashSet<>();
    private final Set<String> mistakes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    public DeclarationVerifier(Engine engine) {
        this.engine = engine;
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

    /** What is likely to be an oversight. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    public void throwMistakes() {
        if (!mistakes.isEmpty()) {
            throw new IllegalStateException("validr has found bad use:\n- " + String.join("\n- ", mistakes));
        }
    }

    private void lookAt(Class<?> type) {
        ClassModel model;
        try {
            model = engine.shapes().of(type);
        } catch (IllegalStateException closedModule) {
            throw new DeclarationException(String.valueOf(closedModule.getMessage()));
        }
        List<Modifier<?>> modifiers = new ArrayList<>();
        if (model.hasOwnLists) {
            for (String list : List.of("modifiers", "rules")) {
                warnOfOverride(type, list);
            }
            attempt(() -> modifiers.addAll(((Validation<?>) BlankInstances.of(type)).modifiers()));
            attempt(() -> buildRules(type));
        }
        Arrays.stream(model.validators).forEach(validator -> modifiers.addAll(validator.modifiers()));
        for (Modifier<?> modifier : modifiers) {
            Getter<?, ?> getter = Access.TO.plan(modifier).getter();
            if (getter != null) {
                attempt(() -> model.layout.writableProperty(NamedGetter.name(getter)));
            }
        }
        ConstructorCopier creator = model.layout.creator();
        if (creator != null
                && modifiers.stream()
                        .anyMatch(modifier -> Access.TO.plan(modifier).getter() != null)) {
            creator.requireRepeatable(creator.create(model.layout.properties().stream()
                    .map(property -> sample(property.field().getType()))
                    .toArray()));
        }
    }

    private static void buildRules(Class<?> type) {
        try {
            Objects.requireNonNull(((Validation<?>) BlankInstances.of(type)).rules());
        } catch (DeclarationException e) {
            throw e;
        } catch (IllegalArgumentException e) {
            throw Proof.beforeCall(type, "rules").doubt() == null
                    ? new DeclarationException("The rules of " + type.getName() + ": " + e.getMessage())
                    : e;
        }
    }

    private static @Nullable Object sample(Class<?> type) {
        return SAMPLES.getOrDefault(Reflection.boxed(type), ClassLayout.zero(type));
    }

    private void warnOfOverride(Class<?> type, String list) {
        Class<?> own = declarer(type, list);
        Class<?> parent = own == null ? null : declarer(own.getSuperclass(), list);
        ClassFile file =
                own == null || parent == null ? null : ClassFile.of(own).orElse(null);
        if (own != null && parent != null && file != null && !file.callsOther(list, own)) {
            warnings.add(own.getName() + " overrides " + list + "() and leaves out those of " + parent.getName()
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
