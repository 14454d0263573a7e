package dev.validr;

import static dev.validr.Checks.length;
import static dev.validr.Checks.minLength;
import static dev.validr.Checks.oneOf;
import static dev.validr.Checks.required;
import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.trim;
import static dev.validr.Rules.field;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.validr.internal.engine.DeclarationVerifier;
import java.util.List;
import java.util.Optional;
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
                        "length(5, 2) can never hold",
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
        DeclarationVerifier audit = new DeclarationVerifier(ENGINE.engine);
        List.of(Forgetful.class, Forgetful.class, ModifiersTest.Admin.class)
                .forEach(type -> audit.lookAt(type, any -> List.of()));
        assertThat(audit.warnings()).singleElement().asString().contains("Forgetful", "extend(super.rules()");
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
