package dev.validr.internal.engine.compile;

import dev.validr.internal.engine.errors.Place;
import dev.validr.internal.engine.walk.Walk;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs what a {@code when} or an {@code on} holds, if its condition is met. */
final class ConditionTemplate implements Operation {
    /** There is either a condition or a scenario. */
    record Constants(
            @Nullable Predicate<Object> condition, @Nullable Class<?> scenario, Operation body) {}

    private static final Constants IF = Templates.constants(MethodHandles.lookup(), Constants.class);

    @Override
    public @Nullable Object run(
            @Nullable Object state, Object payload, Walk walk, Place holder, @Nullable Object step, int index) {
        boolean met = IF.condition() == null
                ? walk.context().isIn(Objects.requireNonNull(IF.scenario()))
                : !walk.isFull() && IF.condition().test(payload);
        return met ? IF.body().run(state, payload, walk, holder, step, index) : state;
    }
}
