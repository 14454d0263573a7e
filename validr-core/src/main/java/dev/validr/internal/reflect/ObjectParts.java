package dev.validr.internal.reflect;

import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Takes the instances of one class apart and makes others like them, for code that visits a whole object graph. */
public final class ObjectParts {
    public enum Kind {
        /** Never copied: an immutable value, a service, or an object whose fields cannot be reached. */
        SHARED,
        /** A value that can change but holds no other objects, such as a {@code Date} or a {@code byte[]}. */
        MUTABLE_VALUE,
        /** An object that is made from its parts: a collection, a map, an array, a wrapper, a record or a lambda. */
        CONTAINER,
        /** An object whose fields can be set. */
        BEAN
    }

    private static final List<Class<?>> MUTABLE_VALUES = List.of(
            Date.class,
            Calendar.class,
            BitSet.class,
            EnumSet.class,
            StringBuilder.class,
            AtomicInteger.class,
            AtomicLong.class,
            AtomicBoolean.class);

    private static final List<String> INFRASTRUCTURE =
            List.of("org.slf4j.", "org.apache.logging.", "ch.qos.logback.", "kotlin.reflect.");

    private static final Set<String> INJECTIONS =
            Set.of("Autowired", "Inject", "JacksonInject", "Resource", "PersistenceContext");

    private static final ClassCache<ObjectParts> CLASSES = new ClassCache<>() {
        @Override
        protected ObjectParts learn(Class<?> type) {
            return new ObjectParts(type);
        }
    };

    private final Class<?> type;
    private final Kind kind;
    private final boolean proxy;

    /** The fields that hold data, transient ones too. */
    private final List<Field> fields = new ArrayList<>();

    /** The fields that hold an injected service. A copy shares their values. */
    private final List<Field> sharedFields = new ArrayList<>();

    /** The instances in static final fields of the class itself, which code may compare with {@code ==}. */
    private final List<Field> constants = new ArrayList<>();

    /** In an enhanced entity, a lazy field is null until one of these is called. Saving that null would erase data. */
    private final List<Method> wovenReaders = new ArrayList<>();

    private ObjectParts(Class<?> type) {
        this.type = type;
        this.proxy = Persistence.isProxy(type);
        if (isTree(type)
                || (type.isArray() && type.getComponentType().isPrimitive())
                || MUTABLE_VALUES.stream().anyMatch(mutable -> mutable.isAssignableFrom(type))) {
            this.kind = Kind.MUTABLE_VALUE;
        } else if (type.isArray()
                || Collection.class.isAssignableFrom(type)
                || Map.class.isAssignableFrom(type)
                || Wrapper.isWrapper(type)) {
            this.kind = Kind.CONTAINER;
        } else if (type.isHidden() && !Reflection.isJdk(type)) {
            this.kind = collectFields() && !fields.isEmpty() ? Kind.CONTAINER : Kind.SHARED;
        } else if (proxy || isInfrastructure(type) || !collectFields()) {
            this.kind = Kind.SHARED;
        } else {
            this.kind = type.isRecord() ? Kind.CONTAINER : Kind.BEAN;
        }
    }

    public static ObjectParts of(Object value) {
        return CLASSES.get(value.getClass());
    }

    public static Kind kindOf(@Nullable Object value) {
        return value == null || value instanceof String ? Kind.SHARED : of(value).kind;
    }

    /** Whether a value is a collection or a map with nothing in it. */
    public static boolean isEmpty(Object value) {
        return value instanceof Collection<?> elements
                ? elements.isEmpty()
                : value instanceof Map<?, ?> entries && entries.isEmpty();
    }

    /** Whether the instances of a class can be copied. */
    public static boolean canCopy(Class<?> type) {
        return CLASSES.get(type).kind != Kind.SHARED;
    }

    private static boolean isTree(Class<?> type) {
        return Reflection.supertype(type, "tools.jackson.databind.JsonNode") != null
                || Reflection.supertype(type, "com.fasterxml.jackson.databind.JsonNode") != null;
    }

    private static boolean isInfrastructure(Class<?> type) {
        return ReachableTypes.isOpaque(type)
                || Reflection.isSpring(type)
                || Proxy.isProxyClass(type)
                || type.getName().contains("$$SpringCGLIB$$")
                || INFRASTRUCTURE.stream().anyMatch(type.getName()::startsWith);
    }

