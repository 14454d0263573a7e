package dev.validr.internal.reflect;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.Comparator;

/** Instances that hold no data, to call rules() and modifiers() on. They never reach the application. */
public final class BlankInstances {
    private BlankInstances() {}

    /** An instance of nulls and zeros: from the shortest constructor, or without any if that one throws. */
    public static Object of(Class<?> type) {
        ConstructorCopier creator = ClassLayout.of(type).creator();
        Constructor<?> constructor = creator != null
                ? creator.constructor()
                : Arrays.stream(type.getDeclaredConstructors())
                        .min(Comparator.comparingInt(Constructor::getParameterCount))
                        .orElseThrow();
        try {
            try {
                return Reflection.open(constructor, type)
                        .newInstance(Arrays.stream(constructor.getParameterTypes())
                                .map(ClassLayout::zero)
                                .toArray());
            } catch (InvocationTargetException refused) {
                return withoutConstructor(type);
            }
        } catch (ReflectiveOperationException e) {
            throw Reflection.unwrap(e);
        }
    }

    /** Creates an instance as deserialization does. The JDK exports this factory (JEP 260), but javac's --release hides it. */
    public static Object withoutConstructor(Class<?> type) throws ReflectiveOperationException {
        Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
        Object constructor = factory.getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                .invoke(factory.getMethod("getReflectionFactory").invoke(null), type, Object.class.getConstructor());
        return ((Constructor<?>) constructor).newInstance();
    }
}
