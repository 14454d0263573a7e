package dev.validr.growth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.Check;
import dev.validr.Checks;
import dev.validr.Modifier;
import dev.validr.Modifiers;
import dev.validr.ValidationResult;
import dev.validr.Validator;
import dev.validr.collections.NonEmptyList;
import dev.validr.collections.Quantifiers;
import dev.validr.internal.value.Numbers;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Grows the input of every public step, check and quantifier tenfold. FormatGrowthTest does so for the formats. */
class FactoryGrowthTest {
    record Box(List<Object> items) {}

    private static final Check<Object> PASS = Check.of("pass", any -> ++Growth.operations > 0);
    private static final Check<Object> FAIL = Check.of("fail", any -> ++Growth.operations < 0);
    private static final Set<Long> MANY = LongStream.range(0, 100).boxed().collect(Collectors.toSet());

    /** Each has the name of the factory that it covers. */
    private final List<DynamicTest> cases = new ArrayList<>();

    @TestFactory
    List<DynamicTest> costIsProportionalToTheInput() {
        addSteps();
        addTextChecks();
        addNumberChecks();
        addOtherChecks();
        addQuantifiers();
        return cases;
    }

    @Test
    void everyFactoryHasACase() {
        assertThat(costIsProportionalToTheInput().stream().map(DynamicTest::getDisplayName))
                .containsAll(Stream.of(Modifiers.class, Checks.class, Quantifiers.class, NonEmptyList.class)
                        .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                        .filter(method -> java.lang.reflect.Modifier.isPublic(method.getModifiers())
                                && java.lang.reflect.Modifier.isStatic(method.getModifiers()))
                        .map(Method::getName)
                        .toList());
    }

    private void addSteps() {
        textStep("trim", Modifiers.trim());
        textStep("lowercase", Modifiers.lowercase());
        textStep("uppercase", Modifiers.uppercase());
        textStep("capitalize", Modifiers.capitalize());
        textStep("capitalizeWords", Modifiers.capitalizeWords());
        textStep("collapseSpaces", Modifiers.collapseSpaces());
        textStep("normalizeLineEnds", Modifiers.normalizeLineEnds());
        textStep("normalize", Modifiers.normalize());
        textStep("blankToNull", Modifiers.blankToNull());
        onLists("distinct", Modifiers.distinct());
        onLists("keepWhere", Modifiers.keepWhere(FAIL));
        onLists("dropNulls", Modifiers.dropNulls());

        Modifier<Box> each = Modifiers.modifyEach(Box::items, Inputs.Bean::new);
        modifier("modifyEach", each);
        modifier("modify", Modifiers.modify(Box::items, Modifiers.dropNulls()));
        modifier("defaultTo", Modifiers.defaultTo(Box::items, List.of()));
        modifier("transform", Modifiers.transform(box -> new Box(new ArrayList<>(box.items()))));
        modifier("trimAll", Modifiers.trimAll());
        modifier("trimAllExcept", Modifiers.trimAllExcept());
        modifier("on", Modifiers.on(Box.class, each));
        modifier("extend", Modifiers.extend(List.of(each), Box.class).get(0));
    }

