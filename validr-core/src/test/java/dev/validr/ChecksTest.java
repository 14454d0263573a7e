package dev.validr;

import static dev.validr.Checks.absent;
import static dev.validr.Checks.accepted;
import static dev.validr.Checks.allOf;
import static dev.validr.Checks.alphabetic;
import static dev.validr.Checks.alphanumeric;
import static dev.validr.Checks.anyOf;
import static dev.validr.Checks.contains;
import static dev.validr.Checks.digits;
import static dev.validr.Checks.endsWith;
import static dev.validr.Checks.even;
import static dev.validr.Checks.ifPresent;
import static dev.validr.Checks.ifThen;
import static dev.validr.Checks.inOrder;
import static dev.validr.Checks.length;
import static dev.validr.Checks.lengthNot;
import static dev.validr.Checks.matches;
import static dev.validr.Checks.maxLength;
import static dev.validr.Checks.maxSize;
import static dev.validr.Checks.min;
import static dev.validr.Checks.minLength;
import static dev.validr.Checks.minSize;
import static dev.validr.Checks.multipleOf;
import static dev.validr.Checks.noControlCharacters;
import static dev.validr.Checks.not;
import static dev.validr.Checks.notNull;
import static dev.validr.Checks.notOneOf;
import static dev.validr.Checks.numeric;
import static dev.validr.Checks.oneOf;
import static dev.validr.Checks.outside;
import static dev.validr.Checks.positive;
import static dev.validr.Checks.range;
import static dev.validr.Checks.required;
import static dev.validr.Checks.size;
import static dev.validr.Checks.startsWith;
import static dev.validr.Checks.xor;
import static dev.validr.Outcomes.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class ChecksTest {
    private static final String EMOJI = "\uD83D\uDE00";

    @TestFactory
    List<DynamicTest> presence() {
        return List.of(
                row(required(), null, "required"),
                row(required(), "", "required"),
                row(required(), "\u00A0\u200B", "required"),
                row(required(), new StringBuilder(" "), "required"),
                row(required(), List.of(), "required"),
                row(required(), Map.of(), "required"),
                row(required(), new int[0], "required"),
                row(required(), Optional.empty(), "required"),
                row(required(), 0, ""),
                row(required(), false, ""),
                row(notNull(), "", ""),
                row(notNull(), null, "required"),
                row(absent(), null, ""),
                row(absent(), Optional.empty(), ""),
                row(absent(), "", "absent"),
                row(accepted(), true, ""),
                row(accepted(), false, "accepted"),
                row(accepted(), null, "accepted"));
    }

    @TestFactory
    List<DynamicTest> lengthsAndSizes() {
        Iterable<Integer> endless = () -> Stream.iterate(0, i -> i + 1).iterator();
        return List.of(
                row(length(2, 3), null, ""),
                row(length(2, 3), "a", "length_min"),
                row(length(2, 3), "ab", ""),
                row(length(2, 3), "abc", ""),
                row(length(2, 3), "abcd", "length_max"),
                row(maxLength(1), EMOJI, ""),
                row(minLength(2), EMOJI, "length_min"),
                row(length(1), EMOJI, ""),
                row(length(2), EMOJI, "length_eq"),
                row(lengthNot(1), "é", "length_ne"),
                row(lengthNot(1), "", ""),
                row(size(1, 2), List.of(), "size_min"),
                row(size(1, 2), Set.of(1, 2), ""),
                row(size(1, 2), List.of(1, 2, 3), "size_max"),
                row(minSize(3), endless, ""),
                row(maxSize(3), endless, "size_max"));
    }

    @TestFactory
    List<DynamicTest> text() {
        return List.of(
                row(contains("é"), "café", ""),
                row(contains("A"), "a", "contains"),
                row(startsWith("a"), "ab", ""),
                row(startsWith("a"), "ba", "starts_with"),
                row(endsWith("a"), "ba", ""),
                row(endsWith("a"), "ab", "ends_with"),
                row(matches("[a-z]+"), "abc", ""),
                row(matches("[a-z]+"), "abc\n", "pattern"),
                row(matches(Pattern.compile("a", Pattern.CASE_INSENSITIVE)), "A", ""),
                row(matches("(.*a){20}"), "a".repeat(60) + "!", "pattern"),
                row(matches("(a|b)*"), "ab".repeat(200_000), "pattern"),
                row(noControlCharacters(), "a b" + EMOJI, ""),
                row(noControlCharacters(), "a\u0085", "non_control_character"),
                row(alphabetic(), "हिन्दी", ""),
                row(alphabetic(), "", "alphabetic"),
                row(alphabetic(), "a1", "alphabetic"),
                row(alphanumeric(), "é1", ""),
                row(alphanumeric(), "a 1", "alphanumeric"),
                row(numeric(), "007", ""),
                row(numeric(), "１", "numeric"));
    }

    @TestFactory
    List<DynamicTest> membership() {
        return List.of(
                row(oneOf("a", "b"), "a", ""),
                row(oneOf("a", "b"), "A", "in"),
                row(oneOf(Set.of("a")), null, ""),
                row(Checks.<Number>oneOf(1, 2), new BigDecimal("2.00"), ""),
                row(notOneOf("root"), "root", "not_in"),
                row(notOneOf(List.of(1L)), 2L, ""));
    }

    @TestFactory
    List<DynamicTest> logic() {
        return List.of(
                row(allOf(minLength(3), numeric()), "a", "length_min, numeric"),
                row(allOf(required(), minLength(3)), "", "required"),
                row(allOf(required(), minLength(3)), null, "required"),
                row(inOrder(minLength(3), numeric()), "a", "length_min"),
                row(inOrder(minLength(3), numeric()), "abc", "numeric"),
                row(anyOf(numeric(), alphabetic()), "a", ""),
                row(anyOf(numeric(), alphabetic()), "a1", "any_of"),
                row(anyOf(numeric(), alphabetic()), null, ""),
                row(not(numeric()), "1", "not"),
                row(not(numeric()), null, ""),
                row(not(not(anyOf(numeric(), allOf(alphabetic(), maxLength(1))))), "ab", "not"),
                row(xor(even(), positive()), 1, ""),
                row(xor(even(), positive()), 2, "xor"),
                row(xor(even(), positive()), -1, "xor"),
                row(ifThen(startsWith("+"), minLength(3)), "+", "length_min"),
                row(ifThen(startsWith("+"), minLength(3)), "a", ""),
                row(ifThen(startsWith("+"), minLength(3), numeric()), "a", "numeric"),
                row(ifThen(startsWith("+"), minLength(3), required()), null, ""),
                row(ifPresent(minLength(2)), Optional.of("a"), "length_min"),
                row(ifPresent(minLength(2)), Optional.<String>empty(), ""));
    }

    @TestFactory
    List<DynamicTest> ownChecksAndLabels() {
        Check<String> lower = Check.of("lower", text -> text.equals(text.toLowerCase(Locale.ROOT)));
        return List.of(
                row(lower, null, ""),
                row(lower, "A", "lower"),
                row(lower.withCode("case"), "A", "case"),
                row(required().withCode("missing"), null, "missing"),
                row(allOf(minLength(3), numeric()).withCode("pin"), "a", "pin"),
                row(inOrder(numeric().withCode("a"), minLength(3)).withMessage("no"), "x", "a"),
                row(lower.withCode("inner").withCode("outer"), "A", "outer"));
    }

    @Test
    void requireReturnsTheValueOrThrows() {
        assertThat(minLength(2).require("ab")).isEqualTo("ab");
        assertThatThrownBy(() -> minLength(2).require(null))
                .isInstanceOf(ValidationException.class)
                .hasMessage("is required (required)");
        assertThatThrownBy(() -> minLength(12).require("hunter2"))
                .hasMessage("must be at least 12 characters long (length_min)");
    }

    @TestFactory
    Stream<DynamicTest> impossibleDeclarationsThrow() {
        return Stream.<Supplier<Check<?>>>of(
                        () -> length(5, 2),
                        () -> minLength(-1),
                        () -> length(-1),
                        () -> size(2, 1),
                        () -> range(2, 1),
                        () -> min(Double.NaN),
                        () -> outside(2, 1),
                        () -> multipleOf(0),
                        () -> digits(-1, 0),
                        () -> anyOf())
                .map(factory -> DynamicTest.dynamicTest(
                        "names the class",
                        () -> assertThatThrownBy(factory::get)
                                .isInstanceOf(IllegalArgumentException.class)
                                .hasMessageContaining("Checks")));
    }

    @Test
    void noTextMakesACheckThrow() {
        Check<String> all = allOf(
                required(),
                length(1, 3),
                length(2),
                lengthNot(2),
                contains("a"),
                startsWith("é"),
                endsWith(EMOJI),
                oneOf("a"),
                matches("\\p{L}*"),
                noControlCharacters(),
                alphabetic(),
                alphanumeric(),
                numeric());
        Random random = new Random(1);
        for (int i = 0; i < 5_000; i++) {
            assertThat(all.validate(RandomText.of(random)).errors())
                    .isNotEmpty()
                    .allMatch(error -> !error.message().isEmpty());
        }
    }
}
