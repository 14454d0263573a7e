package dev.validr.collections;

import dev.validr.Check;
import dev.validr.Checks;
import dev.validr.ValidationResult;
import dev.validr.internal.checks.Values;
import dev.validr.internal.value.KeyedList;
import dev.validr.internal.value.Params;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Static factories for checks on the elements of an {@code Iterable}, as in {@code field(Post::tags,
 * forAll(maxLength(20)), unique())}.
 *
 * <p>Each check iterates once, and stops as soon as the result is known. The path of an error on an element includes
 * its index. A null element never matches a predicate. Checks that compare elements with each other, and the
 * {@code select} methods, skip null elements.
 */
@SuppressWarnings("varargs") // The arrays are only read.
public final class Quantifiers {
    private Quantifiers() {}

    /** Applies checks to every element. */
    @SafeVarargs
    public static <E> Check<Iterable<? extends E>> forAll(Check<? super E>... checks) {
        return PositionCheck.each(0, null, Checks.<E>allOf(checks));
    }

    /** Applies checks to the first element; fails with {@code first} if there is none. */
    @SafeVarargs
    public static <E> Check<Iterable<? extends E>> first(Check<? super E>... checks) {
        return PositionCheck.fromStart("first", Map.of(), 0, Checks.<E>allOf(checks));
    }

    /** Applies checks to the last element; fails with {@code last} if there is none. */
    @SafeVarargs
    public static <E> Check<Iterable<? extends E>> last(Check<? super E>... checks) {
        return PositionCheck.fromEnd("last", Map.of(), 0, Checks.<E>allOf(checks));
    }

    /** Applies checks to the element at an index; fails with {@code at} if there is none. */
    @SafeVarargs
    public static <E> Check<Iterable<? extends E>> at(int index, Check<? super E>... checks) {
        return PositionCheck.fromStart(
                "at", Params.of("index", index, "min", index + 1), index, Checks.<E>allOf(checks));
    }

    /**
     * Applies checks to the element at an index counted from the end, where 0 is the last element; fails with
     * {@code from_end} if there is none.
     */
    @SafeVarargs
    public static <E> Check<Iterable<? extends E>> fromEnd(int index, Check<? super E>... checks) {
        return PositionCheck.fromEnd(
                "from_end", Params.of("index", index, "min", index + 1), index, Checks.<E>allOf(checks));
    }

    /** Applies checks to all elements except the first. */
    @SafeVarargs
    public static <E> Check<Iterable<? extends E>> tail(Check<? super E>... checks) {
        return PositionCheck.each(1, null, Checks.<E>allOf(checks));
    }

    /** Applies checks to all elements except the last. */
    @SafeVarargs
    public static <E> Check<Iterable<? extends E>> init(Check<? super E>... checks) {
        return PositionCheck.allButLast(Checks.<E>allOf(checks));
    }

    /**
     * Applies checks to all elements except those for which {@code skip} returns true. Null elements are never skipped.
     *
     * @param skip receives an element's index and value
     */
    @SafeVarargs
    public static <E> Check<Iterable<? extends E>> skipping(
            BiPredicate<Integer, ? super E> skip, Check<? super E>... checks) {
        return PositionCheck.<E>each(0, Objects.requireNonNull(skip, "skip"), Checks.<E>allOf(checks));
    }

    /** Requires at least one element to match. */
    public static <E> Check<Iterable<? extends E>> exists(Predicate<? super E> predicate) {
        return new MatchCount<>("exists", 1, MatchCount.OPEN, predicate);
    }

    /** Requires that no element matches. Reports an error on each element that does. */
    public static <E> Check<Iterable<? extends E>> none(Predicate<? super E> predicate) {
        return new ElementFailureCheck<E>("none", () -> predicate);
    }

    /**
     * Requires exactly one element to match. The error's parameter {@code found} is {@code none} or {@code several}.
     */
    public static <E> Check<Iterable<? extends E>> exactlyOne(Predicate<? super E> predicate) {
        return new MatchCount<>("exactly_one", 1, 1, predicate);
    }

    /** Requires exactly {@code count} elements to match. */
    public static <E> Check<Iterable<? extends E>> exactly(int count, Predicate<? super E> predicate) {
        return new MatchCount<>("exactly", count, count, predicate);
    }

    /** Requires at least {@code count} elements to match. */
    public static <E> Check<Iterable<? extends E>> atLeast(int count, Predicate<? super E> predicate) {
        return new MatchCount<>("at_least", count, MatchCount.OPEN, predicate);
    }

