package dev.validr;

import static dev.validr.Checks.absent;
import static dev.validr.Checks.maxSize;
import static dev.validr.Checks.minLength;
import static dev.validr.Checks.required;
import static dev.validr.Modifiers.defaultTo;
import static dev.validr.Modifiers.on;
import static dev.validr.Outcomes.codes;
import static dev.validr.Rules.field;
import static dev.validr.Rules.given;
import static dev.validr.Rules.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.validr.internal.integration.CoreEngine;
import dev.validr.jackson.JsonValidator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class ContextTest {
    interface Create {}

    interface Import extends Create {}

    record Plan(int photos) {}

    record Pet(Long id, String name, List<String> photos) implements Validation<Pet> {
        @Override
        public List<Modifier<Pet>> modifiers() {
            return List.of(on(Import.class, defaultTo(Pet::name, "Rex")));
        }

        @Override
        public List<Rule<Pet>> rules() {
            return List.of(
                    field(Pet::name, required()),
                    on(Create.class, field(Pet::id, absent())),
                    given(Plan.class, plan -> field(Pet::photos, maxSize(plan.photos()))));
        }
    }

    private static final Pet PET = new Pet(1L, null, List.of("a", "b"));

    private static ValidationContext in(int photos, Class<?>... scenarios) {
        return ValidationContext.of(scenarios).with(Plan.class, new Plan(photos));
    }

    @Test
    void aScenarioAddsItsListsAndThoseOfItsSupertypes() {
        assertThat(codes(PET.validate(in(2)))).isEqualTo("/name required");
        assertThat(codes(PET.validate(in(1, Create.class)))).isEqualTo("/name required, /id absent, /photos size_max");
        assertThat(codes(PET.validate(in(2, Import.class)))).isEqualTo("/id absent");
    }

    @Test
    void itReachesNestedObjectsAndValidators() {
        Validator<Pet> validator = Validator.of(Pet.class).rules(on(Import.class, field(Pet::name, minLength(4))));
        assertThat(codes(Validr.builder()
                        .register(validator)
                        .build()
                        .validate(Map.of("k", List.of(PET)), in(2, Import.class))))
                .isEqualTo("/k/0/id absent, /k/0/name length_min");
        assertThat(codes(JsonValidator.of(new JsonMapper())
                        .withContext(in(0, Create.class))
                        .read("[{\"id\":1,\"name\":\"a\"}]", Pet[].class)))
                .isEqualTo("/0/id absent");
    }

    @Test
    void anIntegrationCanFindAValueThatTheContextLacks() {
        Validr engine = CoreEngine.inApplication(Validr.builder().build(), type -> new Plan(1), null);

        assertThat(codes(engine.validate(PET))).isEqualTo("/name required, /photos size_max");
        assertThat(codes(engine.validate(PET, in(2)))).isEqualTo("/name required");
        assertThatThrownBy(() ->
                        CoreEngine.inApplication(engine, type -> null, null).validate(PET))
                .hasMessageContainingAll("Plan", "bean");
    }

    @Test
    void aValueThatIsMissingIsBadUse() {
        assertThatThrownBy(PET::validate)
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("with(Plan.class");
    }
}
