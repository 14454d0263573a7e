package dev.validr.jackson.internal.v3;

import java.lang.reflect.Constructor;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.std.StdValueInstantiator;

/**
 * Calls the constructor of a record or another creator by plain reflection, as Jackson 2 does. Jackson 3 uses
 * {@code MethodHandle.invokeWithArguments}, which is slower. Only the first read uses this, and {@code PointersTest} holds
 * its values equal to the mapper's own.
 */
final class ConstructorInstantiator extends StdValueInstantiator {
    private final Constructor<?> constructor;

    private ConstructorInstantiator(StdValueInstantiator standard, Constructor<?> constructor) {
        super(standard);
        this.constructor = constructor;
    }

    /** Null unless the instantiator is Jackson's own, and calls a constructor that Jackson has been able to open. */
    static @Nullable ValueInstantiator replacing(@Nullable ValueInstantiator creators) {
        return creators != null
                        && creators.getClass() == StdValueInstantiator.class
                        && creators.getWithArgsCreator() != null
                        && creators.getWithArgsCreator().getMember() instanceof Constructor<?> constructor
                        && constructor.canAccess(null)
                ? new ConstructorInstantiator((StdValueInstantiator) creators, constructor)
                : null;
    }

    @Override
    public Object createFromObjectWith(DeserializationContext context, Object[] arguments) {
        try {
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException | IllegalArgumentException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            return context.handleInstantiationProblem(getValueClass(), arguments, rewrapCtorProblem(context, e));
        }
    }
}
