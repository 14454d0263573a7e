package dev.validr.internal.engine.verify;

import dev.validr.internal.engine.walk.ClassModel;
import dev.validr.internal.reflect.BlankInstances;
import dev.validr.internal.reflect.ConstructorCopier;
import dev.validr.internal.reflect.Property;
import dev.validr.internal.reflect.Reflection;
import dev.validr.internal.reflect.Wrapper;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether the condition of a {@code when} needs a field, by trying it on made-up instances. A predicate does not
 * name the fields that it reads. One that has captured anything is not tried, since that may be a service.
 */
final class ConditionProbe {
    private final ClassModel model;

    ConditionProbe(ClassModel model) {
        this.model = model;
    }

    /** Whether the condition throws if a field is null, but not if it has a value. */
    boolean throwsWithout(Property field, Predicate<?> condition) {
        if (condition.getClass().getDeclaredFields().length > 0 || isNeverNull(field)) {
            return false;
        }
        // An && or an || may hide the field behind either value of a flag.
        for (boolean flags : new boolean[] {true, false}) {
            if (!throwsOn(instance(null, flags), condition) && throwsOn(instance(field, flags), condition)) {
                return true;
            }
        }
        return false;
    }

    private boolean isNeverNull(Property field) {
        Class<?> type = field.field().getType();
        return type.isPrimitive()
                || Wrapper.isWrapper(type)
                || Stream.of("NotNull", "NotBlank", "NotEmpty")
                        .anyMatch(name -> field.hasAnnotation("jakarta.validation.constraints." + name))
                // Only a constructor tells whether Kotlin lets a property be null.
                || (!model.layout.isCopied() && Reflection.annotation(model.type, "kotlin.Metadata") != null);
    }

    /** Null if the class refuses these values. */
    private @Nullable Object instance(@Nullable Property missing, boolean flags) {
        List<Property> properties = model.layout.properties();
        @Nullable Object[] values = new Object[properties.size()];
        for (Property property : properties) {
            values[property.index()] =
                    property == missing ? null : Samples.any(property.field().getType(), flags);
        }
        try {
            ConstructorCopier creator = model.layout.creator();
            if (creator != null) {
                return creator.create(values);
            }
            Object bean = BlankInstances.of(model.type);
            for (Property property : properties) {
                if ((property == missing || values[property.index()] != null)
                        && !java.lang.reflect.Modifier.isFinal(property.field().getModifiers())) {
                    property.set(bean, values[property.index()]);
                }
            }
            return bean;
        } catch (RuntimeException refused) {
            return null;
        }
    }

    @SuppressWarnings({"unchecked", "ReturnValueIgnored"}) // The condition is for this class. Only an exception counts.
    private static boolean throwsOn(@Nullable Object instance, Predicate<?> condition) {
        try {
            if (instance != null) {
                ((Predicate<Object>) condition).test(instance);
            }
            return false;
        } catch (RuntimeException e) {
            return e instanceof NullPointerException;
        }
    }
}
