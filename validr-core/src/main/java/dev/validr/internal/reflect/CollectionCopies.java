package dev.validr.internal.reflect;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Copies of collections and maps with other contents, of the original's class wherever that can be made. */
public final class CollectionCopies {
    private static final ClassCache<Optional<Constructor<?>>> CONSTRUCTORS = new ClassCache<>() {
        @Override
        protected Optional<Constructor<?>> learn(Class<?> type) {
            return Arrays.stream(type.getDeclaredConstructors())
                    .filter(constructor -> constructor.getParameterCount() == 0 && constructor.trySetAccessible())
                    .findFirst();
        }
    };

    private static final ClassCache<Boolean> UNORDERED = new ClassCache<>() {
        @Override
        protected Boolean learn(Class<?> type) {
            return Stream.of("java.util.Set", "io.vavr.collection.Set", "com.google.common.collect.Multiset")
                    .anyMatch(name -> Reflection.supertype(type, name) != null);
        }
    };

    private CollectionCopies() {}

    /** Whether a collection is a set or the like, whose elements have no positions that a client would know. */
    public static boolean isUnordered(Object container) {
        return UNORDERED.get(container.getClass());
    }

    /** The collection with each element mapped, or the same instance if every element came back as it was. */
    public static Collection<?> map(Collection<?> original, ElementMapper mapper) {
        List<@Nullable Object> mapped = null;
        int index = 0;
        for (Object element : original) {
            Object next = element == null ? null : mapper.map(element, index);
            if (next != element && mapped == null) {
                mapped = new ArrayList<>(original);
            }
            if (mapped != null) {
                mapped.set(index, next);
            }
            index++;
        }
        return mapped == null ? original : cleaned(original, mapped);
    }

    /** The elements that pass, or the same instance if all do. */
    @SuppressWarnings("unchecked") // The copy of a list is a list.
    public static <E> List<E> filter(List<E> original, Predicate<E> test) {
        List<@Nullable Object> kept = new ArrayList<>();
        original.stream().filter(test).forEach(kept::add);
        return kept.size() == original.size() ? original : (List<E>) like(original, kept);
    }

    /** Gives the replacement for an element that is not null. */
    public interface ElementMapper {
        @Nullable
        Object map(Object element, int index);
    }

    /**
     * A collection of the same kind with the cleaned elements.
     *
     * @throws CleaningException if that kind refuses one of them, as many refuse null
     */
    public static Collection<?> cleaned(Collection<?> original, List<@Nullable Object> elements) {
        if (!(original instanceof ArrayList<?>) && original instanceof Set<?> && !(original instanceof SortedSet<?>)) {
            CollisionLimit.check(elements);
        }
        try {
            return like(original, elements);
        } catch (RuntimeException refused) {
            throw new CleaningException(null, refused);
        }
    }

    /** The same for a map. */
    public static Map<?, ?> cleaned(Map<?, ?> original, Map<Object, @Nullable Object> entries) {
        try {
            return like(original, entries);
        } catch (RuntimeException refused) {
            throw new CleaningException(null, refused);
        }
    }

    @SuppressWarnings("unchecked") // The elements are cleaned forms of the original's own.
    public static Collection<?> like(Collection<?> original, List<@Nullable Object> elements) {
        if (original.getClass() == ArrayList.class
                || (Persistence.isManaged(original.getClass()) && !(original instanceof SortedSet<?>))) {
            return original instanceof Set<?> ? new LinkedHashSet<>(elements) : elements;
        }
        Collection<@Nullable Object> copy;
        if (original instanceof SortedSet<?> sorted
                && (sorted instanceof TreeSet<?> || Persistence.isManaged(sorted.getClass()))) {
            copy = new TreeSet<>((Comparator<Object>) sorted.comparator());
        } else if (original instanceof PriorityQueue<?> queue) {
            copy = new PriorityQueue<>((Comparator<Object>) queue.comparator());
        } else {
            copy = (Collection<@Nullable Object>) empty(original.getClass());
        }
        if (copy != null) {
            // Sorted sets and queues have no place for the null that a step such as blankToNull leaves.
            boolean holdsNull = copy instanceof List<?> || copy instanceof HashSet<?>;
            copy.addAll(
                    holdsNull
                            ? elements
                            : elements.stream().filter(Objects::nonNull).toList());
            return copy;
        }
        if (copyOf(original.getClass(), Collection.class, elements) instanceof Collection<?> immutable) {
            return immutable;
        }
        return original instanceof Set<?>
                ? Collections.unmodifiableSet(new LinkedHashSet<>(elements))
                : Collections.unmodifiableList(elements);
    }

    @SuppressWarnings("unchecked") // The keys are the original's own.
    public static Map<?, ?> like(Map<?, ?> original, Map<Object, @Nullable Object> entries) {
        Map<Object, @Nullable Object> copy;
        if (Persistence.isManaged(original.getClass())) {
            return entries;
        } else if (original instanceof TreeMap<?, ?> sorted) {
            copy = new TreeMap<>((Comparator<Object>) sorted.comparator());
        } else if (original instanceof EnumMap<?, ?> byConstant) {
            copy = (Map<Object, @Nullable Object>) (Map<?, ?>) byConstant.clone();
            copy.clear();
        } else {
            copy = (Map<Object, @Nullable Object>) empty(original.getClass());
        }
        if (copy != null) {
            copy.putAll(entries);
            return copy;
        }
        return copyOf(original.getClass(), Map.class, entries) instanceof Map<?, ?> immutable
                ? immutable
                : Collections.unmodifiableMap(entries);
    }

    private static @Nullable Object empty(Class<?> type) {
        if (type.getName().startsWith("com.google.common.collect.")) { // Its mutable ones have a factory instead.
            return Reflection.method(type, "create") == null ? null : Reflection.call(type, "create");
        }
        Constructor<?> constructor = CONSTRUCTORS.get(type).orElse(null);
        try {
            return constructor == null ? null : constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw Reflection.unwrap(e);
        }
    }

    /** Immutable collections outside the JDK, NonEmptyList and Guava's among them, share this factory's name. */
    private static @Nullable Object copyOf(Class<?> type, Class<?> parameter, Object contents) {
        if (Reflection.isJdk(type)) {
            return null;
        }
        try {
            Method factory = type.getMethod("copyOf", parameter);
            return Modifier.isStatic(factory.getModifiers()) ? factory.invoke(null, contents) : null;
        } catch (NoSuchMethodException e) {
            return null;
        } catch (ReflectiveOperationException e) {
            throw Reflection.unwrap(e);
        }
    }
}
