package dev.validr.internal.engine.compile;

import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.CleaningException;
import dev.validr.internal.reflect.ConstructorCopier;
import dev.validr.internal.reflect.Copier;
import dev.validr.internal.reflect.Property;
import dev.validr.internal.reflect.Reflection;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Copies a record by method handles. Unusual cases go to its {@link ConstructorCopier}. */
record RecordCopier(ConstructorCopier creator, MethodHandle read, MethodHandle create, MethodHandle holds)
        implements Copier {
    /** The fastest copier for a class. Null for a class that is changed in place. */
    static @Nullable Copier of(ClassLayout layout, Class<?> type) {
        ConstructorCopier creator = layout.creator();
        List<Property> properties = layout.properties();
        if (!type.isRecord()
                || creator == null
                || properties.size() > 200
                || properties.stream()
                        .anyMatch(property ->
                                !property.type().equals(property.field().getGenericType()))) {
            return creator;
        }
        try {
            RecordCopier.class.getModule().addReads(type.getModule());
            MethodHandle hasAt = MethodHandles.lookup()
                    .findStatic(
                            RecordCopier.class,
                            "hasAt",
                            MethodType.methodType(
                                    boolean.class, int.class, boolean.class, Object[].class, Object.class));
            MethodHandle[] fields = new MethodHandle[properties.size()];
            MethodHandle holds = MethodHandles.dropArguments(
                    MethodHandles.constant(boolean.class, true), 0, Object[].class, Object.class);
            MethodHandle no = MethodHandles.dropArguments(
                    MethodHandles.constant(boolean.class, false), 0, Object[].class, Object.class);
            for (int i = 0; i < fields.length; i++) {
                fields[i] = properties.get(i).getter();
                MethodHandle same = MethodHandles.insertArguments(
                        hasAt, 0, i, properties.get(i).field().getType().isPrimitive());
                holds = MethodHandles.guardWithTest(MethodHandles.filterArguments(same, 1, fields[i]), holds, no);
            }
            MethodHandle array = MethodHandles.identity(Object[].class).asCollector(Object[].class, fields.length);
            MethodHandle read = MethodHandles.permuteArguments(
                    MethodHandles.filterArguments(array, 0, fields),
                    MethodType.methodType(Object[].class, Object.class),
                    new int[fields.length]);
            MethodHandle constructor = MethodHandles.lookup()
                    .unreflectConstructor(creator.constructor())
                    .asFixedArity();
            MethodHandle create = MethodHandles.catchException(
                    constructor.asType(constructor.type().changeReturnType(Object.class)),
                    Exception.class,
                    MethodHandles.filterReturnValue(
                            MethodHandles.insertArguments(
                                            MethodHandles.lookup()
                                                    .findConstructor(
                                                            CleaningException.class,
                                                            MethodType.methodType(
                                                                    void.class, String.class, Throwable.class)),
                                            0,
                                            (Object) null)
                                    .asType(MethodType.methodType(CleaningException.class, Exception.class)),
                            MethodHandles.throwException(Object.class, CleaningException.class)));
            return new RecordCopier(creator, read, create.asSpreader(Object[].class, fields.length), holds);
        } catch (ReflectiveOperationException e) {
            throw Reflection.unwrap(e);
        }
    }

    static boolean hasAt(int index, boolean primitive, @Nullable Object[] values, @Nullable Object value) {
        return primitive ? Objects.equals(values[index], value) : values[index] == value;
    }

    @Override
    public @Nullable Object[] values(Object original) {
        try {
            return (Object[]) read.invokeExact(original);
        } catch (Throwable e) {
            throw Templates.<RuntimeException>rethrow(e);
        }
    }

    @Override
    public Object copy(Object original, @Nullable Object[] values) {
        Object copy;
        boolean asGiven;
        try {
            copy = (Object) create.invokeExact(values);
            asGiven = (boolean) holds.invokeExact(values, copy);
        } catch (ClassCastException | NullPointerException misfit) {
            return creator.copy(original, values); // The constructor has not run, and the creator names the field.
        } catch (Throwable e) {
            throw Templates.<RuntimeException>rethrow(e);
        }
        return asGiven ? copy : creator.verified(original, values, copy);
    }
}
