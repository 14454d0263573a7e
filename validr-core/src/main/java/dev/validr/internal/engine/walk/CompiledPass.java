package dev.validr.internal.engine.walk;

import dev.validr.internal.engine.errors.Place;
import org.jspecify.annotations.Nullable;

/**
 * One pass, cleaning or checking, compiled for one class and what it holds. Each method does exactly what
 * {@link Walk#visit} does for a value that the request brought completely, and calls that for whatever it was not
 * compiled for. {@code BothPathsTest} holds the two equal. This is no interface, since a call through one is slower.
 */
public abstract class CompiledPass {
    protected CompiledPass() {}

    /** Visits an instance of exactly this class. Its place is given in parts, and is built only if it is needed. */
    public abstract Object visit(Object value, Walk walk, Place holder, @Nullable Object step, int index);

    /** Visits a list of the JDK's, with random access, whose elements are expected to be of this class. */
    public abstract Object visitList(Object list, Walk walk, Place place);

    /** Visits a map of the JDK's, whose keys have no rules and whose values are expected to be of this class. */
    public abstract Object visitMap(Object map, Walk walk, Place place);

    /** The compiler, which the engine finds by its name and can do without. */
    public interface Factory {
        /** The instance is used only to call rules() and modifiers(). */
        CompiledPass compile(ClassModel model, Object instance, boolean checking);
    }
}
