package dev.validr.spring.internal.form;

import dev.validr.internal.engine.Origin;
import dev.validr.internal.reflect.Persistence;
import dev.validr.internal.reflect.Wrapper;
import dev.validr.spi.Segment;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How much of an object a form has brought.
 *
 * @param sent null if nothing was sent for it
 * @param age whether the object was there before
 */
record FormNode(Class<?> type, @Nullable SentFields sent, Age age, LookedUpValues lookups) implements Origin {
    enum Age {
        /** The binder has built it for this request. */
        NEW,
        /** It was in the model or the session, and may be stored data. */
        EARLIER,
        /** It was there before, and accompanies another object. */
        CONTEXT
    }

    @Override
    public @Nullable Origin at(Segment step, @Nullable Object value) {
        Object content = Wrapper.content(value);
        boolean converted =
                sent != null && sent.path != null && sent.children.isEmpty(); // The text of a whole collection.
        SentFields below = sent == null || converted ? sent : sent.at(step);
        if (content == null) {
            return this;
        }
        boolean many = content instanceof Iterable<?> || content instanceof Map<?, ?> || content instanceof Object[];
        if (below == null) {
            boolean stored = Persistence.isRow(content.getClass())
                    || age == Age.CONTEXT
                    || (age == Age.EARLIER && (many || !(step instanceof Segment.Field) || Persistence.isRow(type)));
            return stored ? STORED : new FormNode(content.getClass(), null, age, lookups);
        } else if (below.path != null && below.children.isEmpty() && !many) {
            return lookups.wasLookedUp(content, below) ? STORED : null;
        }
        return new FormNode(content.getClass(), below, age, lookups);
    }

    @Override
    public boolean wasSent(String field) {
        return age == Age.NEW || (sent != null && sent.at(new Segment.Field(type, field)) != null);
    }

    @Override
    public boolean wasSentKey(Object key) {
        return age == Age.NEW && !Persistence.isRow(key.getClass());
    }

    /** A form that a {@code @ModelAttribute} method has made afresh still gets its defaults. */
    @Override
    public boolean takesDefaults() {
        return age == Age.EARLIER && sent != null && !Persistence.isRow(type);
    }

    @Override
    public boolean isContext() {
        return age == Age.CONTEXT;
    }
}
