package dev.validr;

import static dev.validr.Checks.allOf;
import static dev.validr.Checks.length;
import static dev.validr.Checks.maxLength;
import static dev.validr.Checks.minLength;
import static dev.validr.Checks.notNull;
import static dev.validr.Checks.numeric;
import static dev.validr.Checks.required;
import static dev.validr.Modifiers.defaultTo;
import static dev.validr.Outcomes.codes;
import static dev.validr.Outcomes.messages;
import static dev.validr.Rules.atLeastOneOf;
import static dev.validr.Rules.custom;
import static dev.validr.Rules.equalTo;
import static dev.validr.Rules.exactlyOneOf;
import static dev.validr.Rules.field;
import static dev.validr.Rules.notEqualTo;
import static dev.validr.Rules.ordered;
import static dev.validr.Rules.when;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.validr.formats.Formats;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RulesTest {
    record Pair(String a, String b) {}

    record Span(LocalDate from, LocalDate to, BigDecimal low, BigDecimal high) {}

    record Counter(int count) {}

    @SafeVarargs
    @SuppressWarnings("varargs")
    private static String run(String a, String b, Rule<Pair>... rules) {
        return codes(Validator.of(Pair.class).rules(rules).validate(new Pair(a, b)));
    }

    @ParameterizedTest
    @CsvSource({"x,x,'',/a not_equal_to", "x,y,/a equal_to,''", "x,,/a equal_to,''", ",y,/a equal_to,''", ",,'',''"})
    void equality(String a, String b, String equal, String notEqual) {
        assertThat(run(a, b, equalTo(Pair::a, Pair::b))).isEqualTo(equal);
        assertThat(run(a, b, notEqualTo(Pair::a, Pair::b))).isEqualTo(notEqual);
    }

    @ParameterizedTest
    @CsvSource({"x,y,'',/a exactly_one_of", "x,,'',''", "' ',y,'',''", "' ',,/a at_least_one_of,/a exactly_one_of"})
    void choices(String a, String b, String atLeast, String exactly) {
        assertThat(run(a, b, atLeastOneOf(Pair::a, Pair::b))).isEqualTo(atLeast);
        assertThat(run(a, b, exactlyOneOf(Pair::a, Pair::b))).isEqualTo(exactly);
    }

    @Test
    void orderedBlamesTheSecondField() {
        Validator<Span> spans =
                Validator.of(Span.class).rules(ordered(Span::from, Span::to), ordered(Span::low, Span::high));
        LocalDate day = LocalDate.of(2030, 1, 2);
        ValidationResult<Span> result = spans.validate(new Span(day, day.minusDays(1), BigDecimal.TEN, BigDecimal.ONE));
        assertThat(codes(result)).isEqualTo("/to ordered, /high ordered");
        assertThat(messages(result)).isEqualTo("must not be before from; must not be less than low");
        assertThat(codes(spans.validate(new Span(day, null, new BigDecimal("1.00"), BigDecimal.ONE))))
                .isEmpty();
    }

    @Test
    void everyFailingCheckIsReportedUnlessRequiredFails() {
        assertThat(run("x", null, field(Pair::a, required(), minLength(2), numeric())))
                .isEqualTo("/a length_min, /a numeric");
        assertThat(run(" ", "x", field(Pair::a, required(), minLength(2)), field(Pair::b, numeric())))
                .isEqualTo("/a required, /b numeric");
    }

    @Test
    void theShortCutsOfAFieldEqualItsChecksRunInTurn() {
        Random random = new Random(10);
        List<Check<? super String>> checks = List.of(
                required(), notNull(), length(1, 3), numeric(), minLength(2).withCode("short"));
        for (int i = 0; i < 3_000; i++) {
            String text = i % 10 == 0 ? null : RandomText.of(random);
            Check<? super String> first = checks.get(random.nextInt(checks.size()));
            Check<? super String> second = checks.get(random.nextInt(checks.size()));
            assertThat(run(text, null, field(Pair::a, first, second)))
                    .isEqualTo(run(text, null, field(Pair::a, Checks.<String>allOf(first, second))));
            assertThat(run(text, null, field(Pair::a, first)))
                    .isEqualTo(run(text, null, field(Pair::a, Checks.<String>allOf(first))));
        }
    }

    @Test
    void theShortCutForARangeEqualsTheCheckAlone() {
        Random random = new Random(11);
        for (int i = 0; i < 3_000; i++) {
            int count = random.nextInt(20) - 10;
            Check<Number> range = Checks.range(-random.nextInt(10), random.nextInt(10));
            Validator<Counter> counters = Validator.of(Counter.class).rules(field(Counter::count, range));
            assertThat(messages(counters.validate(new Counter(count)))).isEqualTo(messages(range.validate(count)));
        }
    }

    @Test
    void whenAppliesItsRulesOnlyIfTheConditionHolds() {
        Rule<Pair> rule = when(pair -> pair.a() != null, field(Pair::b, required()));
        assertThat(run("x", null, rule)).isEqualTo("/b required");
        assertThat(run(null, null, rule)).isEmpty();
    }

    @Test
    void customAndNamedRulesReportUnderTheirField() {
        assertThat(run(
                        "x",
                        "y",
                        equalTo(Getter.named("a", pair -> pair.a()), Pair::b),
                        custom(Pair::b, (pair, errors) -> errors.add("after_" + pair.a())),
                        field("both", pair -> pair.a() + pair.b(), maxLength(1))))
                .isEqualTo("/a equal_to, /b after_x, /both length_max");
    }

    @Test
    void anExceptionFromAUsersRulePropagates() {
        assertThatThrownBy(() -> run(
                        null,
                        "y",
                        custom(Pair::b, (pair, errors) -> errors.add(pair.a().strip()))))
                .isInstanceOf(NullPointerException.class);
    }

    @Test
    void badUseNamesTheClassAndTheMend() {
        assertThatThrownBy(() -> field((Pair pair) -> pair.a(), required()))
                .hasMessageContaining("RulesTest")
                .hasMessageContaining("method reference");
        assertThatThrownBy(() -> field(Counter::count, required()))
                .hasMessageContaining("Counter.count")
                .hasMessageContaining("Integer");
        assertThatThrownBy(() -> field(Counter::count, allOf(notNull().withCode("x"))))
                .hasMessageContaining("primitive");
        assertThatThrownBy(() -> defaultTo(Counter::count, 1)).hasMessageContaining("primitive");
    }

    record Limit(int max, String text) implements Validation<Limit> {
        @Override
        public List<Rule<Limit>> rules() {
            return List.of(field(Limit::text, maxLength(max)));
        }
    }

    @Test
    void listsAreAskedForOnEveryValidationInEveryThread() {
        List<Boolean> valid = IntStream.range(0, 2_000)
                .parallel()
                .mapToObj(i -> new Limit(i % 4, "ab").validate().isValid())
                .toList();
        assertThat(valid)
                .isEqualTo(IntStream.range(0, 2_000).mapToObj(i -> i % 4 >= 2).toList());
    }

    record Account(String email) implements Validation<Account> {
        @Override
        public List<Rule<Account>> rules() {
            return List.of(field(Account::email, Formats.email()));
        }
    }

    @Test
    void aValidatorsRuleIsSkippedForAFieldThatHasFailed() {
        List<String> asked = new ArrayList<>();
        Validator<Account> accounts =
                Validator.of(Account.class).rules(field(Account::email, Check.of("taken", email -> !asked.add(email))));
        ValidationResult<?> result = Validr.builder()
                .register(accounts)
                .build()
                .validate(List.of(new Account("nope"), new Account("a@example.com")));
        assertThat(codes(result)).isEqualTo("/0/email email, /1/email taken");
        assertThat(asked).containsExactly("a@example.com");
    }
}
