package dev.validr.jackson.internal;

import dev.validr.internal.checks.Values;
import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.Property;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Where each value of a payload stood in its document. No description of a class can tell that, since a converter, a
 * skipped null and a single value in place of an array all move values. The engine sees it through {@link ReadNode}.
 */
final class ReadTree {
    /** The tree takes some forty times its document's size, so a longer one keeps only its sets with repeats. */
    static final int MAX_DOCUMENT_LENGTH = 1 << 19;

    final WireNames names;
    private final boolean keepsValues;

    /** For each object, container and text, the innermost call that gave it. */
    private final IdentityHashMap<Object, DeserializerCall> sources = new IdentityHashMap<>();

    /** The fields of each mutable bean as they were read, since cleaning changes them. */
    private final IdentityHashMap<Object, @Nullable Object[]> fields = new IdentityHashMap<>();

    /** A copy of each container that cannot be read by index. */
    private final IdentityHashMap<Object, List<?>> copies = new IdentityHashMap<>();

    /** Null if the read was given up, or if the tree keeps no values. */
    @Nullable
    DeserializerCall root;

    /** The sets that were sent with repeats. Null if there are none. */
    @Nullable
    MarkedPaths repeats;

    ReadTree(WireNames names, int documentLength) {
        this.names = names;
        this.keepsValues = documentLength <= MAX_DOCUMENT_LENGTH;
    }

    void add(DeserializerCall finished) {
        Object value = finished.value;
        DeserializerCall parent = finished.parent;
        if (parent != null && value != null) {
            parent.elements += finished.steps.isEmpty() && finished.first == Token.ARRAY ? finished.elements : 1;
        }
        if (finished.first == Token.ARRAY
                && value instanceof Set<?> set
                && finished.elements > set.stream().filter(Objects::nonNull).count()) {
            repeatsAt(finished).mark = 0;
        }
        if (!keepsValues) {
            return;
        }
        if (parent == null) {
            root = value == null ? null : finished;
        } else {
            parent.parts = parent.parts == null ? new ValueParts() : parent.parts;
            parent.parts.add(finished);
        }
        if (value != null
                && (finished.first.opens() || finished.isInsideValue() || value instanceof String)
                && !isShared(value)) {
            sources.putIfAbsent(value, finished);
        }
        if (value != null
                && finished.target.bean()
                && !ClassLayout.of(value.getClass()).isCopied()) {
            fields.put(value, ClassLayout.of(value.getClass()).values(value));
        }
    }

    private MarkedPaths repeatsAt(DeserializerCall call) {
        if (call.repeats == null) {
            repeats = repeats == null ? new MarkedPaths() : repeats;
            MarkedPaths above = call.parent == null ? repeats : repeatsAt(call.parent);
            call.repeats = above.add(call.steps);
        }
        return call.repeats;
    }

    /** Whether equal values may be one instance wherever they were read, so that identity tells nothing. */
    static boolean isShared(Object value) {
        return value instanceof Number
                || value instanceof Boolean
                || value instanceof Enum<?>
                || (value instanceof String text ? text.isEmpty() : Values.isMissing(value));
    }

    @Nullable
    DeserializerCall sourceOf(@Nullable Object value) {
        return value == null ? null : sources.get(value);
    }

    @Nullable
    Object fieldAsRead(Object owner, String name) {
        Property property = ClassLayout.of(owner.getClass()).property(name);
        if (property == null || property.index() < 0) {
            return null;
        }
        @Nullable Object[] asRead = fields.get(owner);
        return asRead == null ? property.read(owner) : asRead[property.index()];
    }

    /** The elements of a container. Empty for any other value. */
    List<?> elementsOf(@Nullable Object container) {
        if (container instanceof List<?> list && list instanceof RandomAccess) {
            return list;
        } else if (container instanceof Object[] array) {
            return Arrays.asList(array);
        } else if (container instanceof Iterable<?> elements) {
            return copies.computeIfAbsent(container, key -> {
                List<@Nullable Object> copy = new ArrayList<>();
                elements.forEach(copy::add);
                return copy;
            });
        }
        return List.of();
    }
}
