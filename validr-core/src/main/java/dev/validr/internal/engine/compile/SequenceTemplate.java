package dev.validr.internal.engine.compile;

import dev.validr.internal.engine.errors.Place;
import dev.validr.internal.engine.walk.Walk;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Runs up to four operations in turn. In a loop, the JIT would not know which operation it calls. */
final class SequenceTemplate implements Operation {
    record Constants(
            Operation first,
            Operation second,
            @Nullable Operation third,
            @Nullable Operation fourth) {}

    private static final Constants PARTS = Templates.constants(MethodHandles.lookup(), Constants.class);

    @Override
    public @Nullable Object run(
            @Nullable Object state, Object payload, Walk walk, Place holder, @Nullable Object step, int index) {
        Object next = PARTS.first().run(state, payload, walk, holder, step, index);
        next = PARTS.second().run(next, payload, walk, holder, step, index);
        if (PARTS.third() != null) {
            next = PARTS.third().run(next, payload, walk, holder, step, index);
        }
        return PARTS.fourth() == null ? next : PARTS.fourth().run(next, payload, walk, holder, step, index);
    }
}
