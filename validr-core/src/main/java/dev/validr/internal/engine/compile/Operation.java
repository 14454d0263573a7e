package dev.validr.internal.engine.compile;

import dev.validr.internal.engine.errors.Place;
import dev.validr.internal.engine.interpreter.Draft;
import dev.validr.internal.engine.interpreter.RuleCursor;
import dev.validr.internal.engine.walk.Walk;
import org.jspecify.annotations.Nullable;

/** One or more rules, modifiers or nested fields of a class, compiled. */
interface Operation {
    /**
     * Runs on an object. The last three arguments are the parts of its {@link Place}, which is built only for a change or
     * an error.
     *
     * @param state the object's {@link Draft} or {@link RuleCursor}; null until a change or an error has needed one
     * @return the state afterwards
     */
    @Nullable
    Object run(@Nullable Object state, Object payload, Walk walk, Place holder, @Nullable Object step, int index);
}
