package dev.validr.spring.real;

import static dev.validr.Checks.required;
import static dev.validr.Rules.field;

import com.fasterxml.jackson.annotation.JsonView;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.spring.app.Client;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.validation.BindingResult;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** WebFlux handlers with and without rules, and the requests that must get the same answer whether or not validr is there. */
@RestController
public class FluxRoutes {
    /** Each is valid, or is for a handler without rules. A media type after the path replaces plain JSON. */
    public static final List<String> SAME = List.of(
            "POST /plain?admin=true {'text':'a'}",
            "POST /plain {'count':'x'}",
            "POST /plain {",
            "POST /plain",
            "POST /plain text/plain a",
            "POST /plain-valid {}",
            "POST /plain-stream []",
            "POST /plain-stream [{'text':'a'},null,{}]",
            "POST /plain-entity {'a':[1.50,null]}",
            "GET /plain-form?count=x",
            "GET /plain-form?count=0x10&text=a",
            "GET /plain-form?count=1",
            "GET /plain-errors?count=x",
            "GET /plain-visited?n=1&count=1",
            "POST /name?text=query {'text':'a','count':2}",
            "POST /name application/x-www-form-urlencoded text=a",
            "POST /name text/plain a",
            "POST /name application/problem+json {'text':'a'}",
            "POST /groups?n=0 {'text':'a'}",
            "POST /groups?n=1 {'text':'a'}",
            "POST /beside?name=%20 {'text':'a'}",
            "POST /view {'text':'a','admin':true}",
            "POST /view application/x-own {'text':'a','admin':true}",
            "POST /view-stream [{'text':'a','admin':true}]",
            "POST /view-stream application/x-own [{'text':'a','admin':true}]",
            "POST /optional none",
            "POST /optional",
            "POST /mono {'text':'a'}",
            "POST /entity {'text':'a'}",
            "POST /stream application/x-ndjson {'text':'a'}\n{'text':'b'}",
            "POST /parts multipart/form-data;boundary=b " + Client.parts("item", "{'text':'a'}", "{'text':'b'}"),
            "POST /part-list multipart/form-data;boundary=b " + Client.parts("other", "[]"),
            "GET /form?text=a&count=1",
            "GET /form-mono?text=a",
            "GET /form-path/a");

    public interface Public {}

    interface Strict {}

    public static class Plain {
        @NotBlank
        public String text;

        public int count;
        private boolean admin;

        public boolean isAdmin() {
            return admin;
        }

        public void setAdmin(boolean admin) {
            this.admin = admin;
        }

        public void setCount(int count) {
            this.count = count;
        }
    }

    public record User(
            @JsonView(Public.class) String text,
            @JsonView(Strict.class) Boolean admin) implements Validation<User> {
        @Override
        public List<Rule<User>> rules() {
            return List.of(field(User::text, required()));
        }
    }

    public record Titled(@NotBlank String title, Name name) {}

    /** A decoder's subclass, which validr must let do its own reading. */
    @SuppressWarnings("removal") // It is the one Jackson decoder that Spring 6 and 7 both have.
    public static class OwnDecoder extends org.springframework.http.codec.json.Jackson2JsonDecoder {
        public OwnDecoder() {
            super(new com.fasterxml.jackson.databind.ObjectMapper(), MediaType.valueOf("application/x-own"));
        }

        @Override
        protected com.fasterxml.jackson.databind.ObjectReader customizeReader(
                com.fasterxml.jackson.databind.ObjectReader reader, ResolvableType type, Map<String, Object> hints) {
            return reader;
        }
    }

    @PostMapping("/plain")
    Plain plain(@RequestBody Plain plain) {
        return plain;
    }

    @PostMapping("/plain-valid")
    Plain plainValid(@RequestBody @Valid Plain plain) {
        return plain;
    }

    @PostMapping("/plain-stream")
    Mono<Long> plainStream(@RequestBody Flux<Plain> plain) {
        return plain.count();
    }

    @PostMapping("/plain-entity")
    String plainEntity(HttpEntity<Map<String, Object>> entity) {
        return entity.getClass().getSimpleName() + entity.getBody();
    }

    @GetMapping("/plain-form")
    Plain plainForm(Plain plain) {
        return plain;
    }

    @GetMapping("/plain-errors")
    String plainErrors(Plain plain, BindingResult errors) {
        return errors.getFieldError().getCode();
    }

