package dev.validr.internal.checks;

import dev.validr.internal.reflect.ClassCache;
import dev.validr.internal.reflect.Persistence;
import dev.validr.internal.reflect.ReachableTypes;
import dev.validr.internal.reflect.Reflection;
import dev.validr.internal.reflect.Wrapper;
import dev.validr.internal.value.Numbers;
import dev.validr.internal.value.Text;
import dev.validr.internal.value.Times;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.time.temporal.TemporalAccessor;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Equality and order as a client means them: numbers by value, text by content, moments by their instant. */
public final class Values {
    /** Tests the emptiness of uploads and of containers from libraries, which can be reached only by reflection. */
    private static final ClassCache<Predicate<Object>> EMPTINESS = new ClassCache<>() {
        @Override
        protected Predicate<Object> learn(Class<?> type) {
            if (UploadTypes.isUpload(type)) {
                return UploadTypes::isAbsent;
            }
            Method isEmpty = ReachableTypes.isLibraryContainer(type) ? Reflection.method(type, "isEmpty") : null;
            return value -> isEmpty != null && Boolean.TRUE.equals(Reflection.invoke(isEmpty, value));
        }
    };

    private Values() {}

    public static boolean equal(@Nullable Object a, @Nullable Object b) {
        if (a instanceof String text && b instanceof String) {
            return text.equals(b);
        }
        Object left = Wrapper.content(a);
        Object right = Wrapper.content(b);
        if (left != a || right != b) {
            return equal(left, right);
        }
        if (a instanceof Number x && b instanceof Number y) {
            return (Numbers.isNaN(x) || Numbers.isNaN(y))
                    ? Numbers.isNaN(x) && Numbers.isNaN(y)
                    : Numbers.compare(x, y) == 0;
        }
        if (a instanceof CharSequence x && b instanceof CharSequence y) {
            return CharSequence.compare(x, y) == 0;
        }
        return Objects.deepEquals(Times.withoutOffset(a), Times.withoutOffset(b));
    }

    /** Whether {@code a <= b}; never where one is NaN. */
    public static <V extends Comparable<? super V>> boolean inOrder(V a, V b) {
        if (a instanceof Number x && b instanceof Number y) {
            return !Numbers.isNaN(x) && !Numbers.isNaN(y) && Numbers.compare(x, y) <= 0;
        }
        if (a instanceof TemporalAccessor x && b instanceof TemporalAccessor y && !(a instanceof Enum<?>)) {
            return Times.compare(x, y) <= 0;
        }
        return a.compareTo(b) <= 0;
    }

    /** Whether a value counts as not given: null, blank text, or a container with nothing in it. */
    public static boolean isMissing(@Nullable Object value) {
        if (value instanceof String text) {
            return Text.isBlank(text);
        }
        // Classes come before interfaces, because a failed instanceof for an interface is slow.
        if (value instanceof Number || value instanceof Boolean || value instanceof Enum<?>) {
            return false;
        }
        if (value == null || Persistence.isUnloaded(value)) {
            return value == null;
        }
        return value instanceof Collection<?> collection ? isEmpty(collection) : isOtherwiseEmpty(value);
    }

    /** A library's collection is not asked for its size, which can cost more than {@code isEmpty}. */
    private static boolean isEmpty(Collection<?> collection) {
        return collection.isEmpty()
                || (collection.getClass().getClassLoader() == null && UploadTypes.sizeOf(collection) == 0);
    }

    private static boolean isOtherwiseEmpty(Object value) {
        Object content = Wrapper.open(value);
        if (content != value) {
            return isMissing(content);
        }
        Predicate<Object> own = EMPTINESS.get(value.getClass());
        return own.test(value)
                || (value instanceof OptionalInt anInt && anInt.isEmpty())
                || (value instanceof OptionalLong aLong && aLong.isEmpty())
                || (value instanceof OptionalDouble aDouble && aDouble.isEmpty())
                || (value instanceof Map<?, ?> map && map.isEmpty())
                || (value instanceof CharSequence text && Text.isBlank(text.toString()))
                || (value instanceof Object[] array && isEmpty(Arrays.asList(array)))
                || (value.getClass().isArray() && Array.getLength(value) == 0);
    }

    /** Null, a wrapper with nothing in it, or a file input in which no file was chosen. */
    public static boolean isAbsent(@Nullable Object value) {
        if (value == null || value instanceof String || value instanceof Number) {
            return value == null;
        }
        Object content = Wrapper.content(value);
        return content == null || (UploadTypes.isUpload(content.getClass()) && UploadTypes.isAbsent(content));
    }
}
