package dev.validr.internal.engine.container;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A kind of value that holds others. A new kind is one class here, and one entry in {@link #KINDS}. */
public interface Container {
    /** A class belongs to the first kind that takes it. */
    List<Container> KINDS = List.of(
            new CollectionContainer(),
            new MapContainer(),
            new ArrayContainer(),
            new WrapperContainer(),
            new MapEntryContainer(),
            new ProxyContainer(),
            new GuavaMultimap(),
            new GuavaTable(),
            new VavrMap(),
            new IterableContainer());

    static @Nullable Container of(Class<?> type) {
        for (Container kind : KINDS) {
            if (kind.takes(type)) {
                return kind;
            }
        }
        return null;
    }

    boolean takes(Class<?> type);

    /** Visits each value that a container holds. Returns the same instance if none was replaced, or else a copy. */
    Object map(Object container, ContentVisitor contents);
}