    /** False if some of the state cannot be reached. */
    private boolean collectFields() {
        for (Class<?> at = type; at != null; at = at.getSuperclass()) {
            for (Method method : Persistence.isEntity(type) ? at.getDeclaredMethods() : new Method[0]) {
                if (method.getParameterCount() == 0
                        && Stream.of("$$_hibernate_read_", "_persistence_get_").anyMatch(method.getName()::startsWith)
                        && method.trySetAccessible()) {
                    wovenReaders.add(method);
                }
            }
            for (Field field : at.getDeclaredFields()) {
                if (Modifier.isStatic(field.getModifiers())) {
                    if (Modifier.isFinal(field.getModifiers()) && field.getType() == at && field.trySetAccessible()) {
                        constants.add(field);
                    }
                } else if (!field.trySetAccessible()) {
                    return false;
                } else if (!isWovenIn(field)) {
                    (isInjected(field) ? sharedFields : fields).add(field);
                }
            }
        }
        return true;
    }

    /** The fields that a provider adds tie an instance to its session, so a copy must not have them. */
    private static boolean isWovenIn(Field field) {
        return field.getName().startsWith("$$_hibernate") || field.getName().startsWith("_persistence_");
    }

    private static boolean isInjected(Field field) {
        return !field.getDeclaringClass().isRecord()
                && Arrays.stream(field.getAnnotations())
                        .anyMatch(mark ->
                                INJECTIONS.contains(mark.annotationType().getSimpleName()));
    }

    /** The fields of a bean or a record, in the order of {@link #parts}. */
    public List<Field> fields() {
        return fields;
    }

    /** Whether this is the class of a Hibernate proxy, whose own fields are empty. */
    public boolean isProxy() {
        return proxy;
    }

    boolean isConstant(Object value) {
        return constants.stream().anyMatch(constant -> read(constant, null) == value);
    }

    /** What an object holds. For a map, each key is followed by its value. */
    public @Nullable Object[] parts(Object value) {
        if (value instanceof Collection<?> elements) {
            return elements.toArray();
        } else if (value instanceof Map<?, ?> map) {
            List<@Nullable Object> parts = new ArrayList<>(map.size() * 2);
            map.forEach((key, content) -> Collections.addAll(parts, key, content));
            return parts.toArray();
        } else if (value instanceof Object[] array) {
            return Arrays.copyOf(array, array.length, Object[].class);
        } else if (Wrapper.isWrapper(type)) {
            return new @Nullable Object[] {Wrapper.open(value)};
        }
        @Nullable Object[] values = new Object[fields.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = read(fields.get(i), value);
        }
        return values;
    }

    /** A bean with the same values in its fields. No constructor runs. */
    Object shallowCopy(Object bean) {
        try {
            Object copy = BlankInstances.withoutConstructor(type);
            wovenReaders.forEach(reader -> Reflection.invoke(reader, bean));
            Stream.concat(fields.stream(), sharedFields.stream())
                    .forEach(field -> write(field, copy, read(field, bean)));
            return copy;
        } catch (ReflectiveOperationException e) {
            throw Reflection.unwrap(e);
        }
    }

    /** A container like this one with other parts. The original itself if no such one can be made. */
    @SuppressWarnings("unchecked") // The comparator is given the same kind of values as before.
    public Object with(Object container, @Nullable Object[] parts) {
        boolean isOwnClass =
                (container instanceof Collection<?> || container instanceof Map<?, ?>) && !Reflection.isJdk(type);
        Object copy = isOwnClass ? DelegatingCollections.with(container, parts) : null;
        if (copy != null) {
            return copy;
        } else if (container instanceof Collection<?> collection) {
            List<@Nullable Object> elements = new ArrayList<>(parts.length);
            Collections.addAll(elements, parts);
            if (container instanceof SortedSet<?> sorted && isRebuiltAsTree()) {
                Comparator<Object> order = (Comparator<Object>) sorted.comparator();
                Set<Object> set = sorted instanceof ConcurrentSkipListSet<?>
                        ? new ConcurrentSkipListSet<>(order)
                        : new TreeSet<>(order);
                set.addAll(elements);
                return set;
            } else if (isMutableView()) {
                return container instanceof Set<?> ? new LinkedHashSet<>(elements) : elements;
            }
            copy = CollectionCopies.like(collection, elements);
        } else if (container instanceof Map<?, ?> map) {
            Map<Object, @Nullable Object> entries = map instanceof IdentityHashMap<?, ?>
                    ? new IdentityHashMap<>()
                    : map instanceof ConcurrentSkipListMap<?, ?> sorted
                            ? new ConcurrentSkipListMap<>((Comparator<Object>) sorted.comparator())
                            : map instanceof SortedMap<?, ?> sorted
                                    ? new TreeMap<>((Comparator<Object>) sorted.comparator())
                                    : new LinkedHashMap<>();
            for (int i = 0; i < parts.length; i += 2) {
                entries.put(parts[i], parts[i + 1]);
            }
            if ((map instanceof SortedMap<?, ?> && isRebuiltAsTree()) || isMutableView()) {
                return entries;
            }
            copy = CollectionCopies.like(map, entries);
        } else if (container instanceof Object[] array) {
            return Arrays.copyOf(parts, parts.length, array.getClass());
        } else if (type.isHidden()) {
            return lambdaWith(container, parts);
        } else {
            return Wrapper.isWrapper(type) ? Wrapper.of(type, parts[0]) : recordWith(container, parts);
        }
        if (copy.getClass() == type && !Reflection.isJdk(type)) {
            ClassLayout.of(type).copyFieldsOfSubclass(container, copy);
        }
        return copy;
    }

