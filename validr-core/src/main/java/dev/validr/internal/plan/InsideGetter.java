package dev.validr.internal.plan;

import dev.validr.Getter;
import dev.validr.internal.reflect.ClassLayout;
import dev.validr.internal.reflect.DeclarationException;
import dev.validr.internal.reflect.GetterTarget;
import dev.validr.internal.reflect.Property;
import dev.validr.internal.reflect.Wrapper;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the content of a field that is a wrapper. */
public record InsideGetter<T, W, V>(Getter<T, W> wrapper, Function<? super W, ? extends @Nullable V> content)
        implements Getter<T, V> {
    public InsideGetter {
        NamedGetter.verify(wrapper);
        Objects.requireNonNull(content, "content");
    }

    @Override
    public @Nullable V apply(T payload) {
        return open(wrapper.apply(payload));
    }

    @SuppressWarnings("unchecked") // It was read by this getter's wrapper.
    public @Nullable V open(@Nullable Object held) {
        if (held != null && !Wrapper.isWrapper(held.getClass())) {
            throw noWrapper();
        }
        return held == null || Wrapper.open(held) == null ? null : content.apply((W) held);
    }

    /** The declared class of the field, which must be a wrapper. */
    public Class<?> wrapperClass(ClassLayout owner) {
        Property property = owner.property(NamedGetter.name(wrapper));
        Class<?> type = property == null ? Optional.class : property.field().getType();
        if (Wrapper.isWrapper(type)) {
            return type;
        }
        return Optional.class; // A getter that wraps a plain field.
    }

    private DeclarationException noWrapper() {
        GetterTarget field = NamedGetter.accessor(wrapper);
        return new DeclarationException(field.owner().getName() + "." + field.name()
                + " is not a wrapper type that inside(...) supports: declare rules() and modifiers()"
                + " on its class, or check a computed value with field(\"name\", function, checks)");
    }
}
