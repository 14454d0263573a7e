package dev.validr.spring.app;

import static dev.validr.Checks.future;
import static dev.validr.Rules.field;

import com.fasterxml.jackson.annotation.JsonView;
import dev.validr.Check;
import dev.validr.ValidationError;
import dev.validr.ValidationException;
import dev.validr.ValidationResult;
import dev.validr.Validator;
import dev.validr.spring.app.Payloads.Booking;
import dev.validr.spring.app.Payloads.Brief;
import dev.validr.spring.app.Payloads.Crate;
import dev.validr.spring.app.Payloads.Form;
import dev.validr.spring.app.Payloads.Listing;
import dev.validr.spring.app.Payloads.Mixed;
import dev.validr.spring.app.Payloads.Page;
import dev.validr.spring.app.Payloads.Person;
import dev.validr.spring.app.Payloads.Plain;
import dev.validr.spring.app.Payloads.Query;
import dev.validr.spring.app.Payloads.Username;
import jakarta.validation.Valid;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.MessageSource;
import org.springframework.context.annotation.Bean;
import org.springframework.context.support.StaticMessageSource;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpEntity;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.AbstractHttpMessageConverter;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.RestControllerAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/** An application with every way in which a payload can arrive. It uses only what Spring Boot 3.5 and 4 share. */
@SpringBootApplication
public class TestApp {
    @Bean
    Clock clock() {
        return Clock.fixed(Instant.parse("2100-01-01T00:00:00Z"), ZoneOffset.UTC);
    }

    @Bean
    Validator<Booking> bookings() {
        return Validator.of(Booking.class)
                .rules(
                        field(Booking::room, Check.of("booked", room -> !room.equals("1"))),
                        field(Booking::day, future()));
    }

    @Bean
    MessageSource messageSource() {
        StaticMessageSource texts = new StaticMessageSource();
        texts.addMessage("validr.booked", Locale.ENGLISH, "isn't free");
        texts.addMessage("validr.password.length_min", Locale.ENGLISH, "needs {min} characters");
        return texts;
    }

    /** A format that is not JSON: a first name, a comma and an age. */
    @Bean
    HttpMessageConverter<Person> csv() {
        return new AbstractHttpMessageConverter<>(MediaType.valueOf("text/csv")) {
            @Override
            protected boolean supports(Class<?> type) {
                return type == Person.class;
            }

            @Override
            protected boolean canWrite(MediaType type) {
                return false;
            }

            @Override
            protected Person readInternal(Class<? extends Person> type, HttpInputMessage message) throws IOException {
                String[] cells = new String(message.getBody().readAllBytes(), StandardCharsets.UTF_8).split(",", -1);
                if (cells.length != 2) {
                    throw new HttpMessageNotReadableException("Not two cells", message);
                }
                return new Person(cells[0], Integer.valueOf(cells[1]), null);
            }

            @Override
            protected void writeInternal(Person person, HttpOutputMessage message) {
                throw new UnsupportedOperationException();
            }
        };
    }

    abstract static class Generic<T> {
        @PostMapping("/generic")
        String generic(@RequestBody List<T> body) {
            return body.toString();
        }
    }

    @RestController
    public static class Bodies extends Generic<Person> {
        @PostMapping("/person")
        String person(@RequestBody Person person) {
            return person.firstName();
        }

        @PostMapping("/map")
        String map(@RequestBody Map<String, Person> people) {
            return people.get("a").firstName();
        }

        @PostMapping("/optional")
        String optional(@RequestBody Optional<Person> person) {
            return person.map(Person::firstName).orElse("nobody");
        }

        @PostMapping("/nullable")
        String nullable(@RequestBody(required = false) Person person) {
            return person == null ? "nobody" : person.firstName();
        }

        @PostMapping("/entity")
        String entity(HttpEntity<Person> entity) {
            return entity.getBody().firstName() + " "
                    + entity.getHeaders().getContentType().getSubtype();
        }

        @PostMapping("/part")
        String part(@RequestPart Person person) {
            return person.firstName();
        }

