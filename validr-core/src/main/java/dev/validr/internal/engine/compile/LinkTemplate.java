package dev.validr.internal.engine.compile;

import dev.validr.internal.engine.errors.Place;
import dev.validr.internal.engine.walk.CompiledPass;
import dev.validr.internal.engine.walk.Walk;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** Hands a field's value to compiled code if it is of exactly one class, and otherwise to the link before it. */
final class LinkTemplate implements FieldVisitor {
    /** For a list or a map, the compiled code is that of its contents. */
    record Constants(
            String field,
            Class<?> type,
            boolean isList,
            boolean isMap,
            CompiledPass compiled,
            FieldVisitor otherwise) {}

    private static final Constants LINK = Templates.constants(MethodHandles.lookup(), Constants.class);

    @Override
    public @Nullable Object visit(Object child, Walk walk, Place place) {
        if (child.getClass() != LINK.type()) {
            return LINK.otherwise().visit(child, walk, place);
        } else if (LINK.isList()) {
            return LINK.compiled().visitList(child, walk, new Place(place, child, LINK.field(), Place.FIELD));
        } else if (LINK.isMap()) {
            return LINK.compiled().visitMap(child, walk, new Place(place, child, LINK.field(), Place.FIELD));
        }
        return LINK.compiled().visit(child, walk, place, LINK.field(), Place.FIELD);
    }
}
