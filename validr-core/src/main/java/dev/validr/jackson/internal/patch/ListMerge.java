package dev.validr.jackson.internal.patch;

import dev.validr.spi.Segment;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An array that replaces the old one, although some of its elements name an old child by its id. */
final class ListMerge extends Merge {
    /** One for each element that is a JSON object, in order. Null for a new one. */
    private final List<@Nullable Merge> elements = new ArrayList<>();

    private int next;
    private @Nullable IdentityHashMap<@Nullable Object, Merge> byResult;

    void add(@Nullable Merge element) {
        elements.add(element);
    }

    /** The merge for the next element that is an object. Jackson reads them in order. */
    @Nullable
    Merge nextElement() {
        reached = true;
        return next < elements.size() ? elements.get(next++) : null;
    }

    @Override
    @Nullable
    Merge child(@Nullable String property, @Nullable String key) {
        return null;
    }

    @Override
    @Nullable
    Object finish(@Nullable Object read) {
        return read;
    }

    /** It goes by identity, since a setter or a set may have changed the order. */
    @Override
    public Provenance part(Segment step, @Nullable Object value) {
        if (byResult == null) {
            byResult = new IdentityHashMap<>();
            for (Merge element : elements) {
                if (element instanceof BeanMerge bean) {
                    byResult.put(bean.result(), bean);
                }
            }
        }
        Merge merge = value == null ? null : byResult.get(value);
        return merge == null ? Whole.SENT : merge;
    }
}