    @GetMapping("/plain-visited")
    String plainVisited(@RequestParam @Min(1) int n, @Valid Plain plain) {
        return "ok";
    }

    @PostMapping("/name")
    Name name(@RequestBody Name name) {
        return name;
    }

    @PostMapping("/groups")
    @Validated(Strict.class)
    String groups(@RequestParam @Min(value = 1, groups = Strict.class) int n, @RequestBody Name name) {
        return name.text();
    }

    @PostMapping("/beside")
    String beside(@RequestParam @NotBlank String name, @RequestBody Name body) {
        return name;
    }

    @PostMapping("/view")
    String view(@RequestBody @JsonView(Public.class) User user) {
        return user.toString();
    }

    @PostMapping("/view-stream")
    Mono<String> viewStream(@RequestBody @JsonView(Public.class) Flux<User> users) {
        return users.collectList().map(String::valueOf);
    }

    @PostMapping("/optional")
    String optional(@RequestBody(required = false) Name name) {
        return String.valueOf(name);
    }

    @PostMapping("/mono")
    Mono<Name> mono(@RequestBody Mono<Name> name) {
        return name;
    }

    @PostMapping("/entity")
    Name entity(HttpEntity<Name> entity) {
        return entity.getBody();
    }

    @PostMapping("/stream")
    Mono<String> stream(@RequestBody Flux<Name> names) {
        return names.map(Name::text).collectList().map(String::valueOf);
    }

    @PostMapping("/parts")
    Mono<String> parts(@RequestPart("item") Flux<Name> names) {
        return stream(names);
    }

    @PostMapping("/part-list")
    String partList(@RequestPart(name = "item", required = false) List<Name> names) {
        return String.valueOf(names);
    }

    @jakarta.xml.bind.annotation.XmlRootElement
    public static class Xml implements Validation<Xml> {}

    @PostMapping("/xml")
    void xml(@RequestBody Xml xml) {}

    @PostMapping("/posted")
    void posted(Name name) {}

    @PostMapping("/titled")
    String titled(@RequestBody @Valid Titled titled) {
        return titled.title();
    }

    @GetMapping({"/form", "/form-path/{text}"})
    Name form(@ModelAttribute Name name) {
        return name;
    }

    @GetMapping("/form-mono")
    Mono<Name> formMono(@ModelAttribute Mono<Name> name) {
        return name;
    }

    /** Shows all that an application can learn from the exception. */
    @ExceptionHandler
    ResponseEntity<String> invalid(HandlerMethodValidationException invalid) {
        List<String> seen = new ArrayList<>();
        invalid.visitResults((HandlerMethodValidationException.Visitor) java.lang.reflect.Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {HandlerMethodValidationException.Visitor.class},
                (proxy, method, arguments) -> seen.add(method.getName())));
        invalid.getAllErrors().forEach(error -> seen.add(Arrays.toString(error.getCodes())));
        return ResponseEntity.badRequest().body(invalid.getMethod().getName() + seen);
    }

    /** The answer to a line of {@link #SAME}, without what differs from run to run. */
    public static String ask(WebTestClient client, String line, String... headers) {
        String[] words = (line + " ").split(" ", 3);
        String[] rest = words[2].matches("(?s)(none|\\w+/\\S+) .*")
                ? words[2].split(" ", 2)
                : new String[] {"application/json", words[2]};
        WebTestClient.RequestBodySpec request = client.method(HttpMethod.valueOf(words[0]))
                .uri(builder -> builder.build().resolve(words[1]));
        for (int i = 0; i < headers.length; i += 2) {
            request.header(headers[i], headers[i + 1]);
        }
        if (!rest[0].equals("none")) {
            request.header("Content-Type", rest[0]);
        }
        if (!rest[1].isBlank()) {
            java.nio.charset.Charset charset = MediaType.valueOf(rest[0]).getCharset();
            request.bodyValue(rest[1].replace('\'', '"').getBytes(charset == null ? StandardCharsets.UTF_8 : charset));
        }
        var answer = request.exchange().expectBody(String.class).returnResult();
        return (answer.getStatus().value() + " " + Objects.toString(answer.getResponseBody(), ""))
                .replaceAll("\"(timestamp|requestId|request_id)\":\"?[^,}]*", "");
    }
}
