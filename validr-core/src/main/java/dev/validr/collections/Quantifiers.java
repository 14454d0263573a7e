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

/** Checks on any {@code Iterable}, each in one pass that stops when the answer is known. An element's error carries its index. A null element never matches a predicate, and checks across elements and selections pass it over. */
@SuppressWarnings("varargs") // The arrays are only read.
public final class Quantifiers {
    private Quantifiers() {}

    /** Checks each element. */
    @SafeVarargs
    public static <E> Check<Iterable<? extends E>> forAll(Check<? super E>... checks) {
        return PositionCheck.each(0, null, Checks.<E>allOf(checks));
    }

    /** Checks the first element; fails with {@code first} if there is none. */
    @SafeVarargs
    public static <E> Check<Iterable<? extends E>> first(Check<? super E>... checks) {
        return PositionCheck.fromStart("first", Map.of(), 0, Checks.<E>allOf(checks));
    }

    /** Checks the last element; fails with {@code last} if there is none. */
    @SafeVarargs
    public static <E> Check<Iterable<? extends E>> last(Check<? super E>... checks) {
        return PositionCheck.fromEnd("last", Map.of(), 0, Checks.<E>allOf(checks));
    }

    /** Checks the element at an index; fails with {@code at} if there is none. */
    @SafeVarargs
    public static <E> Check<Iterable<? extends E>> at(int index, Check<? super E>... checks) {
        return PositionCheck.fromStart(
                "at", Params.of("index", index, "min", index + 1), index, Checks.<E>allOf(checks));
    }

    /** Checks the element so many before the last, which is 0; fails with {@code from_end} if there is none. */
    @SafeVarargs
    public static <E> Check<Iterable<? extends E>> fromEnd(int index, Check<? super E>... checks) {
        return PositionCheck.fromEnd(
                "from_end", Params.of("index", index, "min", index + 1), index, Checks.<E>allOf(checks));
    }

    /** Checks all elements but the first. */
    @SafeVarargs
    public static <E> Check<Iterable<? extends E>> tail(Check<? super E>... checks) {
        return PositionCheck.each(1, null, Checks.<E>allOf(checks));
    }

    /** Checks all elements but the last. */
    @SafeVarargs
    public static <E> Check<Iterable<? extends E>> init(Check<? super E>... checks) {
        return PositionCheck.allButLast(Checks.<E>allOf(checks));
    }

    /** Checks the elements for whose index and value {@code skip} is false, and those that are null. */
    @SafeVarargs
    public static <E> Check<Iterable<? extends E>> skipping(
            BiPredicate<Integer, ? super E> skip, Check<? super E>... checks) {
        return PositionCheck.<E>each(0, Objects.requireNonNull(skip, "skip"), Checks.<E>allOf(checks));
    }

    /** Some element matches. */
    public static <E> Check<Iterable<? extends E>> exists(Predicate<? super E> predicate) {
        return new MatchCount<>("exists", 1, MatchCount.OPEN, predicate);
    }

    /** No element matches; an error at each that does. */
    public static <E> Check<Iterable<? extends E>> none(Predicate<? super E> predicate) {
        return new ElementFailureCheck<E>("none", () -> predicate);
    }

    /** Just one element matches; the param {@code found} is {@code none} or {@code several}. */
    public static <E> Check<Iterable<? extends E>> exactlyOne(Predicate<? super E> predicate) {
        return new MatchCount<>("exactly_one", 1, 1, predicate);
    }

    /** Just so many elements match. */
    public static <E> Check<Iterable<? extends E>> exactly(int count, Predicate<? super E> predicate) {
        return new MatchCount<>("exactly", count, count, predicate);
    }

    /** At least so many elements match. */
    public static <E> Check<Iterable<? extends E>> atLeast(int count, Predicate<? super E> predicate) {
        return new MatchCount<>("at_least", count, MatchCount.OPEN, predicate);
    }

    /** At most so many elements match. */
    public static <E> Check<Iterable<? extends E>> atMost(int count, Predicate<? super E> predicate) {
        return new MatchCount<>("at_most", 0, count, predicate);
    }

