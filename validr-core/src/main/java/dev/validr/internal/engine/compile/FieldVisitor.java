package dev.validr.internal.engine.compile;

import dev.validr.internal.engine.errors.Place;
import dev.validr.internal.engine.walk.Walk;
import org.jspecify.annotations.Nullable;

/** Runs the current pass on what one field holds. */
interface FieldVisitor {
    /** Returns the value as it is afterwards. The place is that of the object that has the field. */
    @Nullable
    Object visit(Object child, Walk walk, Place place);
}
