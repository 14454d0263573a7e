package dev.validr;

import static dev.validr.Checks.digits;
import static dev.validr.Checks.length;
import static dev.validr.Checks.max;
import static dev.validr.Checks.minLength;
import static dev.validr.Checks.required;
import static dev.validr.Outcomes.codes;
import static dev.validr.Outcomes.messages;
import static dev.validr.Rules.async;
import static dev.validr.Rules.custom;
import static dev.validr.Rules.field;
import static dev.validr.Rules.ordered;
import static dev.validr.Rules.requiredIf;
import static dev.validr.Rules.requiredUnless;
import static dev.validr.Rules.requiredWith;
import static dev.validr.Rules.using;
import static dev.validr.Rules.when;
import static dev.validr.jackson.Jackson.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.validr.formats.Formats;
import dev.validr.internal.engine.Scope;
import dev.validr.internal.plan.Context;
import dev.validr.jackson.Jackson;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Rules that depend on another field, and labels on rules. */
class DependentRulesTest {
    public enum Delivery {
        PICKUP,
        LOCKER,
        POST
    }

    public record Order(Boolean business, String vat, Delivery delivery, String street, String zip)
            implements Validation<Order> {
        @Override
        public List<Rule<Order>> rules() {
            return List.of(
                    requiredIf(Order::vat, Order::business, true),
                    requiredUnless(Order::street, Order::delivery, Delivery.PICKUP, Delivery.LOCKER),
                    requiredWith(Order::zip, Order::street));
        }
    }

    public record Price(String currency, BigDecimal amount, String note) implements Validation<Price> {
        @Override
        public List<Rule<Price>> rules() {
            return List.of(
                    field(Price::currency, length(3)),
                    using(
                            Price::currency,
                            code -> field(
                                    Price::amount,
                                    digits(9, Currency.getInstance(code).getDefaultFractionDigits()))));
        }
    }

    public record Loose(Optional<Long> count, int level, List<String> reasons) implements Validation<Loose> {
        @Override
        public List<Rule<Loose>> rules() {
            return List.of(requiredIf(Loose::reasons, Loose::count, 0), requiredIf(Loose::count, Loose::level, 2, 3));
        }
    }

    @TestFactory
    Stream<DynamicTest> aRuleLooksAtTheOtherField() {
        return Jackson.table(
                row(Order.class, "{}", "/street required"),
                row(Order.class, "{'delivery':'LOCKER','business':false}", ""),
                row(Order.class, "{'delivery':'PICKUP','business':true,'vat':' '}", "/vat required"),
                row(Order.class, "{'delivery':'POST','business':true,'vat':'DE1','street':'a'}", "/zip required"),
                row(Order.class, "{'delivery':'PICKUP','street':' '}", ""),
                row(Order.class, "{'delivery':'AIR','business':[]}", "/delivery in, /business type"),
                row(Order.class, "{'delivery':'POST','business':true,'vat':[],'street':[]}", "/vat type, /street type"),
                row(Loose.class, "{'count':0,'level':3,'reasons':[]}", "/reasons required"),
                row(Loose.class, "{'count':null,'level':3}", "/count required"),
                row(Price.class, "{'amount':1.234}", ""),
                row(Price.class, "{'currency':'EUR','amount':1.23}", ""),
                row(Price.class, "{'currency':'JPY','amount':1.23}", "/amount digits"),
                row(Price.class, "{'currency':'EURO','amount':1.234}", "/currency length_eq"),
                row(Price.class, "{'currency':'XAU','amount':1}", "/currency invalid"),
                row(Price.class, "{'currency':'???','amount':1}", "/currency invalid"),
                row(Price.class, "{'currency':[],'amount':1.234}", "/currency type"));
    }

    @ParameterizedTest
    @EnumSource
    void aPatchOfEitherFieldIsChecked(Jackson jackson) {
        Order order = new Order(true, null, Delivery.PICKUP, null, null);
        Price price = new Price("EUR", new BigDecimal("1.234"), null);
        Jackson.Mapper mapper = jackson.with();

        assertThat(codes(mapper.patch("{'zip':'1'}", Order.class).applyTo(order)))
                .isEmpty();
        assertThat(codes(mapper.patch("{'business':true}", Order.class).applyTo(order)))
                .isEqualTo("/vat required");
        assertThat(codes(mapper.patch("{'delivery':null}", Order.class).applyTo(order)))
                .isEqualTo("/street required");
        assertThat(codes(mapper.patch("{'note':'a'}", Price.class).applyTo(price)))
                .isEmpty();
        assertThat(codes(mapper.patch("{'currency':'USD'}", Price.class).applyTo(price)))
                .isEqualTo("/amount digits");
    }

    public record Limited(Integer limit, Integer amount, String note) implements Validation<Limited> {
        @Override
        public List<Rule<Limited>> rules() {
            return List.of(
                    field(Limited::limit, max(100)),
                    using(Limited::limit, limit -> field(Limited::amount, max(limit))));
        }
    }

