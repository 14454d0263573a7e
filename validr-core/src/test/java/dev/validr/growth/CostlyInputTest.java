package dev.validr.growth;

import static dev.validr.Checks.allOf;
import static dev.validr.Checks.anyOf;
import static dev.validr.Checks.ifThen;
import static dev.validr.Checks.matches;
import static dev.validr.Checks.maxLength;
import static dev.validr.Checks.maxSize;
import static dev.validr.Checks.min;
import static dev.validr.Checks.not;
import static dev.validr.Checks.notOneOf;
import static dev.validr.Checks.oneOf;
import static dev.validr.Checks.positive;
import static dev.validr.Checks.xor;
import static dev.validr.Outcomes.codes;
import static dev.validr.collections.Quantifiers.atMost;
import static dev.validr.collections.Quantifiers.forAll;
import static dev.validr.collections.Quantifiers.none;
import static dev.validr.collections.Quantifiers.unique;
import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.Check;
import dev.validr.Modifiers;
import dev.validr.Rules;
import dev.validr.ValidationError;
import dev.validr.Validator;
import dev.validr.Validr;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The short cuts that bound the cost give the same verdicts, and a check that gives up refuses. */
class CostlyInputTest {
    private static <E> List<E> many(int count, IntFunction<E> element) {
        return new ArrayList<>(IntStream.range(0, count).mapToObj(element).toList());
    }

    static final class IgnoringCase {
        private final String name;

        IgnoringCase(String name) {
            this.name = name;
        }

        @Override
        public boolean equals(Object other) {
            Growth.operations++;
            return other instanceof IgnoringCase that && name.equalsIgnoreCase(that.name);
        }

        @Override
        public int hashCode() {
            return 1;
        }
    }

    /** Equal by its id if it has one, and otherwise by its name. */
    static final class EitherField {
        private final String id;
        private final String name;

        EitherField(String id, String name) {
            this.id = id;
            this.name = name;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof EitherField that
                    && (id != null ? id.equals(that.id) : that.id == null && name.equals(that.name));
        }

        @Override
        public int hashCode() {
            return id != null ? id.hashCode() : name.hashCode();
        }
    }

    /** As Lombok writes it, with a field that does not count. */
    static class Generated {
        private final String name;
        final int note;

        Generated(String name, int note) {
            this.name = name;
            this.note = note;
        }

        String getName() {
            return name;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Generated that && Objects.equals(getName(), that.getName());
        }

        @Override
        public int hashCode() {
            Object value = getName();
            return 59 + (value == null ? 43 : value.hashCode());
        }
    }

    record Box(List<IgnoringCase> items) {}

    @Test
    void aRepeatIsFoundAmongCollidingBeans() {
        List<Generated> generated = many(20_000, i -> new Generated(Inputs.colliding(i), i));
        generated.add(new Generated(Inputs.colliding(5), -1) {});
        List<EitherField> either = many(500, i -> new EitherField(Inputs.colliding(i), "a"));
        either.add(new EitherField(Inputs.colliding(5), "b"));
        List<IgnoringCase> ignoring = many(500, i -> new IgnoringCase("a" + i));
        ignoring.add(new IgnoringCase("A5"));

        assertThat(Stream.<List<?>>of(generated, either, ignoring).map(list -> codes(unique().validate(list))))
                .containsExactly("/20000 unique", "/500 unique", "/500 unique");
    }

    @Test
    void tooManyElementsWithOneHashCodeAreRefused() {
        List<IgnoringCase> items = many(20_000, i -> new IgnoringCase("a" + i));
        Growth.operations = 0;

        assertThat(unique().validate(items).errors()).singleElement().satisfies(CostlyInputTest::assertTooComplex);
        assertThat(Growth.operations).isLessThan(5_000_000);
        assertThat(codes(Validator.of(Box.class)
                        .modifiers(Modifiers.modify(Box::items, Modifiers.distinct()))
                        .validate(new Box(items))))
                .endsWith("invalid");
    }

    @Test
    void afterAFailedMaxSizeUniqueDoesLittleWork() {
        Validator<Box> validator = Validator.of(Box.class).rules(Rules.field(Box::items, maxSize(100), unique()));
        Box box = new Box(many(20_000, i -> new IgnoringCase("a" + i)));
        Growth.operations = 0;

        assertThat(codes(validator.validate(box))).isEqualTo("/items size_max");
        assertThat(Growth.operations).isLessThan(10_000);
        assertThat(codes(allOf(maxSize(1), unique()).validate(List.of(1, 1)))).isEqualTo("size_max, /1 unique");
    }

    private static void assertTooComplex(ValidationError error) {
        assertThat(error.params()).containsEntry("reason", "too_complex");
    }

