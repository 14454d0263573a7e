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

/**
 * An immutable list with at least one element and no null elements. It is bound from a JSON array; an empty array is a
 * validation error.
 */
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

    /** Creates a list of the given elements. */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <E> NonEmptyList<E> of(E first, E... rest) {
        List<E> elements = new ArrayList<>(Arrays.asList(rest));
        elements.add(0, first);
        return new NonEmptyList<>(elements);
    }

    /**
     * Creates a list with the elements of a collection.
     *
     * @throws ValidationException with {@code size_min} if the collection is empty, or {@code required} for each null
     *     element
     */
    @JsonCreator
    public static <E> NonEmptyList<E> copyOf(Collection<? extends E> elements) {
        return new NonEmptyList<>(elements);
    }

    /** Returns the first element, which always exists. */
    public E first() {
        return get(0);
    }

    /** Returns the last element, which always exists. */
    public E last() {
        return get(size() - 1);
    }

    /** Returns a list of the results of applying the function to each element. */
    public <R> NonEmptyList<R> map(Function<? super E, ? extends R> function) {
        return new NonEmptyList<>(elements.stream().<R>map(function).toList());
    }

    /** Returns a list of these elements followed by the given ones. */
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