    /** Requires at most {@code count} elements to match. */
    public static <E> Check<Iterable<? extends E>> atMost(int count, Predicate<? super E> predicate) {
        return new MatchCount<>("at_most", 0, count, predicate);
    }

    /**
     * Rejects duplicates, with an error on each repeated element. Numbers are compared by numeric value. Fails with
     * {@code invalid} if thousands of different elements have the same hash code and validr cannot compute a better
     * one.
     */
    public static <E> Check<Iterable<? extends E>> unique() {
        return new UniqueCheck<E>("unique", element -> element);
    }

    /** Rejects duplicate keys, with an error on each element that repeats a key. Null keys are never duplicates. */
    public static <E> Check<Iterable<? extends E>> uniqueBy(Function<? super E, ? extends @Nullable Object> key) {
        return new UniqueCheck<E>("unique_by", key);
    }

    /** Requires every element to equal the first. Reports an error on each element that does not. */
    public static <E> Check<Iterable<? extends E>> allEqual() {
        return ElementFailureCheck.<E>unrelated("all_equal", false, Values::equal);
    }

    /**
     * Requires each pair of adjacent elements to satisfy the predicate. Reports an error on the second element of each
     * pair that does not.
     */
    public static <E> Check<Iterable<? extends E>> pairwise(BiPredicate<? super E, ? super E> related) {
        return ElementFailureCheck.<E>unrelated("pairwise", true, related);
    }

    /** Requires ascending order. Reports an error on each element that is less than the one before it. */
    public static <E extends Comparable<? super E>> Check<Iterable<? extends E>> sorted() {
        return ElementFailureCheck.<E>unrelated("sorted", true, Values::inOrder);
    }

    /**
     * Requires every element to satisfy {@code related} with at least one of {@code others}. Reports an error on each
     * element that does not. A null {@code others} is treated as empty.
     */
    public static <E, O> Check<Iterable<? extends E>> forAllExists(
            @Nullable Iterable<? extends O> others, BiPredicate<? super E, ? super O> related) {
        return new ElementFailureCheck<E>(
                "for_all_exists",
                () -> element -> others == null || !Selection.<E, O>anyRelated(element, others, related));
    }

    /**
     * Requires at least one element to satisfy {@code related} with all of {@code others}. A null {@code others} is
     * treated as empty.
     */
    public static <E, O> Check<Iterable<? extends E>> existsForAll(
            @Nullable Iterable<? extends O> others, BiPredicate<? super E, ? super O> related) {
        return new MatchCount<E>(
                "exists_for_all",
                1,
                MatchCount.OPEN,
                element -> others == null || Selection.<E, O>allRelated(element, others, related));
    }

    /** Applies list checks to the keys of a map. An error on a key is reported at that key's path. */
    @SafeVarargs
    public static <K> Check<Map<? extends K, ?>> keys(Check<? super List<K>>... checks) {
        return new ViewCheck<Map<? extends K, ?>, K>(
                "keys", map -> new KeyedList<K>(map, map.keySet()), Checks.<List<K>>allOf(checks));
    }

    /** Applies list checks to the values of a map. An error on a value is reported at its key's path. */
    @SafeVarargs
    public static <V> Check<Map<?, ? extends V>> values(Check<? super List<V>>... checks) {
        return new ViewCheck<Map<?, ? extends V>, V>(
                "values", map -> new KeyedList<V>(map, map.values()), Checks.<List<V>>allOf(checks));
    }

    /** Applies list checks to an array of objects. */
    @SafeVarargs
    public static <E> Check<E[]> elements(Check<? super List<E>>... checks) {
        return new ViewCheck<E[], E>("elements", Arrays::asList, Checks.<List<E>>allOf(checks));
    }

    /** Returns the elements that match, in their original order. */
    public static <E> List<E> selectWhere(Iterable<? extends E> elements, Predicate<? super E> predicate) {
        return Selection.<E>present(elements).filter(predicate).toList();
    }

    /** Returns the elements that occur only once, in their original order. */
    public static <E> List<E> selectUnique(Iterable<? extends E> elements) {
        return Selection.byCount(elements, false);
    }

    /** Returns the first occurrence of each element that occurs more than once, in their original order. */
    public static <E> List<E> selectDuplicates(Iterable<? extends E> elements) {
        return Selection.byCount(elements, true);
    }

    /**
     * Returns the only element as a valid result. Otherwise the result has the error {@code single}, whose parameter
     * {@code found} is {@code none} or {@code several}.
     */
    public static <E> ValidationResult<E> single(Iterable<? extends E> elements) {
        return Selection.single(elements);
    }
}