    /** No element repeats, numbers by value; an error at each repeat. Fails with {@code invalid} if thousands of different elements have one hash code and validr cannot compute a better one. */
    public static <E> Check<Iterable<? extends E>> unique() {
        return new UniqueCheck<E>("unique", element -> element);
    }

    /** No key repeats; an error at each element that repeats one. A null key never does. */
    public static <E> Check<Iterable<? extends E>> uniqueBy(Function<? super E, ? extends @Nullable Object> key) {
        return new UniqueCheck<E>("unique_by", key);
    }

    /** Each element equals the first; an error at each that does not. */
    public static <E> Check<Iterable<? extends E>> allEqual() {
        return ElementFailureCheck.<E>unrelated("all_equal", false, Values::equal);
    }

    /** Each two neighbours are related; an error at the second of a pair that is not. */
    public static <E> Check<Iterable<? extends E>> pairwise(BiPredicate<? super E, ? super E> related) {
        return ElementFailureCheck.<E>unrelated("pairwise", true, related);
    }

    /** No element is less than the one before it; an error at each that is. */
    public static <E extends Comparable<? super E>> Check<Iterable<? extends E>> sorted() {
        return ElementFailureCheck.<E>unrelated("sorted", true, Values::inOrder);
    }

    /** Each element is related to one of the others; an error at each that is not. Null for the others means none. */
    public static <E, O> Check<Iterable<? extends E>> forAllExists(
            @Nullable Iterable<? extends O> others, BiPredicate<? super E, ? super O> related) {
        return new ElementFailureCheck<E>(
                "for_all_exists",
                () -> element -> others == null || !Selection.<E, O>anyRelated(element, others, related));
    }

    /** Some element is related to all of the others. Null for the others means none. */
    public static <E, O> Check<Iterable<? extends E>> existsForAll(
            @Nullable Iterable<? extends O> others, BiPredicate<? super E, ? super O> related) {
        return new MatchCount<E>(
                "exists_for_all",
                1,
                MatchCount.OPEN,
                element -> others == null || Selection.<E, O>allRelated(element, others, related));
    }

    /** Applies checks for a list to a map's keys. An error is reported at its key. */
    @SafeVarargs
    public static <K> Check<Map<? extends K, ?>> keys(Check<? super List<K>>... checks) {
        return new ViewCheck<Map<? extends K, ?>, K>(
                "keys", map -> new KeyedList<K>(map, map.keySet()), Checks.<List<K>>allOf(checks));
    }

    /** Applies checks for a list to a map's values. An error is reported at its key. */
    @SafeVarargs
    public static <V> Check<Map<?, ? extends V>> values(Check<? super List<V>>... checks) {
        return new ViewCheck<Map<?, ? extends V>, V>(
                "values", map -> new KeyedList<V>(map, map.values()), Checks.<List<V>>allOf(checks));
    }

    /** Applies checks for a list to an array of objects. */
    @SafeVarargs
    public static <E> Check<E[]> elements(Check<? super List<E>>... checks) {
        return new ViewCheck<E[], E>("elements", Arrays::asList, Checks.<List<E>>allOf(checks));
    }

    /** The elements that match, in order. */
    public static <E> List<E> selectWhere(Iterable<? extends E> elements, Predicate<? super E> predicate) {
        return Selection.<E>present(elements).filter(predicate).toList();
    }

    /** The elements that occur only once, in order. */
    public static <E> List<E> selectUnique(Iterable<? extends E> elements) {
        return Selection.byCount(elements, false);
    }

    /** The first of each element that occurs more than once, in order. */
    public static <E> List<E> selectDuplicates(Iterable<? extends E> elements) {
        return Selection.byCount(elements, true);
    }

    /** The one element, or the error {@code single}, whose param {@code found} is {@code none} or {@code several}. */
    public static <E> ValidationResult<E> single(Iterable<? extends E> elements) {
        return Selection.single(elements);
    }
}