    @ParameterizedTest
    @EnumSource
    void anOldFaultThatIsLeftOutSwitchesNoRuleOff(Jackson jackson) {
        Limited stored = new Limited(500, 1, null);
        Jackson.Mapper mapper = jackson.with();
        Validr withValidator = Validr.builder()
                .register(Validator.of(Limited.class).rules(Rules.notEqualTo(Limited::amount, Limited::limit)))
                .build();

        assertThat(codes(mapper.patch("{'amount':9999}", Limited.class).applyTo(stored)))
                .isEqualTo("/amount range");
        assertThat(codes(mapper.patch("{'amount':400}", Limited.class).applyTo(stored)))
                .isEmpty();
        assertThat(codes(mapper.patch("{'note':'a'}", Limited.class).applyTo(new Limited(500, 600, null))))
                .isEmpty();
        assertThat(codes(mapper.patch("{\"amount\":500}", Limited.class, withValidator)
                        .applyTo(stored)))
                .isEqualTo("/amount not_equal_to");
        assertThat(codes(mapper.patch("{'amount':1.2345}", Price.class).applyTo(new Price("XAU", null, null))))
                .isEqualTo("/currency invalid");
    }

    public record Trip(String zone, LocalDate day, String mail, Boolean business, String vat)
            implements Validation<Trip> {
        @Override
        public List<Rule<Trip>> rules() {
            return List.of(
                    field(Trip::zone, Formats.timeZone()),
                    using(
                            Trip::zone,
                            zone -> field(
                                    Trip::day, Checks.after(LocalDate.ofInstant(Instant.EPOCH, ZoneId.of(zone))))),
                    using(Trip::day, day -> field(Trip::day, Checks.before(day.plusYears(1)))),
                    when(trip -> trip.mail().endsWith(".de"), field(Trip::vat, Checks.maxLength(11))),
                    field(Trip::mail, required()),
                    requiredIf(Trip::vat, Trip::business, true),
                    field(Trip::vat, minLength(3)));
        }
    }

    @ParameterizedTest
    @EnumSource
    void aRuleThatFailsOnAValueGivesAnErrorAndNoException(Jackson jackson) {
        Jackson.Mapper mapper = jackson.with();
        Patch<Trip> patch = mapper.patch("{'day':'2030-01-01'}", Trip.class);

        assertThat(codes(patch.applyTo(new Trip("Berlin", null, "a", null, null))))
                .isEqualTo("/zone time_zone");
        assertThat(codes(patch.applyTo(new Trip("UTC", null, null, null, null))))
                .isEqualTo("/mail required");
        assertThat(codes(patch.applyTo(new Trip("UTC", null, " ", null, null)))).isEmpty();
        assertThat(codes(mapper.read("{'mail':'a','day':'+999999999-12-31'}", Trip.class)))
                .isEqualTo("/day invalid");
    }

    public record Parcel(String street, String zip, Boolean express) implements Validation<Parcel> {
        @Override
        public List<Rule<Parcel>> rules() {
            return List.of(
                    Rules.requiredWith(Parcel::zip, Parcel::street),
                    when(
                            parcel -> parcel.express(),
                            field(Parcel::zip, required().withCode("needs_zip"))));
        }
    }

    @ParameterizedTest
    @EnumSource
    void anOldFaultOfRequiredWithSkipsNoLaterCheck(Jackson jackson) {
        Patch<Parcel> patch = jackson.with().patch("{'express':true}", Parcel.class);

        assertThat(codes(patch.applyTo(new Parcel("Main", null, false)))).isEqualTo("/zip needs_zip");
    }

    @Test
    void aFailedRequiredIfSkipsTheFieldsLaterChecks() {
        assertThat(codes(new Trip(null, null, "a", true, "").validate())).isEqualTo("/vat required");
        assertThat(codes(new Trip(null, null, "a", false, "").validate())).isEqualTo("/vat length_min");
    }

    private static String codesFor(String field, Object payload) {
        Scope scope = new Scope(Context.NONE, List.of(List.of(field)), true);
        return codes(Validr.builder().build().engine.validate(payload, scope));
    }

    @Test
    void aNarrowedRunStillKnowsWhetherTheOtherFieldIsValid() {
        BigDecimal amount = new BigDecimal("1.234");

        assertThat(codesFor("amount", new Price("EURO", amount, null))).isEmpty();
        assertThat(codesFor("amount", new Price("EUR", amount, null))).isEqualTo("/amount digits");
        assertThat(codesFor("currency", new Price("EUR", amount, null))).isEmpty();
        assertThat(codesFor("vat", new Order(true, null, null, null, null))).isEqualTo("/vat required");
    }

    record Stay(Integer from, Integer to, String name) {}

