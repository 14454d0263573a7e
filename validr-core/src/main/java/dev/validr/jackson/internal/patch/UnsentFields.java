package dev.validr.jackson.internal.patch;

import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.DataEquality;
import dev.validr.internal.reflect.GraphCopy;
import dev.validr.internal.reflect.Property;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Undoes what a {@code transform} has changed in place inside a field of the payload that was not sent. */
final class UnsentFields {
    private final GraphCopy graph;
    private final Object current;

    /** The fields that neither the patch nor its setters have changed. */
    private final List<Property> untouched;

    UnsentFields(GraphCopy graph, Object current, @Nullable Object merged, Provenance provenance) {
        this.graph = graph;
        this.current = current;
        this.untouched = merged == null || merged.getClass() != current.getClass() || !(provenance instanceof BeanMerge)
                ? List.of()
                : ClassLayout.of(merged.getClass()).properties().stream()
                        .filter(field -> !provenance.wasSent(field.name()) && isSame(field, merged))
                        .toList();
    }

    private boolean isSame(Property field, Object payload) {
        return new DataEquality(graph).assuming(payload, current).test(field.read(payload), field.read(current));
    }

    /** No modifier runs after this, so the payload can take the current value's own parts. */
    Object restore(Object cleaned) {
        return cleaned.getClass() != current.getClass()
                ? cleaned
                : DerivedFields.copyFields(
                        current,
                        cleaned,
                        untouched.stream()
                                .filter(field -> !isSame(field, cleaned))
                                .toList());
    }
}
