package dev.validr.internal.engine.container;

import dev.validr.internal.reflect.Persistence;

/** Hibernate's proxy for an entity. Its own fields are empty, and the entity is entered only if it is loaded. */
final class ProxyContainer implements Container {
    @Override
    public boolean takes(Class<?> type) {
        return Persistence.isProxy(type);
    }

    @Override
    public Object map(Object container, ContentVisitor contents) {
        Object entity = Persistence.behind(container);
        Object next = contents.wrapped(entity);
        return next == entity || next == null ? container : next;
    }
}