    private boolean isRebuiltAsTree() {
        return Reflection.isJdk(type) || Persistence.isManaged(type);
    }

    /** Such as a synchronized list, which has no constructor but must stay open to change. */
    private boolean isMutableView() {
        return Reflection.isJdk(type) && type.isMemberClass() && !isReadOnly();
    }

    private boolean isReadOnly() {
        return Stream.of("Immutable", "Unmodifiable", "Empty", "Singleton").anyMatch(type.getName()::contains);
    }

    /** Whether a container's own contents can be replaced, so that it needs a copy even if its parts need none. */
    boolean isMutableContainer() {
        return type.isArray()
                || type == AtomicReference.class
                || (fields.isEmpty() && !type.isRecord() && !Wrapper.isWrapper(type) && !isReadOnly());
    }

    /** The class of a lambda has one constructor, which takes what it captures in the order of its fields. */
    private Object lambdaWith(Object original, @Nullable Object[] parts) {
        try {
            Constructor<?> constructor = type.getDeclaredConstructor(
                    fields.stream().map(Field::getType).toArray(Class<?>[]::new));
            return constructor.trySetAccessible() ? constructor.newInstance(parts) : original;
        } catch (ReflectiveOperationException noLambda) {
            return original;
        }
    }

    /** Whether a field holds what a lambda or an inner class has captured, which may be anything, a service too. */
    static boolean isCaptured(Field field) {
        return field.isSynthetic() || field.getDeclaringClass().isHidden();
    }

    private Object recordWith(Object original, @Nullable Object[] parts) {
        ConstructorCopier creator = ClassLayout.of(type).creator();
        try {
            return creator == null ? original : creator.copy(original, parts);
        } catch (DeclarationException | CleaningException convertsOrRefuses) {
            return original;
        }
    }

    @SuppressWarnings("UnnecessaryStringBuilder") // The copy must be one too.
    Object copyOfValue(Object value) {
        if (type.isArray()) {
            Object copy = Array.newInstance(type.getComponentType(), Array.getLength(value));
            System.arraycopy(value, 0, copy, 0, Array.getLength(value));
            return copy;
        } else if (value instanceof StringBuilder text) {
            return new StringBuilder(text);
        } else if (value instanceof AtomicInteger number) {
            return new AtomicInteger(number.get());
        } else if (value instanceof AtomicLong number) {
            return new AtomicLong(number.get());
        } else if (value instanceof AtomicBoolean flag) {
            return new AtomicBoolean(flag.get());
        }
        for (Class<?> cloneable : MUTABLE_VALUES) {
            if (cloneable.isInstance(value)) {
                return Objects.requireNonNull(
                        Reflection.invoke(Objects.requireNonNull(Reflection.method(cloneable, "clone")), value));
            }
        }
        return Reflection.call(value, "deepCopy");
    }

    /** For a mutable value. Some of their classes have no {@code equals}. */
    static boolean isSameValue(Object a, Object b) {
        return Objects.deepEquals(a, b)
                || (a.getClass() == b.getClass()
                        && (a instanceof StringBuilder || a instanceof Number || a instanceof AtomicBoolean)
                        && a.toString().equals(b.toString()));
    }

    public static @Nullable Object read(Field field, @Nullable Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw Reflection.unwrap(e);
        }
    }

    static void write(Field field, Object owner, @Nullable Object value) {
        try {
            field.set(owner, value);
        } catch (IllegalAccessException e) {
            throw Reflection.unwrap(e);
        }
    }
}
