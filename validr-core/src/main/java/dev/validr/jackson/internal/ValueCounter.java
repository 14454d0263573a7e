package dev.validr.jackson.internal;

import dev.validr.internal.reflect.Layout;
import dev.validr.internal.reflect.Reach;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Tells from its text whether a body would grow too large in memory, before any of it is built. */
final class ValueCounter {
    /** An empty field takes about a quarter of the memory of a small value. */
    private static final int FIELDS_PER_VALUE = 4;

    private ValueCounter() {}

    /** How many values an object counts for, by the widest class that can stand in a collection of the type. */
    static int weight(Type type, Function<Class<?>, List<Class<?>>> mapped) {
        List<Type> holders = new ArrayList<>(List.of(type));
        for (Class<?> reached : Reach.classes(type, mapped)) {
            Layout.of(reached).properties().forEach(property -> holders.add(property.type()));
        }
        int fields = holders.stream()
                .filter(ValueCounter::repeats)
                .flatMap(holder -> Reach.classes(holder, mapped).stream())
                .filter(element -> !Reach.isOpaque(element))
                .mapToInt(element -> Layout.of(element).properties().size())
                .max()
                .orElse(0);
        return 1 + Math.max(1, fields / FIELDS_PER_VALUE);
    }

    private static boolean repeats(Type type) {
        return !(type instanceof Class<?> plain)
                || plain.isArray()
                || Iterable.class.isAssignableFrom(plain)
                || Map.class.isAssignableFrom(plain);
    }

    /** Counts by the commas and brackets outside strings, so the text need not be well-formed. */
    static boolean exceeds(Object json, int length, int weight, int max) {
        byte[] bytes = json instanceof byte[] ascii ? ascii : null;
        long values = 1;
        boolean quoted = false;
        for (int i = 0; i < length && values <= max; i++) {
            int c = bytes != null ? bytes[i] : ((String) json).charAt(i);
            if (c == '\\') {
                i++;
            } else if (c == '"') {
                quoted = !quoted;
            } else if (!quoted) {
                values += c == ',' || c == '[' ? 1 : c == '{' ? weight - 1 : 0;
            }
        }
        return values > max;
    }
}