        @PostMapping("/result")
        String result(@RequestBody ValidationResult<Person> result) {
            return result.isValid()
                    ? result.orThrow().firstName()
                    : result.errors().toString();
        }

        @PostMapping("/errors")
        String errors(@RequestBody Person person, BindingResult errors) {
            return person.firstName() + " "
                    + errors.getFieldErrors().stream()
                            .map(error -> error.getField() + " " + error.getCode())
                            .toList();
        }

        @PostMapping("/view")
        String view(@RequestBody @JsonView(Brief.class) Person person) {
            return person.firstName() + " " + person.password();
        }

        @PostMapping("/plain")
        String plain(@RequestBody Plain plain) {
            return String.valueOf(plain.age());
        }

        @PostMapping("/bookings")
        String bookings(@RequestBody List<Booking> bookings) {
            return "booked " + bookings.size();
        }

        @PostMapping("/mixed")
        String mixed(@RequestBody @Valid Mixed mixed) {
            return mixed.shortName();
        }

        @PostMapping("/mixed-list")
        String mixedList(@RequestBody @Valid List<Mixed> mixed) {
            return mixed.get(0).shortName();
        }

        @PostMapping("/crate")
        String crate(@RequestBody Crate crate) {
            return crate.name();
        }

        @PostMapping("/listings")
        String listing(@RequestBody Listing listing) {
            return listing.title();
        }

        @PostMapping("/taken")
        String taken() {
            throw new ValidationException(ValidationError.of(Person::firstName, "taken"));
        }

        @PostMapping("/users/{name}")
        String user(
                @PathVariable Username name,
                @RequestParam Optional<Page> page,
                @RequestHeader("X-By") Username by,
                @RequestBody Person person) {
            return name.value() + page.map(Page::value).orElse(1) + by.value() + person.firstName();
        }

        @GetMapping("/query")
        String query(@ParameterObject Query query) {
            return query.searchText() + " " + query.pageSize();
        }

        @GetMapping("/query-result")
        String queryResult(@ModelAttribute ValidationResult<Query> query) {
            return query.errors().toString();
        }

        @PostMapping("/form")
        String form(@ModelAttribute Form form) {
            return form.getEmail();
        }

        @PostMapping("/form-errors")
        String formErrors(@ModelAttribute Form form, BindingResult errors) {
            return form.getEmail() + " " + errors.getFieldValue("count") + " " + errors.getFieldValue("email") + " "
                    + errors.getFieldErrors().stream()
                            .map(FieldError::getDefaultMessage)
                            .toList() + errors.toString().contains("nope");
        }
    }

    @RestController
    static class OwnHandler {
        @PostMapping("/own")
        String own(@RequestBody Person person) {
            return person.firstName();
        }

        @ExceptionHandler
        ResponseEntity<String> handle(ValidationException invalid) {
            return ResponseEntity.status(409).body(invalid.errors().get(0).field());
        }
    }

    @RestControllerAdvice
    static class Everywhere extends RequestBodyAdviceAdapter {
        @ExceptionHandler
        ResponseEntity<String> anything(Exception thrown) {
            return ResponseEntity.status(418).body(thrown.getClass().getSimpleName());
        }

        @Override
        public boolean supports(
                MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
            return type == Person.class;
        }

        @Override
        public HttpInputMessage beforeBodyRead(
                HttpInputMessage message,
                MethodParameter parameter,
                Type type,
                Class<? extends HttpMessageConverter<?>> converter) {
            return message.getHeaders().getFirst("X-Base64") == null
                    ? message
                    : new HttpInputMessage() {
                        @Override
                        public InputStream getBody() throws IOException {
                            return Base64.getDecoder().wrap(message.getBody());
                        }

                        @Override
                        public HttpHeaders getHeaders() {
                            return message.getHeaders();
                        }
                    };
        }

        @Override
        public Object afterBodyRead(
                Object body,
                HttpInputMessage message,
                MethodParameter parameter,
                Type type,
                Class<? extends HttpMessageConverter<?>> converter) {
            String name = message.getHeaders().getFirst("X-Name");
            return name == null ? body : new Person(name, ((Person) body).age(), null);
        }
    }
}
