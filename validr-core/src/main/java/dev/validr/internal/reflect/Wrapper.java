package dev.validr.internal.reflect;

import java.lang.reflect.Method;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** A class that holds one value or none, and that is invisible in JSON. A new one is a row of {@code KINDS}. */
public final class Wrapper {
    /** The class, then its methods: one that tells whether there is a value, one that gives it, one that wraps it. */
    private static final String[][] KINDS = {
        {"java.util.Optional", "isPresent", "get", "ofNullable"},
        {"com.google.common.base.Optional", "isPresent", "get", "fromNullable"},
        {"io.vavr.control.Option", "isDefined", "get", "of"},
        {"org.openapitools.jackson.nullable.JsonNullable", "isPresent", "get", "of"}
    };

    private static final ClassCache<Optional<Wrapper>> WRAPPERS = new ClassCache<>() {
        @Override
        protected Optional<Wrapper> learn(Class<?> type) {
            for (String[] kind : KINDS) {
                Class<?> base = Reflection.supertype(type, kind[0]);
                if (base != null) {
                    return Optional.of(new Wrapper(base, kind));
                }
            }
            return Optional.empty();
        }
    };

    private final Method isPresent;
    private final Method get;
    private final Method wrap;

    private Wrapper(Class<?> type, String[] names) {
        try {
            this.isPresent = type.getMethod(names[1]);
            this.get = type.getMethod(names[2]);
            this.wrap = type.getMethod(names[3], Object.class);
        } catch (NoSuchMethodException e) {
            throw Reflection.unwrap(e);
        }
    }

    public static boolean isWrapper(Class<?> type) {
        return type == AtomicReference.class || WRAPPERS.get(type).isPresent();
    }

    /** What a wrapper holds, or null; any other value itself. */
    public static @Nullable Object open(@Nullable Object value) {
        if (value == null || value instanceof String || value instanceof Number) {
            return value;
        } else if (value instanceof Optional<?> optional) {
            return optional.orElse(null);
        } else if (value instanceof AtomicReference<?> reference) {
            return reference.get();
        }
        Wrapper wrapper = value.getClass().getClassLoader() == null
                ? null
                : WRAPPERS.get(value.getClass()).orElse(null);
        if (wrapper == null) {
            return value;
        }
        return Boolean.TRUE.equals(Reflection.invoke(wrapper.isPresent, value))
                ? Reflection.invoke(wrapper.get, value)
                : null;
    }

    /** The value inside all the wrappers around a value. */
    public static @Nullable Object content(@Nullable Object value) {
        Object content = open(value);
        return content == value ? value : content(content);
    }

    /** A wrapper of this class with that content. */
    public static Object of(Class<?> type, @Nullable Object content) {
        return type == AtomicReference.class
                ? new AtomicReference<@Nullable Object>(content)
                : Objects.requireNonNull(Reflection.invoke(WRAPPERS.get(type).orElseThrow().wrap, null, content));
    }
}
