package dev.validr.internal.engine.compile;

import dev.validr.internal.engine.errors.Place;
import dev.validr.internal.engine.walk.CompileTrigger;
import dev.validr.internal.engine.walk.CompiledPass;
import dev.validr.internal.engine.walk.Walk;
import dev.validr.internal.reflect.Property;
import dev.validr.internal.reflect.Reflection;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.invoke.MutableCallSite;
import java.lang.reflect.ParameterizedType;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The call from a compiled class to what one of its fields holds. At first the walk visits each value. Once a value's
 * class is compiled too, the call goes straight to that code behind a test for the exact class, and the JIT compiles the
 * two together. Linking to what is really there needs no guess about subtypes, and touches no class that is not in use.
 */
final class FieldLink implements FieldVisitor {
    /** A field with more classes than this leaves the rest to the walk. */
    private static final int MAX_CLASSES = 4;

    private static final MethodType VISIT = MethodType.methodType(Object.class, Object.class, Walk.class, Place.class);

    private final Class<?> owner;
    private final Property property;

    /** A change of its target makes the JIT compile the callers again. */
    private final MutableCallSite site = new MutableCallSite(VISIT);

    private FieldVisitor linked = this;

    // A race on these only links a class twice, or later.
    private int links;
    private volatile boolean linking;

    FieldLink(Class<?> owner, Property property) {
        this.owner = owner;
        this.property = property;
        setTarget(this);
    }

    /** Calls {@link FieldVisitor#visit} on the classes that are linked at the time. */
    MethodHandle invoker() {
        return site.dynamicInvoker();
    }

    /** Visits a value whose class is not linked. */
    @Override
    public @Nullable Object visit(Object child, Walk walk, Place place) {
        if (links < MAX_CLASSES && !linking) {
            tryToLink(child, walk);
        }
        return walk.visit(place.field(property.name(), child));
    }

    private void tryToLink(Object child, Walk walk) {
        boolean isContainer = isPlainContainer(child) && !walk.modelOf(child).hasLists;
        Object sample = child;
        if (isContainer) {
            Collection<?> contents = child instanceof Map<?, ?> map ? map.values() : (List<?>) child;
            sample = contents.isEmpty() ? null : contents.iterator().next();
        }
        CompiledPass compiled = sample == null ? null : walk.compiledFor(sample);
        if (sample != null && compiled != null && Templates.mayKeep(owner, sample.getClass())) {
            Class<?> type = child.getClass();
            boolean isMap = child instanceof Map<?, ?>;
            linking = true;
            if (!CompileTrigger.submit(() -> link(type, isContainer && !isMap, isMap, compiled), walk.compileAfter())) {
                linking = false;
            }
        }
    }

    /** Whether a value is a list or a map that {@link CompiledPass} can loop over. */
    private boolean isPlainContainer(Object value) {
        return value instanceof Map<?, ?>
                ? Reflection.isJdk(value.getClass()) && !(value instanceof IdentityHashMap<?, ?>) && hasTextKeys()
                : Templates.isPlainList(value);
    }

    private boolean hasTextKeys() {
        return property.type() instanceof ParameterizedType map
                && map.getActualTypeArguments().length == 2
                && map.getActualTypeArguments()[0] == String.class;
    }

    private void link(Class<?> type, boolean isList, boolean isMap, CompiledPass compiled) {
        setTarget(Templates.copy(
                LinkTemplate.class,
                FieldVisitor.class,
                new LinkTemplate.Constants(property.name(), type, isList, isMap, compiled, linked)));
        links++;
        linking = false;
    }

    private void setTarget(FieldVisitor visitor) {
        try {
            linked = visitor;
            site.setTarget(MethodHandles.lookup()
                    .findVirtual(FieldVisitor.class, "visit", VISIT)
                    .bindTo(visitor));
        } catch (ReflectiveOperationException e) {
            throw Reflection.unwrap(e);
        }
    }
}
