package dev.validr.internal.engine.walk;

import dev.validr.Validation;
import dev.validr.ValidationResult;
import dev.validr.internal.engine.container.Container;
import dev.validr.internal.plan.ValidatorLists;
import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.Persistence;
import dev.validr.internal.reflect.Property;
import dev.validr.internal.reflect.ReachableTypes;
import dev.validr.internal.reflect.Reflection;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the engine does with the instances of one class. */
public final class ClassModel {
    public final Class<?> type;
    public final ClassLayout layout;

    /** Whether the class implements {@link Validation}. */
    public final boolean hasOwnLists;

    /** The rules and modifiers of the registered validators that apply to the class. */
    public final ValidatorLists<?>[] validators;

    public final boolean hasLists;

    /** The fields that can hold something with lists. */
    public final Property[] nested;

    /** Whether it is an entity or a lazy collection, whose instances may be stored data. */
    public final boolean isPersistent;

    /** Null unless the class is a collection, a map, a wrapper or the like. */
    final @Nullable Container container;

    final boolean isResult;

    /** Whether an instance can lead to other values, and so be part of a cycle. */
    final boolean holdsOthers;

    /** Whether there is nothing to do: no lists, and no way to a value that has any. */
    final boolean isInert;

    // Null until the class is hot. Compiled code is immutable, so a thread that misses it only interprets once more.
    private @Nullable CompiledPass compiledCleaning;
    private @Nullable CompiledPass compiledChecking;

    /** Negative once the class has gone to the compiler. A race loses a count, or at worst compiles twice. */
    private int visits;

    /** This runs before a JVM's first result, when each lambda costs a millisecond to link. So it uses loops. */
    ClassModel(Class<?> type, List<ValidatorLists<?>> registered) {
        Predicate<Class<?>> target = candidate -> hasLists(candidate, registered);
        this.type = type;
        this.container = Container.of(type);
        this.isResult = ValidationResult.class.isAssignableFrom(type);
        boolean proxy = Persistence.isProxy(type); // The entity behind it has the lists.
        this.isPersistent = !proxy && (Persistence.isEntity(type) || Persistence.isManaged(type));
        this.hasOwnLists = !proxy && Validation.class.isAssignableFrom(type);
        List<ValidatorLists<?>> own = new ArrayList<>();
        for (ValidatorLists<?> validator : registered) {
            if (!proxy && validator.type().isAssignableFrom(type)) {
                own.add(validator);
            }
        }
        this.validators = own.toArray(new ValidatorLists<?>[0]);
        this.hasLists = hasOwnLists || validators.length > 0;
        this.layout = ClassLayout.of(type);
        boolean entered = !ReachableTypes.isOpaque(type)
                && !isResult
                && (container == null || hasOwnLists || extendsJdkContainer(type));
        this.nested = entered ? nestedFields(layout, hasOwnLists, target) : new Property[0];
        this.holdsOthers = nested.length > 0 || container != null || isResult;
        this.isInert = !hasLists && !holdsOthers;
    }

    /** Its superclass stores the elements, so its own fields hold something else. Another container's fields are its storage. */
    private static boolean extendsJdkContainer(Class<?> type) {
        Class<?> parent = type;
        while (parent != null && !Reflection.isJdk(parent)) {
            parent = parent.getSuperclass();
        }
        return parent != null
                && ReachableTypes.isLibraryContainer(parent)
                && !Modifier.isAbstract(parent.getModifiers());
    }

    private static Property[] nestedFields(ClassLayout layout, boolean hasOwnLists, Predicate<Class<?>> target) {
        if (layout.hasClosedFields()) {
            layout.requireOpen(
                    held -> hasOwnLists ? ReachableTypes.couldHold(held, target) : ReachableTypes.names(held, target));
        }
        List<Property> nested = new ArrayList<>();
        for (Property property : layout.properties()) {
            if (ReachableTypes.isEntered(property.field()) && ReachableTypes.couldHold(property.type(), target)) {
                nested.add(property);
            }
        }
        return nested.toArray(new Property[0]);
    }

    /** Whether a value that is declared as this type has rules or modifiers, or has a known subtype that does. */
    static boolean hasLists(Class<?> type, List<ValidatorLists<?>> registered) {
        for (ValidatorLists<?> validator : registered) {
            if (validator.type().isAssignableFrom(type)
                    || (type != Object.class && type.isAssignableFrom(validator.type()))) {
                return true;
            }
        }
        return Validation.class.isAssignableFrom(type) || ValidationResult.class.isAssignableFrom(type);
    }

    /** Null until the class has been compiled. A container never is. */
    public @Nullable CompiledPass compiled(boolean checking) {
        return checking ? compiledChecking : compiledCleaning;
    }

    void setCompiled(CompiledPass cleaning, CompiledPass checking) {
        compiledCleaning = cleaning;
        compiledChecking = checking;
    }

    /** Counts a visit to an instance, and has the class compiled at the threshold. */
    void countVisit(Object instance, int threshold) {
        if (visits >= 0 && container == null && visits++ >= threshold) {
            visits = Integer.MIN_VALUE;
            if (!CompileTrigger.submit(() -> CompileTrigger.compile(this, instance), threshold)) {
                visits = 0;
            }
        }
    }
}
