package dev.validr.internal.engine.compile;

import dev.validr.internal.engine.errors.Place;
import dev.validr.internal.engine.interpreter.Draft;
import dev.validr.internal.engine.walk.Walk;
import dev.validr.internal.reflect.Property;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Visits what one field holds. Unlike other operations, it is given the object's own place as the holder. */
final class NestedFieldTemplate implements Operation {
    /**
     * The field.
     *
     * @param visit the invoker of its {@link FieldLink}
     */
    record Constants(ModifierCompiler drafts, Property property, MethodHandle getter, MethodHandle visit) {}

    private static final Constants FIELD = Templates.constants(MethodHandles.lookup(), Constants.class);

    @Override
    public @Nullable Object run(
            @Nullable Object state, Object payload, Walk walk, Place place, @Nullable Object step, int index) {
        try {
            Object child = (Object) FIELD.getter().invokeExact(payload);
            Object next = child == null ? null : (Object) FIELD.visit().invokeExact(child, walk, place);
            if (next == child) {
                return state;
            }
            Draft draft = state == null
                    ? new Draft(place, FIELD.drafts().layout(), FIELD.drafts().copier(), walk.context())
                    : (Draft) state;
            draft.write(FIELD.property(), next);
            return draft;
        } catch (Throwable e) {
            throw Templates.<RuntimeException>rethrow(e);
        }
    }
}
