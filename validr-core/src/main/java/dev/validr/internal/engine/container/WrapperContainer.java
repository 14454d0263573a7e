package dev.validr.internal.engine.container;

import dev.validr.internal.reflect.Wrapper;

/** {@code Optional} and the other classes that {@link Wrapper} knows. */
final class WrapperContainer implements Container {
    @Override
    public boolean takes(Class<?> type) {
        return Wrapper.isWrapper(type);
    }

    @Override
    public Object map(Object container, ContentVisitor contents) {
        Object content = Wrapper.open(container);
        Object next = contents.wrapped(content);
        return next == content ? container : Wrapper.of(container.getClass(), next);
    }
}
