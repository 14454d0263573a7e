package dev.validr.spring.real;

import static dev.validr.Checks.maxLength;
import static dev.validr.Rules.field;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.validr.Patch;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.spring.ValidrAutoConfiguration;
import dev.validr.spring.app.Client;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

/** With {@code validr.errors.format=spring}, an application's exception handler gets what it gets without validr. */
class SpringFormatTest {
    private static final String[] WITH = {
        "validr.include-jakarta=true", "validr.errors.format=spring", "validr.max-body-size=20KB", "limits-fields=true"
    };

    private record Pair(Running with, Running without) {
        void assertSame(String request) throws Exception {
            assertThat(with.ask(request)).as(request).isEqualTo(without.ask(request));
        }
    }

    private static Pair mvc;
    private static Pair flux;

    public record Pet(@JsonProperty("called") String petName, DayOfWeek walkDay) implements Validation<Pet> {
        @Override
        public List<Rule<Pet>> rules() {
            return List.of(field(Pet::petName, maxLength(3)));
        }
    }

    public static class Home {
        @JsonUnwrapped(prefix = "first_")
        public Pet firstPet;

        public Map<String, List<Pet>> otherPets;

        @Override
        public String toString() {
            return "Home";
        }
    }

    @RestController
    static class WithRules {
        public static class Keeper extends JakartaApp.Owner implements Validation<Keeper> {}

        final Keeper keeper = new Keeper();

        @ModelAttribute("keeper")
        Keeper keeper() {
            return keeper;
        }

        @PostMapping("/keepers/{id}")
        void edit(@PathVariable @Min(1) int id, @Valid @ModelAttribute("keeper") Keeper form) {}

        @PostMapping("/homes")
        void home(@RequestBody Home home) {}

        @PostMapping("/pets")
        void form(Pet pet) {}

        @PatchMapping("/pets")
        void patch(@RequestBody Patch<Pet> patch) {
            patch.applyTo(new Pet("Rex", null)).orThrow();
        }

        @PatchMapping("/pets/later")
        Mono<Pet> later(@RequestBody Patch<Pet> patch) {
            return Mono.fromSupplier(() -> patch.applyTo(new Pet("Rex", null)).orThrow());
        }
    }

    @BeforeAll
    static void start() {
        String without = "spring.autoconfigure.exclude=" + ValidrAutoConfiguration.class.getName();
        List<Class<?>> classes =
                List.of(JakartaApp.class, JakartaApp.Proxied.class, JakartaApp.Answers.class, WithRules.class);
        List<Class<?>> reactive = Stream.concat(classes.stream(), Stream.of(JakartaApp.Reactive.class))
                .toList();
        mvc = new Pair(Running.start(classes, WITH), Running.start(classes, without, "limits-fields=true"));
        flux = new Pair(
                Running.startReactive(reactive, WITH), Running.startReactive(reactive, without, "limits-fields=true"));
    }

