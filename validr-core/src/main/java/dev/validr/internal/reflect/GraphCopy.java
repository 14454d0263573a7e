package dev.validr.internal.reflect;

import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A deep copy of an object graph, which setters and modifiers can change in any way without reaching the original.
 * Cycles and shared parts keep their shape. No constructor of a bean runs, and nothing is loaded: see {@link LazyCopy}.
 * An instance serves one thread.
 */
public final class GraphCopy {
    private final IdentityHashMap<Object, Object> copies = new IdentityHashMap<>();
    private final IdentityHashMap<Object, Object> originals = new IdentityHashMap<>();
    private final IdentityHashMap<Object, LazyCopy> placeholders = new IdentityHashMap<>();
    private final IdentityHashMap<Object, Object> unloadedCopies = new IdentityHashMap<>();

    private final IdentityHashMap<Object, Object> successors = new IdentityHashMap<>();

    /** Beans whose fields still hold the original's parts. A queue, since a chain of entities can be very long. */
    private final Deque<Object> shallow = new ArrayDeque<>();

    /** The copying of fields that hold a lambda or a captured value. It comes last, when the other copies are known. */
    private final Deque<Runnable> capturing = new ArrayDeque<>();

    private final List<Object> hashed = new ArrayList<>();

    /** The copy of an object, which is loaded first if it is lazy. An object that is a copy already is given back. */
    public Object of(Object original) {
        if (placeholders.containsKey(original)) {
            return loaded(original);
        }
        Object loaded = Persistence.loaded(original);
        if (Persistence.isUnloaded(loaded)) {
            Persistence.load(loaded);
        }
        Object copy = copyLoaded(loaded);
        if (loaded != original && copy != loaded) {
            originals.put(copy, original);
        }
        while (!shallow.isEmpty() || !capturing.isEmpty()) {
            if (shallow.isEmpty()) {
                capturing.remove().run();
            } else {
                deepen(shallow.remove());
            }
        }
        hashed.forEach(GraphCopy::rehash);
        hashed.clear();
        return copy;
    }

    /**
     * Ends the work on the copy. Each part that is still as it was, and each entity that is only referred to, is
     * replaced by its original, and no placeholder is left.
     *
     * @param root the copy, or an object that was made from its parts
     */
    public Object shareUnchanged(Object root) {
        return new UnchangedParts(this, successors).share(root);
    }

    /**
     * Notes that a copy was changed on purpose, so that it stays even if it is only referred to.
     *
     * @param successor the copy itself, or a new instance that takes its place wherever it is held
     */
    public void noteWritten(Object copy, Object successor) {
        successors.put(copy, successor);
        Object original = originals.get(copy);
        if (successor != copy && original != null) {
            originals.put(successor, original);
            successors.put(successor, successor);
        }
    }

    /** Another copy of a copied bean, with collections of its own, for a change that its other holders must not see. */
    public Object separate(Object bean) {
        ObjectParts type = ObjectParts.of(bean);
        Object copy = type.shallowCopy(bean);
        for (Field field : type.fields()) {
            Object part = ObjectParts.read(field, copy);
            if (part != null
                    && ObjectParts.kindOf(part) == ObjectParts.Kind.CONTAINER
                    && ObjectParts.of(part).isMutableContainer()
                    && !isUnusedPlaceholder(part)) {
                Object own =
                        ObjectParts.of(part).with(part, ObjectParts.of(part).parts(part));
                ObjectParts.write(field, copy, field.getType().isInstance(own) ? own : part);
            }
        }
        return copy;
    }

    /** What a copy or a placeholder was made from, which may be a proxy. Null for any other object. */
    public @Nullable Object originalOf(Object copy) {
        LazyCopy lazy = placeholders.get(copy);
        return lazy != null ? lazy.original() : originals.get(copy);
    }

    /** Whether a value is the placeholder of something that has not been needed so far. */
    public boolean isUnusedPlaceholder(@Nullable Object value) {
        LazyCopy lazy = placeholders.get(value);
        return lazy != null && lazy.copyIfUsed() == null;
    }

    /** The copy behind a placeholder that has been used. Any other value itself. */
    public Object usedOrSame(Object value) {
        return isUnusedPlaceholder(value) ? value : loaded(value);
    }

    /** Whether an object has been copied so far. */
    public boolean hasCopied(Object original) {
        return copies.containsKey(original);
    }

    /** The copy behind a placeholder, which is loaded if need be. Any other value itself. */
    public Object loaded(Object value) {
        LazyCopy lazy = placeholders.get(value);
        return lazy == null ? value : lazy.copy();
    }