    private void addTextChecks() {
        text("required", Checks.required());
        text("notNull", Checks.notNull());
        text("absent", Checks.absent());
        text("length", Checks.length(1, 5));
        text("length", Checks.length(5));
        text("lengthNot", Checks.lengthNot(5));
        text("minLength", Checks.minLength(5));
        text("maxLength", Checks.maxLength(5));
        text("oneOf", Checks.oneOf("a", "b"));
        text("notOneOf", Checks.notOneOf(Set.of("a", "b")));
        text("contains", Checks.contains("aaaab"));
        text("startsWith", Checks.startsWith("a"));
        text("endsWith", Checks.endsWith("a"));
        text("matches", Checks.matches("(a|A|\\d)*"));
        text("matches", Checks.matches(Pattern.compile("[a-z]*[a-z]*;", Pattern.CASE_INSENSITIVE)));
        text("noControlCharacters", Checks.noControlCharacters());
        text("alphabetic", Checks.alphabetic());
        text("alphanumeric", Checks.alphanumeric());
        text("numeric", Checks.numeric());
        text("allOf", Checks.allOf(Checks.numeric(), Checks.alphabetic()));
        text("inOrder", Checks.inOrder(Checks.alphanumeric(), Checks.alphabetic()));
        text("anyOf", Checks.anyOf(Checks.numeric(), Checks.alphabetic()));
        text("xor", Checks.xor(Checks.numeric(), Checks.alphanumeric()));
        text("not", Checks.not(Checks.alphabetic()));
        text("ifThen", Checks.<String>ifThen(Checks.alphanumeric(), Checks.numeric(), Checks.alphabetic()));
        check("ifPresent", Inputs.texts(), Optional::of, Checks.ifPresent(Checks.numeric()));
    }

    private void addNumberChecks() {
        number("range", Checks.range(0.5, BigDecimal.TEN));
        number("min", Checks.min(0.01));
        number("max", Checks.max(Long.MAX_VALUE));
        number("greaterThan", Checks.greaterThan(7));
        number("lessThan", Checks.lessThan(7.5));
        number("outside", Checks.outside(1, 9.5));
        number("latitude", Checks.latitude());
        number("longitude", Checks.longitude());
        number("positive", Checks.positive());
        number("negative", Checks.negative());
        number("finite", Checks.finite());
        number("even", Checks.even());
        number("odd", Checks.odd());
        number("multipleOf", Checks.multipleOf(0.03));
        number("digits", Checks.digits(5, 2));
        number("oneOf", Checks.<Number>oneOf(1, 2.5));
        number("notOneOf", Checks.notOneOf(MANY));
        check("unique", Inputs.numbers(), value -> List.of(value, 7, value), Quantifiers.unique());
        check(
                "sorted",
                Inputs.numbers(),
                value -> List.of(Numbers.decimal(value), BigDecimal.ONE),
                Quantifiers.sorted());
    }

    /** These values have no size, so it is their number that grows. */
    private void addOtherChecks() {
        repeated("accepted", Checks.accepted(), List.of(true, false));
        List<Instant> moments = List.of(Instant.MIN, Instant.EPOCH, Instant.MAX);
        repeated("past", Checks.past(), moments);
        repeated("pastOrPresent", Checks.pastOrPresent(), moments);
        repeated("future", Checks.future(), moments);
        repeated("futureOrPresent", Checks.futureOrPresent(), moments);
        repeated("before", Checks.before(Instant.EPOCH), moments);
        repeated("after", Checks.after(Instant.EPOCH), moments);
        elements("size", Checks.size(1, 5));
        elements("minSize", Checks.minSize(5));
        elements("maxSize", Checks.maxSize(5));
    }

