package dev.validr.collections;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.validr.Check;
import dev.validr.Checks;
import dev.validr.ValidationException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.stream.Stream;

/** An immutable list of one element or more, none of them null. It binds from a JSON array; {@code []} is an error. */
public final class NonEmptyList<E> extends AbstractList<E> implements RandomAccess {
    private static final Check<Iterable<?>> VALID =
            Checks.allOf(Checks.minSize(1), Quantifiers.forAll(Checks.notNull()));

    private final List<E> elements;

    private NonEmptyList(Collection<? extends E> elements) {
        this.elements = new ArrayList<>(elements);
        if (this.elements.isEmpty() || this.elements.contains(null)) {
            VALID.require(this.elements); // It names what is wrong, at some cost for each element.
        }
    }

    /** A list of these elements. */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <E> NonEmptyList<E> of(E first, E... rest) {
        List<E> elements = new ArrayList<>(Arrays.asList(rest));
        elements.add(0, first);
        return new NonEmptyList<>(elements);
    }

    /**
     * A list of a collection's elements.
     *
     * @throws ValidationException with {@code size_min} if there are none, or {@code required} for each null
     */
    @JsonCreator
    public static <E> NonEmptyList<E> copyOf(Collection<? extends E> elements) {
        return new NonEmptyList<>(elements);
    }

    /** The first element, which always exists. */
    public E first() {
        return get(0);
    }

    /** The last element, which always exists. */
    public E last() {
        return get(size() - 1);
    }

    /** A list of what the function makes of each element. */
    public <R> NonEmptyList<R> map(Function<? super E, ? extends R> function) {
        return new NonEmptyList<>(elements.stream().<R>map(function).toList());
    }

    /** These elements followed by others. */
    public NonEmptyList<E> concat(Collection<? extends E> others) {
        return new NonEmptyList<>(
                Stream.<E>concat(elements.stream(), others.stream()).toList());
    }

    @Override
    public E get(int index) {
        return elements.get(index);
    }

    @Override
    public int size() {
        return elements.size();
    }
}
