package dev.validr.spring.real;

import static dev.validr.Checks.maxLength;
import static dev.validr.Checks.maxSize;
import static dev.validr.Checks.required;
import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.trim;
import static dev.validr.Rules.field;
import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.spring.LiveValidation;
import dev.validr.spring.app.Client;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.annotation.SessionAttributes;

/** Live requests to forms, on both stacks: they send JSON, and they leave the session alone. */
class LiveFormsTest {
    private static Running mvc;
    private static Running flux;

    public record Profile(
            String name, Integer age, boolean agreed, List<String> tags, List<Name> pets, Map<String, Name> byRole)
            implements Validation<Profile> {
        @Override
        public List<Rule<Profile>> rules() {
            return List.of(field(Profile::name, required()), field(Profile::tags, maxSize(2)));
        }
    }

    public static class Room implements Validation<Room> {
        private String name;

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }

        @Override
        public List<Rule<Room>> rules() {
            return List.of(field(Room::getName, maxLength(3)));
        }
    }

    public static class Draft implements Validation<Draft> {
        private String title = "old";
        private final Set<Room> roomSet = new LinkedHashSet<>(List.of(new Room(), new Room()));
        private final List<Room> roomList = new ArrayList<>();
        private final List<String> notes = new ArrayList<>(List.of("old"));

        public String getTitle() {
            return title;
        }

        public void setTitle(String title) {
            this.title = title;
        }

        public List<Room> getRooms() {
            return roomList;
        }

        public Set<Room> getRoomSet() {
            return roomSet;
        }

        public List<String> getNotes() {
            return notes;
        }

        @Override
        public List<Modifier<Draft>> modifiers() {
            return List.of(modify(Draft::getTitle, trim()));
        }

        @Override
        public List<Rule<Draft>> rules() {
            return List.of(field(Draft::getTitle, maxLength(3)));
        }
    }

    @RestController
    static class Profiles {
        @PostMapping("/profile")
        @LiveValidation
        String save(Profile profile) {
            return "ran";
        }
    }

    @Controller
    @SessionAttributes("draft")
    static class Drafts {
        @GetMapping("/draft/new")
        String create(Model model) {
            model.addAttribute("draft", new Draft());
            return "redirect:/draft";
        }

        @PostMapping("/draft/step")
        String step(@ModelAttribute("draft") Draft draft, BindingResult errors) {
            return "redirect:/"
                    + errors.getFieldErrors().stream()
                            .map(error -> error.getField().replaceAll("\\W", ""))
                            .collect(Collectors.joining());
        }

        @RequestMapping("/draft")
        @LiveValidation
        @ResponseBody
        String edit(@ModelAttribute("draft") Draft draft) {
            return draft.getTitle() + draft.getNotes();
        }
    }

    @BeforeAll
    static void start() {
        mvc = Running.start(List.of(Profiles.class, Drafts.class));
        flux = Running.startReactive(List.of(Profiles.class, Drafts.class));
    }

    @AfterAll
    static void stop() {
        mvc.close();
        flux.close();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'name':'Ada','age':null,'agreed':true,'tags':[],'pets':null} | ``          | 204 []
            {'name':'Ada','age':36,'tags':['a','b']}                      | ``          | 204 []
            {'name':null,'age':'x'}                                       | ``          | 422 [age, name]
            {'name':'','age':1.5}                                         | name        | 422 [name]
            {'name':'Ada','tags':['a','b','c']}                           | tags        | 422 [tags]
            {'pets':[{'text':'a'},{'text':' '}]}                          | pets.*.text | 422 [pets.1.text]
            {'name':'Ada','by_role':{},'byRole':{'vet':{'text':''}}}      | ``          | 422 [byRole.vet.text]
            {'name':'Ada','pets[0].text':''}                              | ``          | 422 [pets.0.text]
            {'name':                                                      | name        | 422 []
            [1]                                                           | name        | 422 []
            ``                                                            | name        | 422 [name]
            """)
    void aLiveRequestsJsonIsTheFormsFields(String body, String only, String expected) throws Exception {
        for (Running app : List.of(mvc, flux)) {
            Client.Answer answer =
                    app.client().post("/profile", body, "Precognition", "true", "Precognition-Validate-Only", only);
            List<String> fields = new ArrayList<>();
            if (!answer.body().isEmpty()) {
                answer.json().get("errors").fieldNames().forEachRemaining(fields::add);
            }
            assertThat(answer.status() + " " + fields).isEqualTo(expected);
        }
    }

    @Test
    void aRealRequestsJsonIsNot() throws Exception {
        assertThat(mvc.ask("POST /profile {'name':'Ada'}")).isEqualTo("422 /name required");
        assertThat(flux.ask("POST /profile {'name':'Ada'}")).isEqualTo("422 /name required");
    }

    @Test
    void namesThatWouldOutgrowTheBodyAreRefused() throws Exception {
        String body = "{'name':'Ada','" + "k".repeat(2000) + "':{'a':1,'b':2}}";
        assertThat(mvc.send("POST /profile " + body, "Precognition", "true").status())
                .isEqualTo(422);
    }

    private static String newDraft(Running app) throws Exception {
        return app.send("GET /draft/new")
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow()
                .split(";", -1)[0];
    }

    @Test
    void aValueThatOneStepHasRejectedDoesNotPassTheNext() throws Exception {
        for (Running app : List.of(mvc, flux)) {
            String cookie = newDraft(app);
            assertThat(app.send("POST /draft/step?rooms%5B0%5D.name=long", "Cookie", cookie)
                            .headers()
                            .firstValue("Location")
                            .orElseThrow())
                    .contains("/rooms0name");
            assertThat(app.ask("GET /draft", "Cookie", cookie)).isEqualTo("200 old[old]");
            assertThat(app.ask("POST /draft?title=a", "Cookie", cookie)).isEqualTo("422 /rooms/0/name length_max");
            assertThat(app.ask("POST /draft?rooms%5B0%5D.name=a", "Cookie", cookie))
                    .isEqualTo("200 old[old]");
        }
    }

    @Test
    void anElementOfASetKeepsTheIndexThatWasSent() throws Exception {
        for (Running app : List.of(mvc, flux)) {
            String cookie = newDraft(app);
            String request = "POST /draft?roomSet%5B1%5D.name=long";
            assertThat(app.ask(request, "Cookie", cookie)).isEqualTo("422 /roomSet/1/name length_max");
            assertThat(app.ask(
                            request,
                            "Cookie",
                            cookie,
                            "Precognition",
                            "true",
                            "Precognition-Validate-Only",
                            "roomSet.1.name"))
                    .startsWith("422")
                    .contains("roomSet.1.name");
        }
    }

    @Test
    void theSessionsObjectChangesOnlyByAValidRealRequest() throws Exception {
        for (Running app : List.of(mvc, flux)) {
            String cookie = newDraft(app);

            assertThat(app.ask("POST /draft {'title':'new','notes[0]':'x'}", "Cookie", cookie, "Precognition", "true"))
                    .isEqualTo("204 ");
            assertThat(app.ask("GET /draft", "Cookie", cookie, "Precognition", "true", "Title", "hdr"))
                    .isEqualTo("204 ");
            assertThat(app.ask("POST /draft?title=long&notes%5B0%5D=x", "Cookie", cookie))
                    .isEqualTo("422 /title length_max");
            assertThat(app.ask("GET /draft", "Cookie", cookie)).isEqualTo("200 old[old]");

            assertThat(app.ask("POST /draft?title=+new&notes%5B1%5D=x", "Cookie", cookie))
                    .isEqualTo("200 new[old, x]");
            assertThat(app.ask("GET /draft", "Cookie", cookie)).isEqualTo("200 new[old, x]");
        }
    }
}
