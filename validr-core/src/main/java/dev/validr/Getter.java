package dev.validr;

import dev.validr.internal.plan.InsideGetter;
import dev.validr.internal.plan.NamedGetter;
import dev.validr.internal.reflect.GetterTarget;
import java.io.Serializable;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a field and names it. Write a method reference, {@code SignUp::email}: a lambda has no name.
 *
 * @param <T> the payload
 * @param <V> the field's type
 */
@FunctionalInterface
public interface Getter<T, V> extends Function<T, @Nullable V>, Serializable {
    /** The field's value. */
    @Override
    @Nullable
    V apply(T payload); // Declared again, since the JVM finds a method of the first interface sooner.

    /** A getter for what no method reference can name, such as a public field. The name is the field's Java name. */
    static <T, V> Getter<T, V> named(String name, Function<? super T, ? extends @Nullable V> function) {
        return new NamedGetter<>(new GetterTarget(Object.class, Objects.requireNonNull(name, "name"), false), function);
    }

    /**
     * A getter for the content of a wrapper, for any rule or modifier: {@code modify(inside(Note::text, Optional::get),
     * trim())}. An empty wrapper reads as null. The wrappers are {@code Optional}, {@code AtomicReference}, {@code
     * JsonNullable}, Guava's {@code Optional} and Vavr's {@code Option}.
     *
     * @param content opens a wrapper that holds a value
     */
    static <T, W, V> Getter<T, V> inside(Getter<T, W> wrapper, Function<? super W, ? extends @Nullable V> content) {
        return new InsideGetter<>(wrapper, content);
    }
}
