package dev.validr.spring.real;

import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.trim;
import static dev.validr.Rules.field;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.validr.Checks;
import dev.validr.Modifier;
import dev.validr.Patch;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.ValidationResult;
import dev.validr.spring.Bodies;
import dev.validr.spring.LiveValidation;
import dev.validr.spring.ReactiveBodies;
import dev.validr.spring.app.Client;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.annotation.Bean;
import org.springframework.http.HttpEntity;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** If a handler ran, all its rules ran: for each way that a payload arrives, on both stacks, whatever the headers. */
class NoBypassTest {
    /** What the handlers and the model methods were given as valid. */
    private static final List<Object> RECEIVED = new CopyOnWriteArrayList<>();

    private static final List<String> ONLY = Arrays.asList(null, "", "other", "text", "nothing", "*", "0.other", ".");
    private static Running mvc;
    private static Running flux;

    @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS, property = "t")
    public interface Any {}

    public record Note(String text, String other) implements Validation<Note> {
        public static Note valueOf(String text) {
            return new Note(text, null);
        }

        @Override
        public List<Modifier<Note>> modifiers() {
            return List.of(modify(Note::text, trim()));
        }

        @Override
        public List<Rule<Note>> rules() {
            return List.of(field(Note::text, Checks.minLength(2)));
        }
    }

    public record Holder(Note note) implements Any {}

    private static String take(Object value) {
        RECEIVED.add(value);
        return "ran";
    }

    @RestController
    static class Routes {
        @PostMapping("/body")
        String body(@RequestBody Note note) {
            return take(note);
        }

        @PostMapping("/live/body")
        @LiveValidation
        String liveBody(@RequestBody Note note) {
            return take(note);
        }

        @PostMapping("/list")
        String list(@RequestBody List<Note> notes) {
            return take(notes.get(0));
        }

        @PostMapping("/entity")
        String entity(HttpEntity<Note> note) {
            return take(note.getBody());
        }

        @PostMapping("/optional")
        String optional(@RequestBody Optional<Note> note) {
            return take(note.orElseThrow());
        }

        @PostMapping("/result")
        String result(@RequestBody ValidationResult<Note> note) {
            return take(note.orThrow());
        }

        @PostMapping("/live/result")
        @LiveValidation
        String liveResult(@RequestBody ValidationResult<Note> note) {
            return take(note.orThrow());
        }

        @PostMapping("/errors")
        String errors(@RequestBody Note note, BindingResult errors) {
            return errors.hasErrors() ? "shown" : take(note);
        }

        @PostMapping("/patch")
        String patch(@RequestBody Patch<Note> patch) {
            return take(patch.applyTo(new Note("old", null)).orThrow());
        }

        @PostMapping("/live/patch")
        @LiveValidation
        String livePatch(@RequestBody Patch<Note> patch) {
            return patch(patch);
        }

        @PostMapping("/any")
        String any(@RequestBody Any any) {
            return take(((Holder) any).note());
        }

        @PostMapping("/live/any")
        @LiveValidation
        String liveAny(@RequestBody Any any) {
            return any(any);
        }

        @PostMapping("/part")
        String part(@RequestPart Note note) {
            return take(note);
        }

        @PostMapping("/form")
        String form(Note typed) {
            return take(typed);
        }

        @PostMapping("/live/form")
        @LiveValidation
        String liveForm(@ModelAttribute("typed") Note typed, BindingResult errors) {
            return errors.hasErrors() ? "shown" : take(typed);
        }

        @PostMapping("/named")
        String named(@RequestParam("text") Note note) {
            return take(note);
        }

        @PostMapping("/live/named")
        @LiveValidation
        String liveNamed(@RequestParam("text") Note note) {
            return take(note);
        }
    }

    @RestController
    static class WithModelMethod {
        @ModelAttribute("prepared")
        Note prepare(@ModelAttribute("typed") Note typed) {
            assertThat(typed.text()).isEqualTo("ok");
            return typed;
        }

        @PostMapping("/model")
        String model(Model model) {
            return take(model.getAttribute("prepared"));
        }

        @PostMapping("/live/model")
        @LiveValidation
        String liveModel(@RequestParam("text") Note note) {
            return take(note);
        }
    }

    static class OnMvc {
        @Bean
        RouterFunction<ServerResponse> functional() {
            return RouterFunctions.route()
                    .POST("/functional", request -> ServerResponse.ok().body(take(Bodies.read(request, Note.class))))
                    .build();
        }
    }

    @RestController
    static class OnWebFlux {
        @PostMapping("/mono")
        Mono<String> mono(@RequestBody Mono<Note> note) {
            return note.map(NoBypassTest::take);
        }

        @PostMapping("/stream")
        Mono<String> stream(@RequestBody Flux<Note> notes) {
            return notes.map(NoBypassTest::take).last();
        }

        @PostMapping("/live/stream")
        @LiveValidation
        Mono<String> liveStream(@RequestBody Flux<Note> notes) {
            return stream(notes);
        }

        @PostMapping("/parts")
        Mono<String> parts(@RequestPart("note") Flux<Note> notes) {
            return stream(notes);
        }

        @PostMapping("/any-mono")
        Mono<String> anyMono(@RequestBody Mono<Any> any) {
            return any.map(holder -> take(((Holder) holder).note()));
        }

        @Bean
        org.springframework.web.reactive.function.server.RouterFunction<?> functional() {
            return org.springframework.web.reactive.function.server.RouterFunctions.route()
                    .POST(
                            "/functional",
                            request -> ReactiveBodies.read(request, Note.class)
                                    .flatMap(
                                            note -> org.springframework.web.reactive.function.server.ServerResponse.ok()
                                                    .bodyValue(take(note))))
                    .build();
        }
    }

    @BeforeAll
    static void start() {
        mvc = Running.start(
                List.of(Routes.class, WithModelMethod.class, Shop.CatchAll.class, OnMvc.class),
                "logging.level.dev=off");
        flux = Running.startReactive(
                List.of(Routes.class, WithModelMethod.class, Shop.CatchAll.class, OnWebFlux.class),
                "logging.level.dev=off");
    }

    @AfterAll
    static void stop() {
        mvc.close();
        flux.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /body        | object | both
            /live/body   | object | both
            /list        | array  | both
            /entity      | object | both
            /optional    | object | both
            /result      | object | both
            /live/result | object | both
            /errors      | object | both
            /patch       | object | both
            /live/patch  | object | both
            /any         | typed  | both
            /live/any    | typed  | both
            /part        | part   | both
            /form        | form   | both
            /live/form   | form   | both
            /named       | form   | both
            /live/named  | form   | both
            /model       | form   | both
            /live/model  | form   | both
            /functional  | object | both
            /mono        | object | webflux
            /stream      | array  | webflux
            /live/stream | array  | webflux
            /parts       | part   | webflux
            /any-mono    | typed  | webflux
            """)
    void aHandlerGetsOnlyWhatHasPassedAllRules(String path, String shape, String stacks) throws Exception {
        for (Running app : stacks.equals("both") ? List.of(mvc, flux) : List.of(flux)) {
            for (String live : Arrays.asList(null, "true", "TRUE", "false")) {
                for (String only : ONLY) {
                    for (boolean valid : List.of(true, false)) {
                        RECEIVED.clear();
                        Client.Answer answer = send(app, path, shape, valid ? " ok" : "x", live, only);
                        String request = (app.equals(mvc) ? "MVC " : "WebFlux ") + Arrays.asList(live, only, valid);
                        boolean asked = "true".equalsIgnoreCase(live);

                        assertThat(RECEIVED)
                                .as(request)
                                .isEqualTo(valid && !asked ? List.of(new Note("ok", null)) : List.of());
                        if (asked && (!path.startsWith("/live") || path.endsWith("patch"))) {
                            assertThat(answer.summary()).as(request).isEqualTo("400 not_live");
                        } else if (asked) {
                            assertThat(answer.status()).as(request).isIn(statuses(valid, only));
                        } else if (!valid && !answer.body().equals("shown")) {
                            assertThat(answer.status()).as(request).isEqualTo(422);
                        }
                    }
                }
            }
        }
    }

    private static List<Integer> statuses(boolean valid, String only) {
        return valid ? List.of(204) : only == null || only.isEmpty() ? List.of(422) : List.of(204, 422);
    }

    private static Client.Answer send(Running app, String path, String shape, String text, String live, String only)
            throws Exception {
        List<String> headers = new ArrayList<>();
        Optional.ofNullable(live).ifPresent(value -> headers.addAll(List.of("Precognition", value)));
        Optional.ofNullable(only).ifPresent(value -> headers.addAll(List.of("Precognition-Validate-Only", value)));
        String object = "{'text':'" + text + "'}";
        if (shape.equals("part")) {
            headers.addAll(List.of("Content-Type", "multipart/form-data; boundary=b"));
        }
        String body = switch (shape) {
            case "array" -> "[" + object + "]";
            case "typed" -> "{'t':'" + Holder.class.getName() + "','note':" + object + "}";
            case "part" -> Client.parts("note", object);
            case "form" -> "";
            default -> object;
        };
        String query = shape.equals("form") ? "?text=" + text.replace(' ', '+') : "";
        return app.client().post(path + query, body, headers.toArray(String[]::new));
    }
}
