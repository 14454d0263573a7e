package dev.validr.collections;

import dev.validr.ValidationResult;
import dev.validr.internal.checks.SeenValues;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Picks elements out of a collection. Null is never picked. */
final class Selection {
    private Selection() {}

    static <E> Stream<E> present(Iterable<? extends E> elements) {
        return StreamSupport.stream(elements.spliterator(), false)
                .filter(Objects::nonNull)
                .map(element -> element);
    }

    /** The first of each value that occurs more than once, or else those that occur only once. */
    @SuppressWarnings("unchecked") // They are the elements that were added.
    static <E> List<E> byCount(Iterable<? extends E> elements, boolean repeated) {
        SeenValues seen = new SeenValues(false);
        present(elements).forEach(seen::addOrRefuse);
        return (List<E>) seen.select(repeated);
    }

    static <E> ValidationResult<E> single(Iterable<? extends E> elements) {
        List<E> found = new ArrayList<>();
        for (Iterator<? extends E> each = elements.iterator(); found.size() < 2 && each.hasNext(); ) {
            E element = each.next();
            if (element != null) {
                found.add(element);
            }
        }
        ValidationResult<List<E>> count = new MatchCount<E>("single", 1, 1, any -> true).validate(found);
        return count.isValid()
                ? new ValidationResult.Valid<>(found.get(0))
                : new ValidationResult.Invalid<>(count.errors());
    }

    static <E, O> boolean anyRelated(
            E element, Iterable<? extends O> others, BiPredicate<? super E, ? super O> related) {
        return Selection.<O>present(others).anyMatch(other -> related.test(element, other));
    }

    static <E, O> boolean allRelated(
            E element, Iterable<? extends O> others, BiPredicate<? super E, ? super O> related) {
        return Selection.<O>present(others).allMatch(other -> related.test(element, other));
    }
}
