package dev.validr.test;

import static dev.validr.Checks.min;
import static dev.validr.Checks.positive;
import static dev.validr.Checks.required;
import static dev.validr.Rules.field;
import static dev.validr.test.ValidrAssertions.assertThat;
import static dev.validr.test.ValidrMockMvc.assertThatAnswer;
import static dev.validr.test.ValidrMockMvc.validr;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.setup.MockMvcBuilders.standaloneSetup;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.spring.ValidrAutoConfiguration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.http.ResponseEntity;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.ResultActions;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

class AssertionsTest {
    public record Person(@JsonProperty("full_name") String name, Integer age) implements Validation<Person> {
        @Override
        public List<Rule<Person>> rules() {
            return List.of(field(Person::name, required()), field(Person::age, min(18)));
        }
    }

    public record Page(int number) {
        public Page {
            positive().require(number);
        }
    }

    @Test
    void aResultIsAssertedByItsFields() {
        assertThat(new Person("a", 18).validate()).isValid();
        assertThat(new Person("", 1).validate())
                .hasError(Person::name)
                .hasError(Person::age, "range")
                .hasExactlyErrors("age range", "name required");
    }

    @Test
    void aFailureListsWhatWasFound() {
        ErrorsAssert young = assertThat(new Person("a", 1).validate());
        List<Runnable> wrong = List.of(
                young::isValid,
                () -> young.hasError(Person::name),
                () -> young.hasError(Person::age, "type"),
                young::hasExactlyErrors);
        wrong.forEach(assertion -> assertThatThrownBy(assertion::run)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("age: must be at least 18 (range)"));
    }

    @RestController
    static class People {
        @PostMapping("/people")
        void add(@RequestBody Person person) {}

        @GetMapping("/people")
        void list(@RequestParam Page page, Person like) {}

        @ExceptionHandler
        ResponseEntity<Void> anything(Exception thrown) {
            return ResponseEntity.internalServerError().build();
        }
    }

    @Test
    void errorsThatAreThrownAsSpringsAreSeenToo() throws Exception {
        try (ConfigurableApplicationContext application = new SpringApplicationBuilder(ValidrAutoConfiguration.class)
                .web(WebApplicationType.NONE)
                .run("--validr.errors.format=spring", "--spring.main.banner-mode=off")) {
            ResultActions answer = standaloneSetup(new People())
                    .apply(validr(application))
                    .build()
                    .perform(post("/people").contentType("application/json").content("{\"age\":\"x\"}"));
            assertThat(answer.andReturn().getResolvedException()).isInstanceOf(MethodArgumentNotValidException.class);
            assertThatAnswer(answer).hasExactlyErrors("age type", "full_name required");
        }
    }

    @Test
    void oneLineAddsValidrToAStandaloneSetup() throws Exception {
        MockMvc mvc = standaloneSetup(new People()).apply(validr()).build();
        assertThatAnswer(mvc.perform(
                        post("/people").contentType("application/json").content("{\"age\":\"x\"}")))
                .hasError(Person::name, "required")
                .hasExactlyErrors("age type", "full_name required");
        assertThatAnswer(mvc.perform(get("/people?page=0&name=a&age=1")))
                .hasExactlyErrors("page positive", "age range");
        assertThatAnswer(mvc.perform(get("/people?page=1&name=a"))).isValid();
        assertThatThrownBy(() -> assertThatAnswer(mvc.perform(get("/nowhere"))).isValid())
                .hasMessageContaining("404");
    }
}
