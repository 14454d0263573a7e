package example;

import static dev.validr.Checks.required;
import static dev.validr.Rules.field;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.status;

import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.test.ValidrMockMvc;
import dev.validr.test.ValidrWebTestClient;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** validr finds its place among the resolvers of this version of Spring, on both stacks. */
class InstallationTest {
    public record Name(String text) implements Validation<Name> {
        @Override
        public List<Rule<Name>> rules() {
            return List.of(field(Name::text, required()));
        }
    }

    @RestController
    static class Names {
        @ModelAttribute
        void prepare(@ModelAttribute("query") Name query) {}

        @PostMapping("/names")
        String add(@RequestBody(required = false) Name name) {
            return "ok";
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /names?text=a | {"text":"a"} | 200
            /names?text=a | {}           | 422
            /names        | {"text":"a"} | 422
            /names?text=a |              | 200
            """)
    void theRulesOfHandlersAndModelMethodsRun(String path, String body, int expected) throws Exception {
        MockMvcBuilders.standaloneSetup(new Names())
                .apply(ValidrMockMvc.validr())
                .build()
                .perform(
                        body == null
                                ? post(path)
                                : post(path).contentType("application/json").content(body))
                .andExpect(status().is(expected));
        WebTestClient.RequestBodySpec request = WebTestClient.bindToController(new Names())
                .apply(ValidrWebTestClient.validr())
                .configureClient()
                .responseTimeout(Duration.ofMinutes(1))
                .build()
                .post()
                .uri(path);
        (body == null
                        ? request
                        : request.header("Content-Type", "application/json").bodyValue(body))
                .exchange()
                .expectStatus()
                .isEqualTo(expected);
    }
}