    private static ValidationResult<Stay> check(Rule<Stay> rule) {
        return Validator.of(Stay.class).rules(rule).validate(new Stay(2, 1, "a"));
    }

    @Test
    void anyRuleTakesAnotherCodeOrMessage() {
        Rule<Stay> backwards = ordered(Stay::from, Stay::to).withCode("backwards");
        Rule<Stay> taken = async(Stay::name, "taken", name -> CompletableFuture.completedFuture(false));

        assertThat(codes(check(backwards))).isEqualTo("/to backwards");
        assertThat(messages(check(backwards))).isEqualTo(messages(check(ordered(Stay::from, Stay::to))));
        assertThat(check(backwards.withMessage("must follow {other}")).errors())
                .hasToString("[to: must follow from (backwards)]");
        assertThat(codes(check(backwards.withCode("last")))).isEqualTo("/to last");
        assertThat(check(taken.withCode("used").withMessage("is in use")).errors())
                .hasToString("[name: is in use (used)]");
        assertThat(codes(check(Rules.<Stay>when(
                                stay -> true,
                                field(Stay::name, minLength(2), length(3).withCode("own")),
                                field(Stay::from, max(1)))
                        .withCode("odd"))))
                .isEqualTo("/name odd, /from odd");
    }

    @Test
    void aMistakeInTheDeclarationSaysHowToFixIt() {
        assertThatThrownBy(() -> requiredIf(Order::vat, Order::business)).hasMessageContaining("at least one value");
        assertThatThrownBy(() -> requiredIf(Order::vat, Order::business, true, null))
                .hasMessageContaining("requiredWith");
        assertThatThrownBy(() -> requiredIf(Loose::level, Loose::count, 1))
                .hasMessageContaining("Loose.level is a primitive");
        assertThatThrownBy(() -> requiredWith(Loose::count, Loose::level))
                .hasMessageContaining("Loose.level is a primitive");
        assertThatThrownBy(() -> check(using(Stay::name, name -> null)))
                .hasMessageContainingAll("using", "Stay", "returned null");
    }

    public record Payment(String currency, Integer amount, Boolean business, Payer payer)
            implements Validation<Payment> {
        int doubled() {
            return amount * 2;
        }

        @Override
        public List<Rule<Payment>> rules() {
            return List.of(
                    custom(
                            Payment::amount,
                            (payment, errors) -> errors.check(payment.currency().strip(), length(3))),
                    field(Payment::doubled, max(10)),
                    when(Payment::business, field(Payment::payer, required())),
                    using(
                            Payment::payer,
                            payer -> field(Payment::amount, max(payer.name().length()))),
                    field(Payment::currency, required()));
        }
    }

    public record Payer(String name) implements Validation<Payer> {
        @Override
        public List<Rule<Payer>> rules() {
            return List.of(field(Payer::name, required()));
        }
    }

    @TestFactory
    Stream<DynamicTest> aRuleThatTripsOverAMissingFieldLeavesTheAnswerToTheOthers() {
        return Jackson.table(
                row(Payment.class, "{}", "/currency required"),
                row(Payment.class, "{'currency':'EUR','amount':6}", "/doubled range"),
                row(Payment.class, "{'currency':'EUR','amount':1,'business':true,'payer':{}}", "/payer/name required"));
    }

    @Test
    void itsExceptionPropagatesWithANoteIfNothingElseIsWrong() {
        Payment payment = new Payment("EUR", 1, null, null);

        assertThatThrownBy(payment::validate)
                .isInstanceOf(NullPointerException.class)
                .satisfies(thrown -> assertThat(thrown.getSuppressed())
                        .singleElement()
                        .asString()
                        .contains("when(..., field(payer, ...))", Payment.class.getName(), "requiredIf"));
        assertThatThrownBy(payment::validateAsync).isInstanceOf(NullPointerException.class);
        assertThatThrownBy(() -> Validr.builder().build().validate(List.of(new ValidationResult.Valid<>(payment))))
                .isInstanceOf(NullPointerException.class);
        assertThat(codesFor("amount", new Payment(null, 1, true, null))).isEmpty();
    }

    @Test
    void noOtherExceptionIsDropped() {
        IllegalStateException own = new IllegalStateException();
        Rule<Stay> throwing = custom(Stay::name, (stay, errors) -> {
            throw own;
        });
        Rule<Stay> badCheck = field(Stay::name, Check.of("x", name -> {
            throw new NullPointerException();
        }));

        for (int i = 0; i < 2; i++) {
            assertThatThrownBy(() -> check(when(stay -> true, field(Stay::from, max(1)), throwing)))
                    .isSameAs(own);
        }
        assertThat(own.getSuppressed()).singleElement().asString().contains("custom(name, ...)");
        assertThatThrownBy(() -> check(when(stay -> true, field(Stay::from, max(1)), badCheck)))
                .isInstanceOf(NullPointerException.class);
    }
}
