package dev.validr.internal.engine.compile;

import dev.validr.internal.reflect.Reflection;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * Makes code from templates. A template is an ordinary class that reads its constants into a static final field. Each
 * copy of it is a hidden class with constants and a JIT profile of its own, so the JIT compiles it as if it had been
 * written by hand for that one rule or field. A copy is unloaded with the last use of it.
 *
 * <p>A template must have no lambda, and no method or field whose type is the template itself.
 */
final class Templates {
    private Templates() {}

    /** The instance of a new copy of a template. The constants are a record, whose fields the JIT trusts not to change. */
    static <T> T copy(Class<? extends T> template, Class<T> type, Record constants) {
        try (InputStream code = template.getResourceAsStream(template.getSimpleName() + ".class")) {
            return type.cast(MethodHandles.lookup()
                    .defineHiddenClassWithClassData(Objects.requireNonNull(code).readAllBytes(), constants, true)
                    .lookupClass()
                    .getDeclaredConstructor()
                    .newInstance());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ReflectiveOperationException e) {
            throw Reflection.unwrap(e);
        }
    }

    /** The constants of the copy that made the lookup. */
    static <C> C constants(MethodHandles.Lookup copy, Class<C> type) {
        try {
            return MethodHandles.classData(copy, ConstantDescs.DEFAULT_NAME, type);
        } catch (IllegalAccessException e) {
            throw Reflection.unwrap(e);
        }
    }

    /** Whether the code for one class may refer to another, without keeping a class loader alive that could go. */
    static boolean mayKeep(Class<?> owner, Class<?> other) {
        ClassLoader loader = owner.getClassLoader();
        while (loader != null && loader != other.getClassLoader()) {
            loader = loader.getParent();
        }
        return loader == other.getClassLoader();
    }

    /** Whether a value is a list of the JDK's that is quick to read by index. Reading it runs none of the user's code. */
    static boolean isPlainList(Object value) {
        return value.getClass() == ArrayList.class
                || (Reflection.isJdk(value.getClass()) && value instanceof List<?> && value instanceof RandomAccess);
    }

    static boolean isVisibleAscii(char c) {
        return c > ' ' && c < 0x7F;
    }

    /** Throws what a method handle threw as it is, even a checked exception out of Kotlin code. */
    @SuppressWarnings("unchecked")
    static <E extends Throwable> RuntimeException rethrow(Throwable thrown) throws E {
        throw (E) thrown;
    }
}
