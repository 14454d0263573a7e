package dev.validr.spring.real;

import static dev.validr.Checks.absent;
import static dev.validr.Checks.maxSize;
import static dev.validr.Checks.required;
import static dev.validr.Rules.field;
import static dev.validr.Rules.given;
import static dev.validr.Rules.on;
import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.Patch;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.ValidationError;
import dev.validr.Validr;
import dev.validr.spring.LiveValidation;
import jakarta.validation.Valid;
import jakarta.validation.constraints.NotBlank;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.annotation.Bean;
import org.springframework.validation.BindingResult;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Scenarios, beans and full messages, on both stacks. */
class EverydayRulesTest {
    private static Running mvc;
    private static Running flux;

    interface Create {}

    interface Update {}

    public record Plan(int photos) {}

    public record Pet(Long id, String petName, @NotBlank String kind, List<String> photos) implements Validation<Pet> {
        @Override
        public List<Rule<Pet>> rules() {
            return List.of(
                    field(Pet::petName, required()),
                    on(Create.class, field(Pet::id, absent())),
                    given(Plan.class, plan -> field(Pet::photos, maxSize(plan.photos()))));
        }
    }

    @RestController
    static class Routes {
        @Bean
        static Plan plan() {
            return new Plan(1);
        }

        @PostMapping("/pets")
        @LiveValidation
        String add(@RequestBody Pet pet) {
            return "ok";
        }

        @PostMapping("/both-marks")
        String bothMarks(@RequestBody @Valid @Validated(Create.class) Pet pet) {
            return "ok";
        }

        @PostMapping("/page")
        String page(Pet pet, BindingResult errors) {
            return errors.getFieldError().getDefaultMessage();
        }

        @PostMapping("/patch")
        String patch(@RequestBody Patch<Pet> patch) {
            return patch.applyTo(new Pet(1L, "Rex", "dog", null)).orThrow().petName();
        }
    }

    @RestController
    @Validated(Create.class)
    static class Creating {
        @PostMapping("/by-class")
        public String byClass(@RequestBody Pet pet) {
            return "ok";
        }

        @PostMapping("/by-method")
        @Validated(Update.class)
        public String byMethod(@RequestBody Pet pet) {
            return "ok";
        }
    }

    @BeforeAll
    static void start() {
        List<Class<?>> classes = List.of(Routes.class, Creating.class);
        mvc = Running.start(classes, "validr.errors.full-messages=true");
        flux = Running.startReactive(classes, "validr.errors.full-messages=true");
    }

    @AfterAll
    static void stop() {
        mvc.close();
        flux.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            POST /pets {'id':1,'pet_name':'a','photos':['a']}       | 200 ok
            POST /pets {'pet_name':'a','photos':['a','b']}          | 422 /photos size_max
            POST /patch {'photos':['a','b']}                        | 422 /photos size_max
            POST /both-marks {'id':1,'pet_name':'a'}                | 422 /id absent, /kind not_blank
            POST /by-class {'id':1,'pet_name':'a'}                  | 422 /id absent
            POST /by-method {'id':1,'pet_name':'a'}                 | 200 ok
            FORM /page kind=dog                                     | 200 Pet name is required
            """)
    void rulesFindTheirScenariosAndBeans(String request, String expected) throws Exception {
        assertThat(mvc.ask(request)).isEqualTo(expected);
        assertThat(flux.ask(request)).isEqualTo(expected);
    }

    @Test
    void theEngineBeanFindsBeansToo() {
        assertThat(mvc.context()
                        .getBean(Validr.class)
                        .validate(new Pet(null, "a", null, List.of("a", "b")))
                        .errors())
                .map(ValidationError::code)
                .containsExactly("size_max");
    }

    @Test
    void answersHaveFullMessagesByASetting() throws Exception {
        for (Running app : List.of(mvc, flux)) {
            assertThat(app.send("POST /pets {}").each("message")).isEqualTo("Pet name is required");
            assertThat(app.send("POST /pets {}", "Accept-Language", "de").each("message"))
                    .contains("Pet name", "ist erforderlich");
            assertThat(app.send("POST /pets {}", "Precognition", "true").body()).contains("[\"Pet name is required\"]");
        }
    }
}
