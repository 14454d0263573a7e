package dev.validr.internal.reflect;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The constructor through which a record, a Kotlin data class or a Kotlin value class is copied. */
public final class ConstructorCopier implements Copier {
    private final Class<?> type;
    private final List<Property> properties;
    private final Constructor<?> constructor;
    private final @Nullable ValueClass valueClass;

    private ConstructorCopier(Class<?> type, List<Property> properties, Constructor<?> constructor) {
        this.type = type;
        this.properties = properties;
        this.constructor = constructor;
        this.valueClass = ValueClass.of(type);
    }

    /** Null for a class that is changed in place. */
    static @Nullable ConstructorCopier of(Class<?> type, List<Property> properties) {
        Class<?>[] components = null;
        if (type.isRecord()) {
            RecordComponent[] declared = type.getRecordComponents();
            components = new Class<?>[declared.length];
            for (int i = 0; i < declared.length; i++) {
                components[i] = declared[i].getType();
            }
        } else if (Reflection.annotation(type, "kotlin.Metadata") != null) {
            boolean data = Arrays.stream(type.getDeclaredMethods())
                    .anyMatch(method -> method.getName().startsWith("component1"));
            for (Method method : type.getDeclaredMethods()) {
                if (method.getName().matches(data ? "copy(-[^$]*)?" : "box-impl") && method.getReturnType() == type) {
                    components = method.getParameterTypes();
                }
            }
        }
        try {
            Constructor<?> constructor = components == null ? null : type.getDeclaredConstructor(components);
            return constructor != null && constructor.trySetAccessible()
                    ? new ConstructorCopier(type, properties, constructor)
                    : null;
        } catch (NoSuchMethodException e) {
            return null;
        }
    }

    public Constructor<?> constructor() {
        return constructor;
    }

    @Override
    public @Nullable Object[] values(Object original) {
        return ClassLayout.of(type).values(original);
    }

    /**
     * A copy with these values, one for each property. The constructor may change them, as when it derives one from
     * another, but running it again on its own results must change nothing.
     */
    @Override
    public Object copy(Object original, @Nullable Object[] values) {
        return verified(original, values, create(values));
    }

    /** The copy, if what its constructor did to the values is harmless. */
    public Object verified(Object original, @Nullable Object[] values, Object copy) {
        if (firstChanged(values, copy) != null) {
            requireRepeatable(original);
        }
        return copy;
    }

    /** Throws unless the constructor leaves the values of an instance as they are. */
    public void requireRepeatable(Object made) {
        @Nullable Object[] values = values(made);
        Property changed;
        try {
            changed = firstChanged(values, create(values));
        } catch (CleaningException e) {
            changed = properties.get(0);
        }
        if (changed != null) {
            throw new DeclarationException(
                    type.getName() + " cannot be cleaned, because its constructor would change \"" + changed.name()
                            + "\" a second time: move that conversion into a static @JsonCreator or an accessor, or clean the"
                            + " values in the constructor instead of in modifiers()");
        }
    }

    private @Nullable Property firstChanged(@Nullable Object[] values, Object copy) {
        for (int i = 0; i < values.length; i++) {
            if (!DeepComparison.alike(values[i], properties.get(i).read(copy)) && isParameter(i)) {
                return properties.get(i);
            }
        }
        return null;
    }

    // A data class can inherit fields and declare more in its body.
    private boolean isParameter(int index) {
        int from = inherited();
        return index >= from && index < from + constructor.getParameterCount();
    }

    private int inherited() {
        return constructor.getParameterCount() == properties.size()
                ? 0
                : ClassLayout.fields(type.getSuperclass()).size();
    }

    /** A new instance with these values, one for each property. The constructor derives the other final fields. */
    public Object create(@Nullable Object[] values) {
        int from = inherited();
        @Nullable Object[] arguments = new Object[constructor.getParameterCount()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = properties.get(from + i).stored(values[from + i]);
        }
        try {
            Object made = valueClass == null
                    ? constructor.newInstance(arguments)
                    : constructor.newInstance(valueClass.constructor().invoke(null, arguments));
            for (int i = 0; values.length > arguments.length && i < values.length; i++) {
                if (!isParameter(i)
                        && !java.lang.reflect.Modifier.isFinal(
                                properties.get(i).field().getModifiers())) {
                    properties.get(i).set(made, values[i]);
                }
            }
            return made;
        } catch (ReflectiveOperationException e) {
            throw CleaningException.of(null, e);
        } catch (IllegalArgumentException e) {
            for (Property property : properties) {
                if (!Property.takes(property.field().getType(), property.stored(values[property.index()]))) {
                    throw property.misfit(type, values[property.index()]);
                }
            }
            throw e;
        }
    }
}
