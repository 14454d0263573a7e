package dev.validr;

import dev.validr.internal.plan.InsideGetter;
import dev.validr.internal.plan.NamedGetter;
import dev.validr.internal.reflect.GetterTarget;
import java.io.Serializable;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a field of a payload and identifies it by name. Use a method reference such as {@code SignUp::email}. A lambda
 * does not work, because validr cannot get the field's name from it.
 *
 * @param <T> the payload type
 * @param <V> the field's type
 */
@FunctionalInterface
public interface Getter<T, V> extends Function<T, @Nullable V>, Serializable {
    /** Returns the field's value. */
    @Override
    @Nullable
    V apply(T payload); // Declared again, since the JVM finds a method of the first interface sooner.

    /**
     * Creates a getter for a value that has no accessor method, such as a public field.
     *
     * @param name the field's Java name
     * @param function reads the value from the payload
     */
    static <T, V> Getter<T, V> named(String name, Function<? super T, ? extends @Nullable V> function) {
        return new NamedGetter<>(new GetterTarget(Object.class, Objects.requireNonNull(name, "name"), false), function);
    }

    /**
     * Creates a getter for the value inside a wrapper, for use in any rule or modifier:
     * {@code modify(inside(Note::text, Optional::get), trim())}. An empty wrapper is read as null. The supported
     * wrappers are {@code Optional}, {@code AtomicReference}, {@code JsonNullable}, Guava's {@code Optional} and Vavr's
     * {@code Option}.
     *
     * @param wrapper the field that contains the wrapper
     * @param content extracts the value from a non-empty wrapper
     */
    static <T, W, V> Getter<T, V> inside(Getter<T, W> wrapper, Function<? super W, ? extends @Nullable V> content) {
        return new InsideGetter<>(wrapper, content);
    }
}
