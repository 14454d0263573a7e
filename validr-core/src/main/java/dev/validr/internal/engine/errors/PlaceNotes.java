package dev.validr.internal.engine.errors;

import dev.validr.internal.reflect.DeepComparison;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a run has noted about one place, and a tree of the same for the places under it. Most notes say where cleaning
 * has moved an element or a key, so that an error's path still leads to what was sent.
 */
public final class PlaceNotes {
    private @Nullable Map<@Nullable Object, PlaceNotes> children;

    /** For a list: the index that each element had when it was sent. */
    private int @Nullable [] sentIndexes;

    @Nullable
    Object sentKey;

    boolean mergedElements;

    /** Whether there is an error at or under this place. It is filled in only for the sake of async rules. */
    boolean hasError;

    PlaceNotes() {}

    /** Notes what a modifier made of this list. Elements are recognised by their identity. */
    public void listChanged(List<?> before, List<?> after) {
        int[] indexes = DeepComparison.positions(after, before);
        for (int i = 0; i < indexes.length; i++) {
            indexes[i] = sentIndex(indexes[i] < 0 ? i : indexes[i]);
        }
        sentIndexes = indexes;
    }

    /** Notes the key that this entry had before its key was cleaned. */
    public void keyChanged(Object sent) {
        sentKey = sent;
    }

    /** Notes that cleaning has made elements of this set equal. */
    public void elementsMerged() {
        mergedElements = true;
    }

    int sentIndex(int index) {
        return sentIndexes == null || index >= sentIndexes.length ? index : sentIndexes[index];
    }

    @Nullable
    PlaceNotes find(@Nullable Object step) {
        return children == null ? null : children.get(step);
    }

    PlaceNotes findOrAdd(@Nullable Object step) {
        children = children == null ? new HashMap<>(2) : children;
        return children.computeIfAbsent(step, key -> new PlaceNotes());
    }
}