    private @Nullable Object copy(@Nullable Object value) {
        if (value == null || value instanceof String || placeholders.containsKey(value)) {
            return value;
        }
        boolean proxy = ObjectParts.of(value).isProxy();
        Object loaded = proxy ? Persistence.behind(value) : Persistence.isUnloaded(value) ? null : value;
        if (loaded == null) {
            return placeholder(value, proxy);
        }
        Object copy = copyLoaded(loaded);
        if (proxy && copy != loaded) {
            originals.put(copy, value);
        }
        return copy;
    }

    private Object placeholder(Object unloaded, boolean proxy) {
        Object placeholder = unloadedCopies.get(unloaded);
        if (placeholder == null) {
            LazyCopy lazy = new LazyCopy(unloaded, () -> of(unloaded));
            placeholder = proxy ? lazy.entityPlaceholder() : lazy.collectionPlaceholder();
            if (placeholder == null) {
                return copyLoaded(Persistence.loaded(unloaded));
            }
            placeholders.put(placeholder, lazy);
            unloadedCopies.put(unloaded, placeholder);
        }
        return placeholder;
    }

    private Object copyLoaded(Object value) {
        ObjectParts.Kind kind = ObjectParts.kindOf(value);
        Object known = kind == ObjectParts.Kind.SHARED || originals.containsKey(value) ? value : copies.get(value);
        if (known != null) {
            return known;
        }
        ObjectParts type = ObjectParts.of(value);
        Object copy;
        if (type.isConstant(value)) {
            return value;
        } else if (kind == ObjectParts.Kind.MUTABLE_VALUE) {
            copy = type.copyOfValue(value);
        } else if (kind == ObjectParts.Kind.BEAN) {
            copy = type.shallowCopy(value);
            shallow.add(copy);
        } else {
            copies.put(value, value); // In case a container holds itself.
            copy = copyContainer(value, type);
        }
        copies.put(value, copy);
        if (copy != value) {
            originals.put(copy, value);
        }
        return copy;
    }

    private Object copyContainer(Object container, ObjectParts type) {
        @Nullable Object[] parts = type.parts(container);
        boolean holdsCopies = false;
        for (int i = 0; i < parts.length; i++) {
            Object part = type.fields().isEmpty()
                    ? copy(parts[i])
                    : copy(parts[i], type.fields().get(i));
            if (part != parts[i]
                    && (type.fields().isEmpty()
                            || Property.takes(type.fields().get(i).getType(), part))) {
                parts[i] = part;
                holdsCopies = true;
            }
        }
        Object copy = holdsCopies || type.isMutableContainer() ? type.with(container, parts) : container;
        if (holdsCopies && copy != container) {
            hashed.add(copy);
        }
        return copy;
    }

    private void deepen(Object bean) {
        for (Field field : ObjectParts.of(bean).fields()) {
            if (ObjectParts.isCaptured(field) || isLambda(ObjectParts.read(field, bean))) {
                capturing.add(() -> deepen(bean, field));
            } else {
                deepen(bean, field);
            }
        }
    }

    private void deepen(Object bean, Field field) {
        Object part = ObjectParts.read(field, bean);
        Object copy = copy(part, field);
        if (placeholders.containsKey(copy) && !field.getType().isInstance(copy)) {
            copy = loaded(Objects.requireNonNull(copy));
        }
        if (copy != part && field.getType().isInstance(copy)) {
            ObjectParts.write(field, bean, copy);
        }
    }

    /** What a lambda or an inner class has captured is replaced only if the graph holds it in another way too. */
    private @Nullable Object copy(@Nullable Object value, Field field) {
        boolean foreign = ObjectParts.isCaptured(field)
                && !isLambda(value)
                && !copies.containsKey(value)
                && !unloadedCopies.containsKey(value);
        return foreign ? value : copy(value);
    }

    private static boolean isLambda(@Nullable Object value) {
        return value != null && value.getClass().isHidden();
    }

    /** The hash code of an element may depend on parts of it that were replaced after it was added. */
    @SuppressWarnings("unchecked") // Each gets back what it held.
    static void rehash(Object container) {
        if (container instanceof HashSet<?> set) {
            List<?> elements = new ArrayList<>(set);
            set.clear();
            ((Set<Object>) set).addAll(elements);
        } else if (container instanceof HashMap<?, ?> map) {
            Map<?, ?> entries = new LinkedHashMap<>(map);
            map.clear();
            ((Map<Object, Object>) map).putAll(entries);
        }
    }
}
