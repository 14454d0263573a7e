package dev.validr.collections;

import static dev.validr.Checks.allOf;
import static dev.validr.Checks.even;
import static dev.validr.Checks.maxLength;
import static dev.validr.Checks.maxSize;
import static dev.validr.Checks.minLength;
import static dev.validr.Checks.minSize;
import static dev.validr.Checks.negative;
import static dev.validr.Checks.odd;
import static dev.validr.Checks.required;
import static dev.validr.Outcomes.codes;
import static dev.validr.Outcomes.row;
import static dev.validr.collections.Quantifiers.allEqual;
import static dev.validr.collections.Quantifiers.at;
import static dev.validr.collections.Quantifiers.atLeast;
import static dev.validr.collections.Quantifiers.atMost;
import static dev.validr.collections.Quantifiers.elements;
import static dev.validr.collections.Quantifiers.exactly;
import static dev.validr.collections.Quantifiers.exactlyOne;
import static dev.validr.collections.Quantifiers.exists;
import static dev.validr.collections.Quantifiers.existsForAll;
import static dev.validr.collections.Quantifiers.first;
import static dev.validr.collections.Quantifiers.forAll;
import static dev.validr.collections.Quantifiers.forAllExists;
import static dev.validr.collections.Quantifiers.fromEnd;
import static dev.validr.collections.Quantifiers.init;
import static dev.validr.collections.Quantifiers.keys;
import static dev.validr.collections.Quantifiers.last;
import static dev.validr.collections.Quantifiers.none;
import static dev.validr.collections.Quantifiers.pairwise;
import static dev.validr.collections.Quantifiers.selectDuplicates;
import static dev.validr.collections.Quantifiers.selectUnique;
import static dev.validr.collections.Quantifiers.selectWhere;
import static dev.validr.collections.Quantifiers.single;
import static dev.validr.collections.Quantifiers.skipping;
import static dev.validr.collections.Quantifiers.tail;
import static dev.validr.collections.Quantifiers.unique;
import static dev.validr.collections.Quantifiers.uniqueBy;
import static dev.validr.collections.Quantifiers.values;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.validr.ValidationError;
import dev.validr.ValidationException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class QuantifiersTest {
    private static final List<Integer> NONE = List.of();

    /** An iterable that is no collection and can be walked once. */
    private static Iterable<Integer> once(Integer... elements) {
        Iterator<Integer> only = List.of(elements).iterator();
        return () -> only;
    }

    @TestFactory
    List<DynamicTest> positions() {
        List<Integer> odds = List.of(1, 3, 5);
        return List.of(
                row(forAll(even()), Arrays.asList(1, null, 2, 3), "/0 even, /3 even"),
                row(
                        forAll(required(), minLength(2)),
                        Arrays.asList("", null, "a"),
                        "/0 required, /1 required, /2 length_min"),
                row(forAll(forAll(even())), List.of(NONE, List.of(2, 1)), "/1/1 even"),
                row(forAll(even()), Set.of(1), "even"),
                row(forAll(even()), null, ""),
                row(first(even()), odds, "/0 even"),
                row(first(even()), NONE, "first"),
                row(last(even()), odds, "/2 even"),
                row(last(even()), NONE, "last"),
                row(at(1, even()), odds, "/1 even"),
                row(at(3, even()), odds, "at"),
                row(fromEnd(2, even()), odds, "/0 even"),
                row(fromEnd(3, even()), odds, "from_end"),
                row(tail(even()), odds, "/1 even, /2 even"),
                row(init(even()), odds, "/0 even, /1 even"),
                row(init(even()), NONE, ""),
                row(skipping((index, value) -> index == 0 || value == 5, even()), odds, "/1 even"));
    }

    @TestFactory
    List<DynamicTest> counts() {
        List<Integer> twoEven = Arrays.asList(2, null, 1, 4);
        return List.of(
                row(exists(even()), twoEven, ""),
                row(exists(even()), Arrays.asList(1, null), "exists"),
                row(none(even()), twoEven, "/0 none, /3 none"),
                row(exactlyOne(odd()), twoEven, ""),
                row(exactlyOne(even()), twoEven, "exactly_one"),
                row(exactly(2, even()), twoEven, ""),
                row(exactly(3, even()), twoEven, "exactly"),
                row(atLeast(2, even()), twoEven, ""),
                row(atLeast(3, even()), twoEven, "at_least"),
                row(atMost(2, even()), twoEven, ""),
                row(atMost(1, even()), twoEven, "at_most"));
    }

    @TestFactory
    List<DynamicTest> acrossElements() {
        return List.of(
                row(
                        unique(),
                        Arrays.<Number>asList(1, null, 1L, null, new BigDecimal("1.0"), 1.5),
                        "/2 unique, /4 unique"),
                row(uniqueBy(String::length), List.of("a", "bb", "c"), "/2 unique_by"),
                row(allEqual(), List.of("a", "b", "a"), "/1 all_equal"),
                row(pairwise((Integer a, Integer b) -> b == a + 1), List.of(1, 2, 4, 5), "/2 pairwise"),
                row(Quantifiers.<Integer>sorted(), Arrays.asList(1, 1, null, 0, 2), "/3 sorted"),
                row(
                        forAllExists(List.of(2, 4), (Integer a, Integer b) -> 2 * a == b),
                        List.of(1, 3, 2),
                        "/1 for_all_exists"),
                row(existsForAll(List.of(2, 4), (Integer a, Integer b) -> a > b), List.of(3, 5), ""),
                row(existsForAll(List.of(2, 4), (Integer a, Integer b) -> a > b), List.of(3), "exists_for_all"));
    }

    @TestFactory
    List<DynamicTest> mapsAndArrays() {
        Map<String, Integer> map = new TreeMap<>(Map.of("a", 1, "bb", 1));
        return List.of(
                row(keys(forAll(maxLength(1))), map, "/bb length_max"),
                row(values(unique(), maxSize(1)), map, "/bb unique, size_max"),
                row(elements(forAll(even()), minSize(3)), new Integer[] {2, 1}, "/1 even, size_min"));
    }

    @Test
    void onePassIsEnoughAndStopsWhenTheAnswerIsKnown() {
        assertThat(codes(fromEnd(1, even()).validate(once(2, 2, 2, 1, 2)))).isEqualTo("/3 even");
        assertThat(codes(fromEnd(2, even()).validate(once(2, 2)))).isEqualTo("from_end");
        assertThat(codes(init(even()).validate(once(1, 1)))).isEqualTo("/0 even");
        Iterable<Integer> endless = () -> Stream.iterate(0, i -> i + 1).iterator();
        assertThat(codes(allOf(exists(odd()), atLeast(5, odd()), at(3, odd()), atMost(2, odd()))
                        .validate(endless)))
                .isEqualTo("at_most");
        assertThat(forAll(negative()).validate(endless).errors())
                .hasSize(101)
                .last()
                .extracting(ValidationError::code)
                .isEqualTo("too_many_errors");
    }

    @Test
    void paramsTellNoneFromSeveral() {
        assertThat(exactlyOne(even()).validate(NONE).errors().get(0).params()).isEqualTo(Map.of("found", "none"));
        assertThat(single(List.of(1, 2)).errors().get(0).params()).isEqualTo(Map.of("found", "several"));
        assertThat(single(Set.of("a")).orThrow()).isEqualTo("a");
    }

    @Test
    void selectionsKeepTheOrder() {
        List<Integer> numbers = Arrays.asList(3, 2, null, 3, 4, 2, 3, 1);
        assertThat(selectWhere(numbers, even())).containsExactly(2, 4, 2);
        assertThat(selectUnique(numbers)).containsExactly(4, 1);
        assertThat(selectDuplicates(numbers)).containsExactly(3, 2);
    }

    record Tag(String name) {}

    @Test
    void textWhoseHashCodesCollideIsSpreadOut() {
        List<String> colliding = IntStream.range(0, 1 << 16)
                .mapToObj(i ->
                        Integer.toBinaryString(i | 1 << 16).replace("0", "Aa").replace("1", "BB"))
                .toList();
        List<Tag> tags = colliding.stream().map(Tag::new).toList();
        assertThat(colliding.stream().map(String::hashCode).distinct()).hasSize(1);
        // If they were not spread out, unique() would give up and report an error.
        assertThat(codes(unique().validate(colliding)) + codes(unique().validate(tags)))
                .isEmpty();
    }

    @Test
    void aNonEmptyListStaysSo() {
        NonEmptyList<Integer> list =
                NonEmptyList.of("a", "bb").map(String::length).concat(List.of(3));
        assertThat(list).isEqualTo(List.of(1, 2, 3));
        assertThat(List.of(list.first(), list.last())).containsExactly(1, 3);
        assertThatThrownBy(list::clear).isInstanceOf(UnsupportedOperationException.class);
        assertThatThrownBy(() -> NonEmptyList.copyOf(NONE))
                .isInstanceOf(ValidationException.class)
                .hasMessageContaining("size_min");
    }
}
