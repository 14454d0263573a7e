package dev.validr.jackson.internal;

import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@link ExactValues} notices during a read, which for a valid body builds no tree. It is kept on the thread, so
 * that it also covers a read that a user's deserializer starts by itself.
 */
final class ReadNotes {
    private static final ThreadLocal<@Nullable ReadNotes> CURRENT = new ThreadLocal<>();

    /** The first key of an entity's object apart from its type id, and whether there is no other. */
    private record Keys(@Nullable String first, boolean isOnlyKey) {
        static final Keys SEVERAL = new Keys(null, false);
    }

    private final @Nullable ReadNotes outer = CURRENT.get();

    /** Whether a set or a map has fewer entries than were sent. Only a {@link RecoveringRead} can tell which, and why. */
    boolean entriesDropped;

    /** The entities that were built from the body, as opposed to those that a deserializer has looked up. */
    private @Nullable Map<Object, Keys> entities;

    static ReadNotes open() {
        ReadNotes notes = new ReadNotes();
        CURRENT.set(notes);
        return notes;
    }

    void close() {
        CURRENT.set(outer);
    }

    static void noteDroppedEntries() {
        ReadNotes notes = CURRENT.get();
        if (notes != null) {
            notes.entriesDropped = true;
        }
    }

    static void noteBuilt(Object entity, @Nullable String firstKey, boolean isOnlyKey) {
        ReadNotes notes = CURRENT.get();
        if (notes != null) {
            notes.entities = notes.entities == null ? new IdentityHashMap<>() : notes.entities;
            // An entity that a second object is merged into has been sent with the keys of both.
            notes.entities.merge(
                    entity, firstKey == null ? Keys.SEVERAL : new Keys(firstKey, isOnlyKey), (a, b) -> Keys.SEVERAL);
        }
    }

    /** Notes that the object of an entity, which has just been built, had at most two keys. One may be its type id. */
    static void noteLastKey(Object entity, @Nullable String lastKey, @Nullable String typeIdKey) {
        ReadNotes notes = CURRENT.get();
        if (notes != null && notes.entities != null && lastKey != null) {
            notes.entities.computeIfPresent(
                    entity,
                    (any, keys) -> new Keys(keys.first, lastKey.equals(keys.first) || lastKey.equals(typeIdKey)));
        }
    }

    boolean wasBuilt(Object entity) {
        return entities != null && entities.containsKey(entity);
    }

    /** The key that an entity was sent with, its type id aside. Null unless there was exactly one. */
    @Nullable
    String onlyKeyOf(Object entity) {
        Keys keys = entities == null ? null : entities.get(entity);
        return keys != null && keys.isOnlyKey ? keys.first : null;
    }
}
