package dev.validr.internal.engine.walk;

import dev.validr.internal.plan.RefinedTypes;
import dev.validr.internal.plan.ValidatorLists;
import dev.validr.internal.reflect.ClassCache;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** An engine's models of classes. Each is built once. */
public final class ClassModels {
    /** These are stored with their classes, so that the default engine keeps no class loader alive. */
    private static final ClassCache<ClassModel> WITHOUT_VALIDATORS = new ClassCache<>() {
        @Override
        protected ClassModel learn(Class<?> type) {
            return new ClassModel(type, List.of());
        }
    };

    private final List<ValidatorLists<?>> validators;
    private final @Nullable ConcurrentHashMap<Class<?>, ClassModel> known;

    public ClassModels(List<ValidatorLists<?>> validators) {
        this.validators = List.copyOf(validators);
        this.known = validators.isEmpty() ? null : new ConcurrentHashMap<>();
    }

    public ClassModel of(Class<?> type) {
        if (known == null) {
            return WITHOUT_VALIDATORS.get(type);
        }
        ClassModel model = known.get(type);
        return model != null ? model : known.computeIfAbsent(type, key -> new ClassModel(key, validators));
    }

    /** Whether the instances of a class have nothing to clean or check. */
    public boolean isInert(Class<?> type) {
        return of(type).isInert;
    }

    public List<ValidatorLists<?>> validatorsOf(Class<?> type) {
        return List.of(of(type).validators);
    }

    /** Whether a value that is declared as this type has rules or modifiers, or has a known subtype that does. */
    public boolean hasLists(Class<?> type) {
        return ClassModel.hasLists(type, validators);
    }

    /** Whether a value that is declared as this type has rules or modifiers, or validates itself. */
    public boolean isChecked(Class<?> type) {
        return hasLists(type) || RefinedTypes.isRefined(type);
    }
}
