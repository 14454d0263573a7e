package dev.validr.jackson.internal.patch;

import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.FieldAssignments;
import dev.validr.internal.reflect.Property;
import dev.validr.internal.reflect.Reflection;
import dev.validr.internal.reflect.Wrapper;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One property that a mapper sets, or one parameter of its creator, and the place where a bean keeps its value. */
public final class MappedProperty {
    /**
     * What Jackson says about the property.
     *
     * @param member the field, setter, creator or builder method that takes the value; a getter if it is filled in place
     * @param position its position among the creator's parameters, or -1
     * @param settable false for a parameter that no key fills
     * @param unwrapping for a {@code @JsonUnwrapped} property: what becomes of the names of its own properties
     * @param externalTypeId the key beside the property that names its subtype, if there is one
     */
    public record Definition(
            String name,
            List<String> aliases,
            @Nullable Member member,
            int position,
            Class<?> type,
            String genericType,
            boolean settable,
            boolean injected,
            boolean merging,
            boolean skipsNull,
            Predicate<Class<?>> isInView,
            @Nullable UnaryOperator<String> unwrapping,
            @Nullable String externalTypeId,
            Supplier<ValueMapping> value) {}

    /** How a class shows a property: its name in Java, the members that give its value, and whether it is written. */
    public record Accessors(
            String javaName,
            @Nullable Field field,
            @Nullable Method getter,
            boolean shown) {}

    final Definition definition;
    final String javaName;

    /** Whether the mapper writes the property, so that a client may know its value. */
    final boolean isShown;

    /** The field that holds the value, if one is known. */
    final @Nullable Property field;

    private final @Nullable Method getter;
    private volatile @Nullable ValueMapping value;

    MappedProperty(Class<?> owner, Definition definition, @Nullable Accessors accessors) {
        this.definition = definition;
        this.javaName = accessors == null ? definition.name() : accessors.javaName();
        this.isShown = accessors != null && accessors.shown();
        Method shown = accessors == null ? null : accessors.getter();
        Method getter = shown != null ? shown : Reflection.method(owner, ClassLayout.getterOf(javaName));
        this.getter = getter != null && getter.trySetAccessible() ? getter : null;
        this.field = findField(owner, accessors == null ? null : accessors.field());
    }

    private @Nullable Property findField(Class<?> owner, @Nullable Field shown) {
        ClassLayout layout = ClassLayout.of(owner);
        Member member = definition.member();
        if (member instanceof Field own && own.getDeclaringClass().isAssignableFrom(owner)) {
            return stored(layout, own.getName());
        } else if (owner.isRecord()
                && member instanceof Constructor<?> constructor
                && layout.isCopied()
                && constructor.equals(Objects.requireNonNull(layout.creator()).constructor())) {
            return layout.properties().get(definition.position());
        }
        Property found = stored(layout, shown == null ? javaName : shown.getName());
        if (found == null && getter != null) {
            found = stored(layout, FieldAssignments.givenBy(owner, getter.getName()));
        }
        if (found == null
                && member instanceof Executable code
                && code.getDeclaringClass().isAssignableFrom(owner)) {
            found = stored(layout, FieldAssignments.filledBy(code, Math.max(0, definition.position())));
        }
        return found;
    }

    private static @Nullable Property stored(ClassLayout layout, @Nullable String name) {
        Property property = name == null ? null : layout.property(name);
        return property == null || property.index() < 0 ? null : property;
    }

    String name() {
        return definition.name();
    }

    ValueMapping value() {
        ValueMapping known = value;
        if (known == null) {
            known = definition.value().get();
            value = known;
        }
        return known;
    }

    boolean isParameter() {
        return definition.position() >= 0;
    }

    boolean isSettable(@Nullable Class<?> view) {
        return definition.settable() && (view == null || definition.isInView().test(view));
    }

    /** Whether the property goes by this Java name. */
    boolean isNamed(String name) {
        return javaName.equals(name) || (field != null && field.name().equals(name));
    }

    /** The name under which rules know the property. */
    String fieldName() {
        return field == null ? javaName : field.name();
    }

    /** Whether its value can be read back in a form that the property takes. */
    boolean isReadable() {
        return (getter != null && couldGive(getter.getReturnType()))
                || (field != null
                        && couldGive(
                                field.type() instanceof Class<?> plain
                                        ? plain
                                        : field.field().getType()));
    }

    private boolean couldGive(Class<?> source) {
        Class<?> given = Reflection.boxed(source);
        Class<?> taken = Reflection.boxed(definition.type());
        return taken.isAssignableFrom(given)
                || given.isAssignableFrom(taken)
                || Wrapper.isWrapper(given)
                || Wrapper.isWrapper(taken);
    }

    /** The value as the mapper would write it: from the getter, or else from the field. Null if neither fits. */
    @Nullable
    Object read(Object bean) {
        if (getter != null && couldGive(getter.getReturnType())) {
            try {
                return fitted(Reflection.invoke(getter, bean));
            } catch (RuntimeException e) {
                if (field == null) {
                    throw e;
                }
                // A getter may refuse a state that the patch is about to repair.
            }
        }
        return readField(bean);
    }

    @Nullable
    Object readField(Object bean) {
        return field == null ? null : fitted(field.read(bean));
    }

    /** The value in the property's own type, or null if it has another. */
    @Nullable
    Object fitted(@Nullable Object given) {
        Class<?> type = Reflection.boxed(definition.type());
        if (type.isInstance(given)) {
            return given;
        } else if (Wrapper.isWrapper(type) && (given == null || !Wrapper.isWrapper(given.getClass()))) {
            return given == null ? null : Wrapper.of(type, given);
        }
        Object content = Wrapper.content(given);
        return type.isInstance(content) ? content : null;
    }

    /** Hands a value to the field or the method that takes it. Gives what a method returns. */
    @Nullable
    Object write(Object target, @Nullable Object given) {
        if (definition.member() instanceof Method method
                && method.getParameterCount() == 1
                && method.trySetAccessible()) {
            return Reflection.invoke(method, target, given);
        } else if (definition.member() instanceof Field own) {
            Objects.requireNonNull(ClassLayout.of(target.getClass()).property(own.getName()))
                    .set(target, given);
        }
        return null;
    }

    boolean hasSameTypeAs(MappedProperty other) {
        return definition.genericType().equals(other.definition.genericType());
    }

    boolean hasSetter() {
        return definition.member() instanceof Method method && method.getParameterCount() == 1 && !isParameter();
    }

    /** Whether Jackson adds what it reads to the value that the bean already has. */
    boolean isFilledInPlace() {
        return definition.merging()
                || (definition.member() instanceof Method method && method.getParameterCount() == 0);
    }
}
