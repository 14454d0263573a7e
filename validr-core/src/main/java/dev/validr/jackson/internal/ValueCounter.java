package dev.validr.jackson.internal;

import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.Property;
import dev.validr.internal.reflect.ReachableTypes;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Tells from its text whether a body would grow too large in memory, before any of it is built. */
final class ValueCounter {
    /** An empty field takes about a quarter of the memory of a small value. */
    private static final int FIELDS_PER_VALUE = 4;

    /** How many values an object counts for. It goes by the widest class that can occur many times. */
    private final int objectWeight;

    final BufferCounter buffers = new BufferCounter();

    ValueCounter(Type type, WireNames names) {
        Function<Class<?>, List<Class<?>>> mapped = names::subtypes;
        List<Type> repeated = new ArrayList<>(repeats(type) ? List.of(type) : List.of());
        for (Class<?> reached : ReachableTypes.classes(type, mapped)) {
            if (ReachableTypes.isOpaque(reached)) {
                continue;
            }
            List<Type> leadingBack = new ArrayList<>();
            for (Property property : ClassLayout.of(reached).properties()) {
                if (ReachableTypes.names(property.type(), held -> canBe(held, reached, property, names), mapped)) {
                    leadingBack.add(property.type());
                    names.ifReadable(reached).ifPresent(own -> buffers.add(own, property.name()));
                }
                if (repeats(property.type())) {
                    repeated.add(property.type());
                }
            }
            if (leadingBack.size() > 1) { // With one such field the objects form a chain, which the depth limit bounds.
                repeated.add(reached);
            }
        }
        int fields = repeated.stream()
                .flatMap(holder -> ReachableTypes.classes(holder, mapped).stream())
                .filter(element -> !ReachableTypes.isOpaque(element))
                .mapToInt(element -> ClassLayout.of(element).properties().size())
                .max()
                .orElse(0);
        this.objectWeight = 1 + Math.max(1, fields / FIELDS_PER_VALUE);
    }

    /** Whether a class that a field holds can be its owner's. The field's own annotation may name the owner as a subtype. */
    private static boolean canBe(Class<?> held, Class<?> owner, Property field, WireNames names) {
        return held == owner
                || (held.isAssignableFrom(owner)
                        && names.ifReadable(owner)
                                .map(own -> own.wire(field.name()))
                                .map(ClassNames.Wire::typeWrapper)
                                .isPresent());
    }

    private static boolean repeats(Type type) {
        return !(type instanceof Class<?> plain)
                || plain.isArray()
                || Iterable.class.isAssignableFrom(plain)
                || Map.class.isAssignableFrom(plain);
    }

    /** Counts the commas and brackets outside strings, so the text need not be well-formed. */
    boolean exceeds(Object json, int length, int max) {
        if ((long) length * objectWeight / 2 <= max) {
            return false;
        }
        byte[] bytes = json instanceof byte[] ascii ? ascii : null;
        long values = 1;
        boolean quoted = false;
        boolean plainJson = true;
        for (int i = 0; i < length && values <= max; i++) {
            int c = bytes != null ? bytes[i] : ((String) json).charAt(i);
            if (c == '\\' && quoted) {
                i++;
            } else if (c == '"') {
                quoted = plainJson && !quoted;
            } else if (!quoted) {
                values += c == ',' || c == '[' ? 1 : c == '{' ? objectWeight - 1 : 0;
                // A mapper may allow comments or single quotes. A double quote in those starts no string.
                plainJson &= c != '/' && c != '#' && c != '\'';
            }
        }
        return values > max;
    }
}
