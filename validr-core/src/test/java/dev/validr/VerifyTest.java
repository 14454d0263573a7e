package dev.validr;

import static dev.validr.Checks.length;
import static dev.validr.Checks.minLength;
import static dev.validr.Checks.oneOf;
import static dev.validr.Checks.required;
import static dev.validr.Modifiers.defaultTo;
import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.trim;
import static dev.validr.Rules.field;
import static dev.validr.Rules.when;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.validr.collections.Quantifiers;
import dev.validr.internal.engine.verify.DeclarationVerifier;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class VerifyTest {
    private static final Validr ENGINE = Validr.builder().build();

    record Primitive(int count) implements Validation<Primitive> {
        @Override
        public List<Rule<Primitive>> rules() {
            return List.of(field(Primitive::count, required()));
        }
    }

    record Lambda(String text) implements Validation<Lambda> {
        @Override
        public List<Rule<Lambda>> rules() {
            return List.of(field(lambda -> lambda.text(), required()));
        }
    }

    record Computed(String text) implements Validation<Computed> {
        String loud() {
            return text + "!";
        }

        @Override
        public List<Modifier<Computed>> modifiers() {
            return List.of(modify(Computed::loud, trim()));
        }

        @Override
        public List<Rule<Computed>> rules() {
            return List.of(field(Computed::text, length(5, 2)));
        }
    }

    record Holder(List<Primitive> counts, Optional<Lambda> lambda, Computed computed, HarmTest.Priced priced) {}

    @Test
    void eachMistakeIsNamedWithItsMend() {
        assertThatThrownBy(() -> ENGINE.verify(Holder.class))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContainingAll(
                        "Primitive.count is a primitive",
                        "Lambda does not name its field",
                        "Computed has no field or setter for \"loud\"",
                        "length(5, 2) can never pass",
                        "Priced cannot be cleaned");
    }

    record NeedsData(String text, int limit, List<String> choices) implements Validation<NeedsData> {
        @Override
        public List<Rule<NeedsData>> rules() {
            return List.of(field(NeedsData::text, length(5, limit), oneOf(choices.get(0))));
        }
    }

    @Test
    void aListThatNeedsDataIsNoFault() {
        assertThatCode(() -> ENGINE.verify(NeedsData.class, HarmTest.Article.class, HarmTest.Account.class))
                .doesNotThrowAnyException();
    }

    static class Forgetful extends ModifiersTest.User {
        @Override
        public List<Rule<ModifiersTest.User>> rules() {
            return List.of();
        }
    }

    @Test
    void anOverrideThatLeavesOutItsParentsListIsWarnedOfOnce() {
        DeclarationVerifier audit = new DeclarationVerifier(ENGINE.engine.models());
        List.of(Forgetful.class, Forgetful.class, ModifiersTest.Admin.class)
                .forEach(type -> audit.lookAt(type, any -> List.of()));
        assertThat(audit.warnings()).singleElement().asString().contains("Forgetful", "extend(super.rules()");
    }

    enum Speed {
        EXPRESS,
        SLOW
    }

    record Mistyped(Speed speed, Currency currency, Long page, List<Speed> others, Optional<Speed> usual, String note)
            implements Validation<Mistyped> {
        @Override
        public List<Modifier<Mistyped>> modifiers() {
            return List.of(defaultTo(Mistyped::page, 0), Modifiers.on(Speed.class, defaultTo(Mistyped::speed, "SLOW")));
        }

        @Override
        public List<Rule<Mistyped>> rules() {
            return List.of(
                    field(Mistyped::speed, required(), oneOf("EXPRESS")),
                    Rules.on(
                            Speed.class, field(Mistyped::currency, oneOf("EUR")).withCode("other")),
                    field(Mistyped::others, Quantifiers.forAll(Checks.notOneOf("SLOW"))),
                    Rules.requiredIf(Mistyped::note, Mistyped::usual, "SLOW"));
        }
    }

    @Test
    void aValueOfTheWrongTypeFailsVerifyButNotAStart() {
        DeclarationVerifier verifier = lookAt(Mistyped.class);

        assertThat(verifier.mistakes()).isEmpty();
        assertThat(verifier.warnings()).hasSize(6);
        assertThatThrownBy(() -> ENGINE.verify(Mistyped.class))
                .hasMessageContainingAll(
                        "Mistyped.page cannot hold its default value, which is"
                                + " of the type Integer: use a value of the type Long, such as 0L",
                        "Mistyped.speed cannot hold its default",
                        "Mistyped.speed is of the type Speed, so it never equals the String that oneOf compares it with",
                        "such as Speed.EXPRESS",
                        "such as Currency.getInstance(\"EUR\")",
                        "Mistyped.others is of the type Speed",
                        "Mistyped.usual is of the type Speed");
        assertThatThrownBy(new Mistyped(null, null, null, null, Optional.empty(), null)::validate)
                .hasMessageContaining("such as 0L");
    }

    record Misnamed(String text) implements Validation<Misnamed> {
        public List<Rule<Misnamed>> getRules() {
            return List.of(field(Misnamed::text, required()));
        }
    }

    record Undeclared(String text) {
        public List<Modifier<Undeclared>> modifiers() {
            return List.of(modify(Undeclared::text, trim()));
        }
    }

    record Unguarded(Boolean business, String country, boolean abroad, String vat) implements Validation<Unguarded> {
        @Override
        public List<Rule<Unguarded>> rules() {
            return List.of(
                    when(Unguarded::business, field(Unguarded::vat, required())),
                    when(order -> order.abroad() || order.country().equals("DE"), field(Unguarded::vat, minLength(2))));
        }
    }

    @Test
    void aListThatIsNeverCalledAndAConditionThatNeedsAFieldAreWarnedOf() {
        assertThat(lookAt(Misnamed.class, Undeclared.class, Unguarded.class).warnings())
                .satisfiesExactly(
                        text -> assertThat(text).contains("Misnamed.getRules() is never called", "public rules()"),
                        text -> assertThat(text).contains("Undeclared.modifiers()", "implement Validation<Undeclared>"),
                        text -> assertThat(text).contains("Unguarded.business may be null", "requiredIf"),
                        text -> assertThat(text).contains("Unguarded.country may be null"));
        assertThatCode(() -> ENGINE.verify(Misnamed.class, Unguarded.class)).doesNotThrowAnyException();
    }

    record Idle(String text, Integer count) implements Validation<Idle> {
        @Override
        public List<Rule<Idle>> rules() {
            return List.of(field(Idle::text), Rules.notEqualTo(Idle::text, Idle::count));
        }
    }

    @Test
    void aRuleThatCanNeverFailIsWarnedOf() {
        assertThat(lookAt(Idle.class).warnings())
                .satisfiesExactly(
                        text -> assertThat(text).contains("Idle.text has a field(...) rule without checks"),
                        text -> assertThat(text).contains("Idle.text is of the type String", "\"count\""));
    }

    public static class Sound implements Validation<Sound> {
        private Speed speed;
        private Boolean business;
        private String country;
        private Long count;

        String getSpeed() {
            return String.valueOf(speed);
        }

        Boolean getBusiness() {
            return business;
        }

        String getCountry() {
            return country;
        }

        Long getCount() {
            return count;
        }

        List<Rule<Sound>> someRules() {
            return List.of(
                    field(Sound::getSpeed, oneOf("EXPRESS")),
                    field(Sound::getCount, oneOf(1, 2.0)),
                    field(Sound::getBusiness, required()),
                    when(Sound::getBusiness, Rules.given(Speed.class, any -> field(Sound::getCount, required()))),
                    when(sound -> sound.getCountry().isEmpty(), field(Sound::getCount, required())),
                    when(
                            sound -> sound.count != null,
                            when(sound -> sound.count > 1, field(Sound::getSpeed, required()))),
                    field(Sound::getCountry, required().withCode("where")));
        }

        @Override
        public List<Modifier<Sound>> modifiers() {
            return List.of(defaultTo(Sound::getBusiness, false));
        }

        @Override
        public List<Rule<Sound>> rules() {
            return someRules();
        }
    }

    @Test
    void soundListsGetNoFindingAndTellWhatTheyNeed() {
        DeclarationVerifier verifier = lookAt(Sound.class);

        assertThat(verifier.warnings()).isEmpty();
        assertThat(verifier.mistakes()).isEmpty();
        assertThat(verifier.requiredFields(Sound.class)).containsExactly("country");
        assertThat(verifier.givenTypes()).isEqualTo(Map.of(Speed.class, Set.of(Sound.class)));
    }

    private static DeclarationVerifier lookAt(Class<?>... types) {
        DeclarationVerifier verifier = new DeclarationVerifier(ENGINE.engine.models());
        List.of(types).forEach(type -> verifier.lookAt(type, any -> List.of()));
        return verifier;
    }

    static class Checked {
        Checked(String text) {
            minLength(2).validate(text).orThrow();
        }
    }

    static final class Inherits extends Checked {
        Inherits(String text) {
            super(text);
        }
    }

    static String helper(String text) {
        return minLength(2).require(text);
    }

    record Helped(String text) {
        Helped {
            helper(text);
        }
    }

    record Mentions(String text) {
        boolean require(ValidationException thrown) {
            return thrown.errors().isEmpty();
        }
    }

    @Test
    void aRefinedTypeIsOneWhoseBuildingCanBeRefused() {
        assertThat(List.of(Checked.class, Inherits.class, Helped.class, Mentions.class, Holder.class))
                .map(Integration.of(ENGINE)::isRefined)
                .containsExactly(true, true, true, false, false);
    }
}
