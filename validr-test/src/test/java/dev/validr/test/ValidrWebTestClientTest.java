package dev.validr.test;

import static dev.validr.Checks.required;
import static dev.validr.Rules.field;
import static dev.validr.test.ValidrWebTestClient.validr;
import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.ValidationError;
import dev.validr.ValidationException;
import dev.validr.Validator;
import dev.validr.Validr;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.springframework.http.MediaType;
import org.springframework.test.web.reactive.server.MockServerConfigurer;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

class ValidrWebTestClientTest {
    public record Note(String text, String tag) implements Validation<Note> {
        @Override
        public List<Rule<Note>> rules() {
            return List.of(field(Note::text, required()));
        }
    }

    @RestController
    static class Notes {
        @PostMapping("/body")
        String body(@RequestBody Note note) {
            return note.text();
        }

        @PostMapping("/form")
        String form(Note note) {
            return note.text();
        }

        @PostMapping("/thrown")
        String thrown() {
            throw new ValidationException(ValidationError.of(Note::tag, "taken"));
        }
    }

    private static String post(MockServerConfigurer validr, String path, String body) {
        var answer = WebTestClient.bindToController(new Notes())
                .apply(validr)
                .configureClient()
                .responseTimeout(Duration.ofMinutes(1))
                .build()
                .post()
                .uri(path)
                .contentType(MediaType.APPLICATION_JSON)
                .bodyValue(body)
                .exchange()
                .expectBody(String.class)
                .returnResult();
        return answer.getStatus().value() + " " + answer.getResponseBody();
    }

    @Test
    void oneLineAddsValidrToAControllerOnItsOwn() {
        assertThat(post(validr(), "/body", "{\"text\":\"a\"}")).isEqualTo("200 a");
        assertThat(post(validr(), "/body", "{}")).startsWith("422").contains("/text");
        assertThat(post(validr(), "/form", "")).startsWith("422").contains("/text");
        assertThat(post(validr(), "/thrown", "")).startsWith("422").contains("taken");
    }

    @Test
    void anEngineBringsItsValidators() {
        Validr engine = Validr.builder()
                .register(Validator.of(Note.class).rules(field(Note::tag, required())))
                .build();
        assertThat(post(validr(engine), "/body", "{\"text\":\"a\"}"))
                .startsWith("422")
                .contains("/tag");
    }
}