    @Test
    void aPatternThatGivesUpIsNeverTakenForOneThatDoesNotMatch() {
        for (Check<CharSequence> pattern : List.of(matches("(a|b)*"), matches(".*.*.*;|a*"))) {
            String text = "a".repeat(200_000);
            assertThat(List.of(
                            pattern.validate(text),
                            not(pattern).validate(text),
                            not(not(pattern.withCode("other"))).validate(text),
                            not(anyOf(maxLength(1), pattern)).validate(text),
                            xor(pattern, not(maxLength(1))).validate(text),
                            ifThen(pattern, maxLength(1)).validate(text),
                            none(pattern).validate(List.of(text)),
                            atMost(0, pattern).validate(List.of(text))))
                    .allSatisfy(result ->
                            assertThat(result.errors()).singleElement().satisfies(CostlyInputTest::assertTooComplex));
        }
    }

    private static <E> Set<E> countingSet(int size, IntFunction<E> member) {
        return new HashSet<>(many(size, member)) {
            private static final long serialVersionUID = 1L;

            @Override
            public Iterator<E> iterator() {
                return Inputs.counting(super.iterator());
            }

            @Override
            public java.util.Spliterator<E> spliterator() {
                return java.util.Spliterators.spliterator(this, 0);
            }
        };
    }

    static Stream<IntFunction<Object>> members() {
        return Stream.of(i -> (long) i, i -> i, i -> i + 0.5, i -> BigDecimal.valueOf(i, 2), i -> new UUID(0, i));
    }

    @ParameterizedTest
    @MethodSource("members")
    void aLargeSetIsNeitherSearchedNorListedForAValidValue(IntFunction<Object> member) {
        Set<Object> set = countingSet(10_000, member);
        Object other = member.apply(20_000);
        Growth.operations = 0;

        assertThat(List.of(
                        notOneOf(set).validate(other),
                        not(oneOf(set)).validate(other),
                        not(oneOf(set).withCode("listed")).validate(other),
                        anyOf(oneOf(set), oneOf(List.of(other))).validate(other),
                        oneOf(set).validate(member.apply(9_000))))
                .allMatch(result -> result.isValid());
        assertThat(Growth.operations).isLessThan(10);
    }

    @Test
    void aLargeSetGivesTheVerdictsOfAList() {
        List<IntFunction<Number>> forms = List.of(
                i -> i,
                i -> (long) i,
                i -> (short) i,
                i -> (byte) i,
                i -> i / 10.0,
                i -> i / 10f,
                i -> BigInteger.valueOf(i).shiftLeft(i % 2 * 70),
                i -> BigDecimal.valueOf(i, 1),
                i -> BigDecimal.valueOf(i).setScale(Math.floorMod(i, 30)),
                i -> BigDecimal.valueOf(i, -1));
        List<Object> values =
                new ArrayList<>(List.of(-0.0, Double.NaN, Optional.of(7L), new BigDecimal("7." + "0".repeat(900))));
        forms.forEach(form -> values.addAll(many(40, i -> form.apply(3 * i - 50))));
        for (IntFunction<Number> form : forms) {
            List<Object> members = many(100, i -> form.apply(i - 20));
            for (Set<Object> set : List.of(new HashSet<>(members), new TreeSet<>(members), Set.copyOf(members))) {
                assertThat(values.stream().filter(oneOf(set)))
                        .containsExactlyElementsOf(
                                values.stream().filter(oneOf(members)).toList());
            }
        }
    }

    @Test
    void anErrorStillListsALargeSet() {
        Set<Integer> set = IntStream.range(100, 200).boxed().collect(Collectors.toSet());

        assertThat(oneOf(set).validate(1).errors().get(0).params().get("values"))
                .isEqualTo(many(100, i -> 100 + i));
    }

    @Test
    void costIsProportionalToTheErrors() {
        record Numbers(List<Integer> items) {}
        Validator<Numbers> validator = Validator.of(Numbers.class)
                .rules(Rules.field(Numbers::items, forAll(min(0.01), anyOf(positive(), oneOf(1, 2))), unique()));
        Growth.<Numbers>assertLinear(
                "errors",
                200,
                size -> new Numbers(Collections.nCopies(size, 0)),
                numbers -> assertThat(Validr.builder()
                                .maxErrors(10_000)
                                .register(validator)
                                .build()
                                .validate(numbers)
                                .errors())
                        .hasSize(3 * numbers.items().size() - 1)
                        .allMatch(error -> !error.message(Locale.FRENCH).isEmpty()));
    }

    @Test
    void costIsProportionalToTheLanguageHeader() {
        ValidationError error = min(0.01).validate(0).errors().get(0);
        for (String part : List.of("-DE", "-x", "-u")) {
            Growth.<Locale>assertLinear(
                    "a language tag with " + part,
                    100,
                    size -> Locale.forLanguageTag("de" + part + String.join("", many(size, i -> "-v" + (10_000 + i)))),
                    locale -> assertThat(error.message(locale)).contains("0,01"));
        }
    }
}
