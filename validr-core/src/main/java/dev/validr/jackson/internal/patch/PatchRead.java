package dev.validr.jackson.internal.patch;

import dev.validr.internal.reflect.GraphCopy;
import dev.validr.internal.reflect.Persistence;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The state of the one read of a planned patch. It follows Jackson from value to value, and hands each to its merge.
 * The deserializers and instantiators of either Jackson find it among the attributes of their context.
 */
public final class PatchRead {
    /** A call into Jackson. */
    public interface Call<X extends Exception> {
        @Nullable
        Object get() throws X;
    }

    /** The same for a polymorphic value. */
    public interface SubtypeCall<X extends Exception> {
        /** Reads the value as this class, or by its type id if that is null. */
        @Nullable
        Object get(@Nullable Class<?> keptClass) throws X;
    }

    /** The creator of a bean, with the arguments that Jackson has read so far. */
    public interface CreatorCall<X extends Exception> {
        void assign(int position, @Nullable Object argument);

        /** Adds an entry to the parameter that is an any-setter. */
        void assignOther(String key, @Nullable Object value);

        /** Calls the creator with the arguments that have been read and assigned. */
        Object create() throws X;

        /** Calls the creator with these arguments, and with what is injected. */
        Object create(@Nullable Object[] arguments) throws X;
    }

    /**
     * Where Jackson starts to read a value.
     *
     * @param property the name of the property that its deserializer serves, if any
     * @param key the key that the value stands under, if the parser knows
     * @param isAssigned false for a value that a deserializer of the application reads for its own purposes
     */
    public record Start(@Nullable String property, @Nullable String key, boolean isObject, boolean isAssigned) {}

    private static final class Level {
        final @Nullable Merge merge;

        /** Whether only the type id has been looked at, so that the next value is this one again. */
        final boolean awaitsSubtype;

        @Nullable
        Merge lastChild;

        Level(@Nullable Merge merge, boolean awaitsSubtype) {
            this.merge = merge;
            this.awaitsSubtype = awaitsSubtype;
        }
    }

    private Level level;

    private final GraphCopy graph;

    /** The copies of entities that a deserializer has looked up, and that the current value does not hold. */
    final Set<Object> lookedUp = Collections.newSetFromMap(new IdentityHashMap<>());

    PatchRead(@Nullable Merge root, GraphCopy graph) {
        this.graph = graph;
        this.level = new Level(root, true);
    }

    private @Nullable Merge enter(Start start) {
        Merge merge = level.merge;
        if (merge != null && !level.awaitsSubtype) {
            merge = start.isAssigned() || merge instanceof MapMerge ? merge.child(start.property(), start.key()) : null;
        }
        if (merge instanceof ListMerge list) {
            merge = start.isObject() ? list.nextElement() : null;
        }
        if (merge != null) {
            merge.reached = true;
        }
        level.lastChild = merge;
        return merge;
    }

    /** Reads a value. */
    public <X extends Exception> @Nullable Object read(Start start, Call<X> jackson) throws X {
        Object read = readAs(enter(start), jackson);
        return read == null || start.isObject() ? read : copyIfStored(read);
    }

    /** An entity that was found by its id may be managed, and the setter that gets it may change it. */
    private Object copyIfStored(Object read) {
        if (!Persistence.isEntity(read.getClass()) || graph.originalOf(read) != null) {
            return read;
        }
        Object entity = Persistence.loaded(read);
        boolean isHeld = graph.hasCopied(entity);
        if (!Persistence.hasId(entity) || level.awaitsSubtype) {
            return read;
        }
        Object copy = graph.of(read);
        if (!isHeld) {
            lookedUp.add(copy);
        }
        return copy;
    }

    /** Reads a value for a property that Jackson fills in place. */
    @SuppressWarnings("unchecked") // The map gets back entries of its own types.
    public <X extends Exception> @Nullable Object readInto(Start start, Object into, Call<X> fill, Call<X> create)
            throws X {
        Merge merge = enter(start);
        Object read = readAs(merge, merge instanceof BeanMerge ? create : fill);
        if (read != into && merge instanceof MapMerge && read instanceof Map<?, ?> merged && into instanceof Map) {
            ((Map<Object, @Nullable Object>) into).clear();
            ((Map<Object, @Nullable Object>) into).putAll(merged);
            return into;
        }
        return read;
    }

    /** Reads the rest of the last value, after a failure in it was noted. */
    public <X extends Exception> @Nullable Object resume(Call<X> jackson) throws X {
        return readAs(level.lastChild, jackson);
    }

    private <X extends Exception> @Nullable Object readAs(@Nullable Merge merge, Call<X> jackson) throws X {
        if (merge instanceof SkippedMerge) {
            return merge.finish(null);
        }
        Level outer = level;
        level = new Level(merge, false);
        try {
            Object read = jackson.get();
            return merge == null ? read : merge.finish(read);
        } finally {
            level = outer;
        }
    }

    /** Reads a polymorphic value. */
    public <X extends Exception> @Nullable Object readTyped(Start start, SubtypeCall<X> jackson) throws X {
        Merge merge = enter(start);
        Level outer = level;
        level = new Level(merge, true);
        try {
            return jackson.get(merge == null ? null : merge.keptClass);
        } finally {
            level = outer;
        }
    }

    private @Nullable BeanMerge unstarted(Class<?> instantiated) {
        return !level.awaitsSubtype && level.merge instanceof BeanMerge bean && bean.awaits(instantiated) ? bean : null;
    }

    /** What Jackson is to fill, where it would call the default constructor of a bean or a builder. */
    public <X extends Exception> @Nullable Object instantiate(Class<?> type, Call<X> constructor) throws X {
        BeanMerge merge = unstarted(type);
        return merge == null ? constructor.get() : merge.instantiate(constructor);
    }

    /** The same where it would call a creator. */
    public <X extends Exception> Object create(Class<?> type, CreatorCall<X> creator) throws X {
        BeanMerge merge = unstarted(type);
        return merge == null ? creator.create() : merge.create(creator);
    }
}
