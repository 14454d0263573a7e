package dev.validr.internal.integration;

import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.EntityMapping;
import dev.validr.internal.reflect.Persistence;
import dev.validr.internal.reflect.Property;
import dev.validr.spi.Segment;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Compares the parts of an entity with their stored state. What it has found of an object does not change later. */
final class StoredComparison {
    private static final int HASH_DEPTH = 4;

    private final Object root;
    private final Predicate<Segment.Field> isLink;

    /** By object and stored object. A pair that is still being compared counts as unchanged, which ends a cycle. */
    private final IdentityHashMap<Object, IdentityHashMap<Object, Boolean>> unchanged = new IdentityHashMap<>();

    private final IdentityHashMap<Object, Set<String>> unchangedFields = new IdentityHashMap<>();
    private final IdentityHashMap<Object, Map<Object, @Nullable Object>> indexes = new IdentityHashMap<>();
    private final IdentityHashMap<Object, Map<Integer, List<Object>>> byHash = new IdentityHashMap<>();

    StoredComparison(Object root, Predicate<Segment.Field> isLink) {
        this.root = root;
        this.isLink = isLink;
    }

    static @Nullable Object content(@Nullable Object value) {
        Object content = PayloadClasses.content(value);
        return content == null ? null : Persistence.loaded(content);
    }

    static boolean isUnloaded(@Nullable Object value) {
        return Persistence.isUnloaded(value)
                || (value != null && Persistence.isProxy(value.getClass()) && Persistence.behind(value) == null);
    }

    static @Nullable Object idOf(@Nullable Object value) {
        return value != null && Persistence.isRow(value.getClass())
                ? EntityMapping.of(value.getClass()).idOf(value)
                : null;
    }

    static @Nullable Object read(@Nullable Object owner, String field) {
        Property property =
                owner == null ? null : ClassLayout.of(owner.getClass()).property(field);
        return owner == null || property == null ? null : property.read(owner);
    }

    static @Nullable Collection<?> elements(@Nullable Object value) {
        return value instanceof Object[] array ? Arrays.asList(array) : value instanceof Collection<?> all ? all : null;
    }

    /** The stored element with the same id, or for one that has no id, at the same position. */
    @Nullable
    Object counterpart(@Nullable Object stored, int position, @Nullable Object element) {
        Collection<?> all = elements(stored);
        if (all == null) {
            return null;
        }
        Map<Object, @Nullable Object> index = indexes.computeIfAbsent(stored, any -> {
            Map<Object, @Nullable Object> known = new HashMap<>();
            all.forEach(each -> known.put(Objects.requireNonNullElse(idOf(content(each)), known.size()), each));
            return known;
        });
        return index.get(Objects.requireNonNullElse(idOf(content(element)), position));
    }

    boolean isUnchanged(@Nullable Object now, @Nullable Object stored) {
        if (isUnloaded(now)) {
            return true;
        }
        Object value = content(now);
        Object before = content(stored);
        if (value == null || before == null) {
            return value == before;
        }
        Collection<?> elements = elements(value);
        if (elements != null) {
            Collection<?> earlier = elements(before);
            int position = 0;
            for (Object element : elements) {
                if (!isUnloaded(element) && !isUnchanged(element, counterpart(before, position, element))) {
                    return false;
                }
                position++;
            }
            return earlier != null && earlier.size() == position;
        } else if (value instanceof Map<?, ?> map) {
            return before instanceof Map<?, ?> earlier
                    && map.keySet().equals(earlier.keySet())
                    && map.entrySet().stream()
                            .allMatch(entry -> isUnchanged(entry.getValue(), earlier.get(entry.getKey())));
        } else if (value.getClass().isArray() || PayloadClasses.isOpaque(value.getClass())) {
            return Objects.deepEquals(value, before);
        }
        return value.getClass() == before.getClass() && fieldsAreUnchanged(value, before);
    }

    private boolean fieldsAreUnchanged(Object value, Object before) {
        if (value == root) {
            return true; // A child points back to it.
        }
        IdentityHashMap<Object, Boolean> results = unchanged.computeIfAbsent(value, any -> new IdentityHashMap<>(2));
        Boolean known = results.putIfAbsent(before, true);
        if (known == null) {
            known = ClassLayout.of(value.getClass()).properties().stream()
                    .allMatch(field -> isLink.test(new Segment.Field(value.getClass(), field.name()))
                            || isUnchanged(field.read(value), field.read(before)));
            results.put(before, known);
        }
        return known;
    }

    /** The names of the fields that are as they were stored. To be asked first before the object is cleaned. */
    Set<String> unchangedFields(@Nullable Object value, @Nullable Object before) {
        if (value == null || before == null || PayloadClasses.isOpaque(value.getClass())) {
            return Set.of();
        }
        return unchangedFields.computeIfAbsent(
                value,
                any -> ClassLayout.of(value.getClass()).properties().stream()
                        .filter(field -> isUnchanged(field.read(value), read(before, field.name())))
                        .map(Property::name)
                        .collect(Collectors.toSet()));
    }

    /** A stored element that equals one without an id, wherever it stood. */
    @Nullable
    Object equalElement(@Nullable Object stored, @Nullable Object element) {
        Collection<?> all = elements(stored);
        if (all == null || element == null || idOf(element) != null) {
            return null;
        }
        Map<Integer, List<Object>> index = byHash.computeIfAbsent(
                stored,
                any -> all.stream()
                        .filter(Objects::nonNull)
                        .collect(Collectors.<Object, Integer>groupingBy(each -> hash(each, HASH_DEPTH))));
        return index.getOrDefault(hash(element, HASH_DEPTH), List.of()).stream()
                .filter(each -> isUnchanged(element, each))
                .findFirst()
                .orElse(null);
    }

    /** The same for values that are equal, whether or not their class has {@code equals}. */
    private int hash(@Nullable Object part, int depth) {
        Object value = isUnloaded(part) ? null : content(part);
        if (value == null
                || depth == 0
                || elements(value) != null
                || value instanceof Map<?, ?>
                || idOf(value) != null) {
            return 0;
        } else if (value.getClass().isArray() || PayloadClasses.isOpaque(value.getClass())) {
            return Arrays.deepHashCode(new Object[] {value});
        }
        return ClassLayout.of(value.getClass()).properties().stream()
                .filter(field -> !isLink.test(new Segment.Field(value.getClass(), field.name())))
                .mapToInt(field -> hash(field.read(value), depth - 1))
                .reduce(1, (sum, next) -> 31 * sum + next);
    }
}
