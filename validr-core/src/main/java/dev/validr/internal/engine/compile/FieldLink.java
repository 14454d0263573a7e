package dev.validr.internal.engine.compile;

import static java.lang.invoke.MethodHandles.dropArguments;
import static java.lang.invoke.MethodHandles.foldArguments;
import static java.lang.invoke.MethodHandles.guardWithTest;
import static java.lang.invoke.MethodHandles.insertArguments;
import static java.lang.invoke.MethodType.methodType;

import dev.validr.internal.engine.errors.Place;
import dev.validr.internal.engine.interpreter.Draft;
import dev.validr.internal.engine.walk.ClassModel;
import dev.validr.internal.engine.walk.CompileTrigger;
import dev.validr.internal.engine.walk.CompiledPass;
import dev.validr.internal.engine.walk.Walk;
import dev.validr.internal.reflect.Property;
import dev.validr.internal.reflect.Reflection;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import java.lang.reflect.ParameterizedType;
import java.util.Arrays;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The call from a compiled class to what one of its fields holds. At first the walk visits each value. Once a value's
 * class is compiled too, the call goes straight to that code behind a test for the exact class, and the JIT compiles the
 * two together. Linking to what is really there needs no guess about subtypes, and touches no class that is not in use.
 */
final class FieldLink {
    /** A field with more classes than this leaves the rest to the walk. */
    private static final int MAX_CLASSES = 4;

    private static final MethodHandle PASS =
            dropArguments(MethodHandles.identity(Draft.class), 1, Object.class, Walk.class, Place.class);

    private final Class<?> owner;
    private final Property property;

    /** Of the type {@code (child, walk, owner's place) -> child as it is afterwards}. */
    private final MutableCallSite site =
            new MutableCallSite(methodType(Object.class, Object.class, Walk.class, Place.class));

    // A race on these only links a class twice, or later.
    private int links;
    private volatile boolean linking;

    private FieldLink(Class<?> owner, Property property) {
        this.owner = owner;
        this.property = property;
        site.setTarget(Handles.call(FieldLink.class, "visitUnlinked", this));
    }

    /** Visits all the nested fields of a class, as {@code (payload, walk, place) -> draft}. */
    static MethodHandle all(ClassModel model, ModifierNodes drafts) {
        List<MethodHandle> nodes = Arrays.stream(model.nested)
                .map(property -> new FieldLink(model.type, property).node(drafts))
                .toList();
        return Handles.start(Handles.inTurn(PASS, nodes));
    }

    /** A node of the type {@code (draft, payload, walk, place) -> draft}. */
    private MethodHandle node(ModifierNodes drafts) {
        // The arguments grow from the left: (next, child, draft, payload, walk, place).
        MethodHandle write = guardWithTest(
                Handles.call(ModifierNodes.class, "isSame"),
                dropArguments(PASS, 0, Object.class, Object.class),
                Handles.call(FieldLink.class, "write", drafts, property));
        MethodHandle visit = foldArguments(write, dropArguments(site.dynamicInvoker(), 1, Draft.class, Object.class));
        MethodHandle unlessNull =
                guardWithTest(Handles.call(Objects.class, "isNull"), dropArguments(PASS, 0, Object.class), visit);
        return foldArguments(unlessNull, dropArguments(property.getter(), 0, Draft.class));
    }

    static Draft write(
            ModifierNodes drafts,
            Property property,
            @Nullable Object next,
            Object child,
            @Nullable Draft draft,
            Object payload,
            Walk walk,
            Place place) {
        Draft open = draft == null ? new Draft(place, drafts.layout(), drafts.copier(), walk.context()) : draft;
        open.write(property, next);
        return open;
    }

    @Nullable
    Object visitUnlinked(Object child, Walk walk, Place place) {
        if (links < MAX_CLASSES && !linking) {
            tryToLink(child, walk);
        }
        return walk.visit(place.field(property.name(), child));
    }

    private void tryToLink(Object child, Walk walk) {
        Class<?> type = child.getClass();
        Object sample = child;
        String method = "visit";
        if (isPlainContainer(child) && !walk.modelOf(child).hasLists) {
            Collection<?> contents = child instanceof Map<?, ?> map ? map.values() : (List<?>) child;
            sample = contents.isEmpty() ? null : contents.iterator().next();
            method = child instanceof Map<?, ?> ? "visitMap" : "visitList";
        }
        CompiledPass compiled = sample == null ? null : walk.compiledFor(sample);
        if (sample != null && compiled != null && Handles.mayKeep(owner, sample.getClass())) {
            String name = method;
            linking = true;
            if (!CompileTrigger.submit(() -> link(type, compiled, name), walk.compileAfter())) {
                linking = false;
            }
        }
    }

    /** Whether a value is a list or a map that {@link CompiledPass} can loop over. */
    private boolean isPlainContainer(Object value) {
        return value instanceof Map<?, ?>
                ? Reflection.isJdk(value.getClass()) && !(value instanceof IdentityHashMap<?, ?>) && hasPlainKeys()
                : Handles.isPlainList(value);
    }

    private boolean hasPlainKeys() {
        return property.type() instanceof ParameterizedType map
                && map.getActualTypeArguments().length == 2
                && map.getActualTypeArguments()[0] == String.class;
    }

    private void link(Class<?> type, CompiledPass compiled, String method) {
        MethodHandle target = Handles.call(CompiledPass.class, method, compiled);
        if (method.equals("visit")) {
            target = insertArguments(target, 3, property.name(), Place.FIELD);
        } else {
            target = MethodHandles.permuteArguments(
                    MethodHandles.collectArguments(
                            target, 2, Handles.call(FieldLink.class, "placeOf", property.name())),
                    site.type(),
                    0,
                    1,
                    0,
                    2);
        }
        site.setTarget(guardWithTest(Handles.call(FieldLink.class, "isOf", type), target, site.getTarget()));
        links++;
        linking = false;
    }

    static boolean isOf(Class<?> type, Object value) {
        return value.getClass() == type;
    }

    static Place placeOf(String field, Object child, Place owner) {
        return new Place(owner, child, field, Place.FIELD);
    }
}