    @AfterAll
    static void stop() {
        List.of(mvc.with, mvc.without, flux.with, flux.without).forEach(Running::close);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "POST /orders {}",
                "POST /orders {'first_name':'TOO LONG','age':300}",
                "POST /orders {'first_name':'a','unmarked':{}}",
                "POST /orders {",
                "POST /orders",
                "POST /strict {}",
                "POST /unmarked {}",
                "POST /optional",
                "POST /optional null",
                "POST /optional {'sku_code':'gone'}",
                "POST /lines/0 {}",
                "POST /lines/1 {'count':0}",
                "POST /lines/1 {'sku_code':'gone','count':0}",
                "POST /lines/x {}",
                "POST /list [{},{'count':0},{}]",
                "POST /set [{}]",
                "POST /prices {'amount':'free'}",
                "FORM /stored/1 lastName=+New+",
                "FORM /stored/1 lastName=Newer&age=1",
                "GET /search?count=0&age=1",
                "GET /search?skuCode=a&age=1",
                "FORM /owners lastName=&age=1",
                "FORM /owners lastName=a&age=x",
                "FORM /owners/page lastName=&age=x",
                "FORM /owners/page lastName=a",
                "FORM /owners lastName=a&age=0x20&lastName[]=b",
                "FORM /orders a=1"
            })
    void theAnswerIsTheSameAsWithoutValidr(String request) throws Exception {
        mvc.assertSame(request);
        flux.assertSame(request);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "POST /mono {'count':0}",
                "POST /mono {'sku_code':'a'}",
                "POST /mono/1 {'count':0}",
                "POST /mono",
                "POST /flux [{'sku_code':'a'},{'count':0}]"
            })
    void soIsThatForAReactiveParameter(String request) throws Exception {
        flux.assertSame(request);
    }

    @Test
    void soIsThatForAListWithABindingResultWhichOnlyMvcAllows() throws Exception {
        mvc.assertSame("POST /list/result [{},{'sku_code':'a','count':0}]");
    }

    @Test
    void soIsThatForAPart() throws Exception {
        String request = "POST /parts " + Client.parts("meta", "{}");
        String[] type = {"Content-Type", "multipart/form-data; boundary=b"};
        for (Pair stack : List.of(mvc, flux)) {
            assertThat(stack.with.ask(request, type)).contains("NotBlank").isEqualTo(stack.without.ask(request, type));
        }
    }

    @Test
    void soIsThatForGeneratedBodies() throws Exception {
        Random random = new Random(23);
        for (int round = 0; round < 60; round++) {
            StringJoiner lines = new StringJoiner(",");
            for (int i = round == 0 ? 150 : random.nextInt(3);
                    i > 0;
                    i--) { // The first has more errors than the limit.
                lines.add(line(random));
            }
            String body = "{'first_name':%s,'age':%s,'order_lines':[%s],'by_name':{'k':%s}}"
                    .formatted(
                            pick(random, "null", "''", "'ann'", "'Ann'", "'annabelle'", "'É \\n'"),
                            pick(random, "null", "1", "200", "'7'"),
                            lines,
                            line(random));
            for (Pair stack : List.of(mvc, flux)) {
                stack.assertSame("POST /orders " + body);
                stack.assertSame("POST /list [" + lines + "]");
            }
        }
    }

    private static String line(Random random) {
        return "{'sku_code':%s,'count':%s}"
                .formatted(pick(random, "null", "' '", "'a'"), pick(random, "null", "0", "1"));
    }

    private static String pick(Random random, String... values) {
        return values[random.nextInt(values.length)];
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            POST /orders {'age':'x','first_name':'a'}                 | age=x true [typeMismatch.order.age, typeMismatch.age, typeMismatch.java.lang.Integer, typeMismatch] must be a whole number
            POST /orders {'age':'x'}                                  | firstName=null false [NotBlank.order.firstName,
            POST /orders {'order_lines':[{'count':1.5}]}              | orderLines[0].count=1.5 true [typeMismatch.
            POST /lines/1/result {'count':'x'}                        | count=x true [typeMismatch.
            POST /proxied {'count':'x'}                               | count=x true [typeMismatch.
            POST /list [{'count':[]}]                                 | [0].count=null true [typeMismatch.
            POST /homes {'first_called':'Felix'}                      | firstPet.petName=Felix false [length_max.home
            POST /homes {'other_pets':{'a':[{'walk_day':'never'}]}}   | otherPets[a][0].walkDay=never true [typeMismatch.
            FORM /pets petName=Felix                                  | petName=Felix false [length_max.pet.petName,
            PATCH /pets {'called':'Felix'}                            | petName=null false [length_max.pet.petName,
            PATCH /pets {'called':[]}                                 | petName=null true [typeMismatch.pet.petName,
            PATCH /pets/later {'called':'Felix'}                      | petName=null false [length_max.pet.petName,
            """)
    void validrsOwnErrorsComeInJavasNames(String request, String error) throws Exception {
        assertThat(mvc.with.ask(request))
                .startsWith("400 MethodArgumentNotValidException")
                .contains(error);
        assertThat(flux.with.ask(request))
                .startsWith("400 WebExchangeBindException")
                .contains(error);
    }

    @ParameterizedTest
    @ValueSource(strings = {"[]", "{'first_name':'a'} and more"})
    void aBodyThatIsWrongAsAWholeIsUnreadable(String body) throws Exception {
        assertThat(mvc.with.ask("POST /orders " + body)).startsWith("400 HttpMessageNotReadableException");
        assertThat(flux.with.ask("POST /orders " + body))
                .isEqualTo("400 ServerWebInputException 400 Failed to read HTTP message: Failed to read HTTP message");
    }

    @Test
    void whatSpringHasNoExceptionForKeepsValidrsAnswer() throws Exception {
        for (Running app : List.of(mvc.with, flux.with)) {
            assertThat(app.ask("POST /orders {'first_name':'" + "a".repeat(30_000) + "'}"))
                    .isEqualTo("413 too_large");
            assertThat(app.send("POST /orders {}", "Precognition", "true").status())
                    .isEqualTo(422);
        }
    }

    @Test
    void aFormWithRulesThatMethodValidationRefusesLeavesTheStoredObjectAlone() throws Exception {
        for (Running app : List.of(mvc.with, flux.with)) {
            assertThat(app.ask("FORM /keepers/1 lastName=New&age=1"))
                    .startsWith("400 HandlerMethodValidationException");
            assertThat(app.context().getBean(WithRules.class).keeper).hasToString("Stored 20");
        }
    }

    @Test
    void theOppositeSettingIsRefused() {
        assertThatThrownBy(() ->
                        Running.start(List.of(), "validr.errors.format=spring", "validr.errors.include-spring=true"))
                .hasStackTraceContaining("remove one of them");
    }
}
