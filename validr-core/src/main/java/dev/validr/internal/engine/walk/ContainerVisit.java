package dev.validr.internal.engine.walk;

import dev.validr.internal.engine.container.ContentVisitor;
import dev.validr.internal.engine.errors.Place;
import dev.validr.internal.message.ErrorMessage;
import java.util.ArrayList;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The walk's visit to the contents of one collection, map or wrapper. */
final class ContainerVisit implements ContentVisitor {
    private final Walk walk;
    private final Place place;
    private final Object container;
    private final int changesBefore;
    private final int sizeOfSet;

    ContainerVisit(Walk walk, Place place, Object container) {
        this.walk = walk;
        this.place = place;
        this.container = container;
        this.sizeOfSet = !(container instanceof ArrayList<?>) && container instanceof Set<?> set ? set.size() : 0;
        this.changesBefore = walk.changesInPlace();
    }

    /** Takes what has become of the container, which is a copy if any of its contents was replaced, and returns it. */
    Object finish(Object result, ClassModel model) {
        if (sizeOfSet > 0 && result instanceof Set<?> set && set.size() < sizeOfSet) {
            place.notes().elementsMerged();
        }
        if (result != container && result.getClass() == container.getClass()) {
            model.layout.copyFieldsOfSubclass(container, result);
        }
        return result;
    }

    @Override
    public @Nullable Object element(int index, @Nullable Object element) {
        return walk.visit(place.element(container, index, element));
    }

    @Override
    public @Nullable Object key(@Nullable Object key) {
        if (key == null
                || key instanceof String
                || !(place.isComplete() || place.node().wasSentKey(key))) {
            return key;
        }
        Object next = walk.visit(place.key(key));
        if (next != key) {
            new Place(place, null, next, Place.ENTRY).notes().keyChanged(key);
        }
        return next;
    }

    @Override
    public void keysMerged() {
        walk.errors().add(place, ErrorMessage.of("invalid", Map.of("reason", "repeated_key")));
    }

    @Override
    public @Nullable Object entry(@Nullable Object key, @Nullable Object content) {
        return walk.visit(place.entry(key, content));
    }

    @Override
    public @Nullable Object wrapped(@Nullable Object content) {
        return walk.visit(place.holding(content));
    }

    @Override
    public boolean isDone() {
        return walk.isFull();
    }

    @Override
    public boolean changedInPlace() {
        return walk.changesInPlace() != changesBefore;
    }
}