    private void addQuantifiers() {
        for (Check<Object> check : List.of(PASS, FAIL)) {
            elements("forAll", Quantifiers.forAll(check));
            elements("first", Quantifiers.first(check));
            elements("last", Quantifiers.last(check));
            elements("at", Quantifiers.at(150, check));
            elements("fromEnd", Quantifiers.fromEnd(150, check));
            elements("tail", Quantifiers.tail(check));
            elements("init", Quantifiers.init(check));
            elements("skipping", Quantifiers.skipping((index, any) -> index % 2 == 0, check));
            elements("exists", Quantifiers.exists(check));
            elements("none", Quantifiers.none(check));
            elements("exactlyOne", Quantifiers.exactlyOne(check));
            elements("exactly", Quantifiers.exactly(5, check));
            elements("atLeast", Quantifiers.atLeast(5, check));
            elements("atMost", Quantifiers.atMost(5, check));
            elements("pairwise", Quantifiers.pairwise((a, b) -> check.test(b)));
            elements("forAllExists", Quantifiers.forAllExists(List.of(1, 2), (a, b) -> check.test(b)));
            elements("existsForAll", Quantifiers.existsForAll(List.of(1, 2), (a, b) -> check.test(b)));
            check("keys", Inputs.lists(), FactoryGrowthTest::asMap, Quantifiers.keys(Quantifiers.forAll(check)));
            check("values", Inputs.lists(), FactoryGrowthTest::asMap, Quantifiers.values(Quantifiers.forAll(check)));
            check("elements", Inputs.lists(), List::toArray, Quantifiers.elements(Quantifiers.forAll(check)));
            onLists("selectWhere", list -> Quantifiers.selectWhere(list, check));
        }
        elements("unique", Quantifiers.unique());
        elements("uniqueBy", Quantifiers.uniqueBy(Optional::of));
        elements("allEqual", Quantifiers.allEqual());
        repeated("sorted", Quantifiers.<Integer>sorted(), List.of(List.of(1, 2), List.of(2, 1)));
        onLists("selectUnique", Quantifiers::selectUnique);
        onLists("selectDuplicates", Quantifiers::selectDuplicates);
        onLists("single", Quantifiers::single);
        onLists(
                "of",
                list -> NonEmptyList.of(
                        1, list.stream().filter(Objects::nonNull).toArray()));
        onLists("copyOf", list -> list.contains(null) ? list : NonEmptyList.copyOf(list));
    }

    private static Map<String, Object> asMap(List<Object> values) {
        Map<String, Object> map = new LinkedHashMap<>();
        values.forEach(value -> map.put(Inputs.colliding(map.size()), value));
        return map;
    }

    private <V> void add(String factory, int size, Map<String, IntFunction<V>> inputs, Consumer<V> work) {
        cases.add(DynamicTest.dynamicTest(
                factory,
                () -> inputs.forEach(
                        (name, input) -> Growth.assertLinear(factory + " on " + name, size, input, work))));
    }

    @SuppressWarnings("ReturnValueIgnored") // Only the cost counts.
    private void textStep(String factory, UnaryOperator<String> step) {
        add(factory, 1_000, Inputs.texts(), step::apply);
    }

    private void onLists(String factory, Function<List<Object>, ?> function) {
        add(factory, 200, Inputs.lists(), list -> Objects.requireNonNull(function.apply(list)));
    }

    private void modifier(String factory, Modifier<Box> modifier) {
        Validator<Box> validator = Validator.of(Box.class).modifiers(modifier);
        onLists(factory, list -> validator.validate(new Box(list)));
    }

    private <S, V> void check(
            String factory, Map<String, IntFunction<S>> inputs, Function<S, V> view, Check<? super V> check) {
        boolean isList = inputs.containsKey("repeats");
        add(factory, isList ? 200 : 1_000, inputs, input -> render(check.validate(view.apply(input))));
    }

    private void text(String factory, Check<? super String> check) {
        check(factory, Inputs.texts(), text -> text, check);
    }

    private void number(String factory, Check<? super Number> check) {
        check(factory, Inputs.numbers(), number -> number, check);
    }

    private void elements(String factory, Check<? super Iterable<Object>> check) {
        check(factory, Inputs.lists(), list -> (Iterable<Object>) Inputs.counting(list), check);
    }

    private <V> void repeated(String factory, Check<? super V> check, List<V> values) {
        Map<String, IntFunction<List<V>>> inputs = new LinkedHashMap<>();
        values.forEach(value -> inputs.put("many times " + value, size -> Collections.nCopies(size, value)));
        add(factory, 200, inputs, list -> render(Quantifiers.<V>forAll(check).validate(list)));
    }

    private static void render(ValidationResult<?> result) {
        result.errors()
                .forEach(error -> assertThat(error.pointer() + error.message(Locale.GERMAN))
                        .isNotEmpty());
    }
}
