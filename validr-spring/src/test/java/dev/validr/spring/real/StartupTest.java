package dev.validr.spring.real;

import static dev.validr.Checks.required;
import static dev.validr.Rules.field;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.validr.Checks;
import dev.validr.Patch;
import dev.validr.Rule;
import dev.validr.Rules;
import dev.validr.Unvalidated;
import dev.validr.Validation;
import dev.validr.ValidationResult;
import jakarta.validation.Valid;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.core.MethodParameter;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.function.RouterFunction;
import org.springframework.web.servlet.function.RouterFunctions;
import org.springframework.web.servlet.function.ServerResponse;

@ExtendWith(OutputCaptureExtension.class)
class StartupTest {
    public record Line(int count) implements Validation<Line> {
        @Override
        public List<Rule<Line>> rules() {
            return List.of(field(Line::count, required()));
        }
    }

    public record Basket(List<Line> lines) {}

    @RestController
    static class Routes implements WebMvcConfigurer {
        @PostMapping("/one")
        void one(@RequestBody Basket basket, Name fromHeader) {}

        @PostMapping("/two")
        void two(@RequestBody Basket basket, @Unvalidated Name fromHeader) {}

        @Bean
        RouterFunction<ServerResponse> unread() {
            return RouterFunctions.route()
                    .POST("/three", request -> ServerResponse.ok().build())
                    .build();
        }

        @Override
        public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
            resolvers.add(new HandlerMethodArgumentResolver() {
                @Override
                public boolean supportsParameter(MethodParameter parameter) {
                    return parameter.getParameterType() == Name.class;
                }

                @Override
                public Object resolveArgument(
                        MethodParameter parameter,
                        ModelAndViewContainer model,
                        NativeWebRequest request,
                        WebDataBinderFactory binders) {
                    return new Name(request.getHeader("Name"), 1);
                }
            });
        }
    }

    @Test
    void badUseAndUncoveredHandlersAreNamedOnce(CapturedOutput output) {
        Running.start(List.of(Routes.class)).close();
        assertThat(output.getAll())
                .containsOnlyOnce("StartupTest$Line.count is a primitive")
                .containsOnlyOnce("comes from a custom argument resolver")
                .containsOnlyOnce("functional routes \"unread\"");
    }

    public static class Keeper implements Validation<Keeper> {
        @org.springframework.data.annotation.Id
        public Long id;

        public String city;

        @Override
        public List<Rule<Keeper>> rules() {
            return List.of(field("city", keeper -> keeper.city, required()));
        }
    }

    @RestController
    static class Unreached {
        @GetMapping("/keepers")
        void search(Keeper keeper, BindingResult errors) {}

        @PostMapping("/inside")
        void inside(@RequestBody ValidationResult<List<@Valid Album>> albums) {}

        @PostMapping("/elements")
        void elements(@Valid @RequestBody List<ValidationResult<Album>> albums) {}

        @PostMapping("/whole")
        void whole(@Valid @RequestBody ValidationResult<List<Album>> albums) {}
    }

    @Test
    void constraintsThatCannotRunAndSearchFormsAreNamed(CapturedOutput output) {
        Running.start(List.of(Unreached.class)).close();
        assertThat(output.getAll())
                .contains(
                        "Unreached#search(Keeper, BindingResult) validates a whole Keeper, so a search that leaves out [city]",
                        "Unreached#inside(ValidationResult) has ValidationResult<@Valid T>",
                        "Unreached#elements(List) does not run the Jakarta constraint on " + Album.class.getName())
                .doesNotContain("Unreached#whole");
    }

    public record Plan(int photos) {}

    public record Album(
            String title,
            @jakarta.validation.constraints.NotBlank String kind,
            List<String> photos) implements Validation<Album> {
        @Override
        public List<Rule<Album>> rules() {
            return List.of(
                    field(Album::title, required()),
                    Rules.given(Plan.class, plan -> field(Album::photos, Checks.maxSize(plan.photos()))));
        }
    }

    @RestController
    static class Albums {
        @PatchMapping("/whole")
        void whole(@RequestBody Album album) {}

        @PatchMapping("/unmarked")
        void unmarked(@RequestBody Patch<Album> patch) {}

        @PatchMapping("/right")
        void right(@RequestBody @Valid Patch<Album> patch) {}

        @PatchMapping("/own")
        void own(@RequestBody @Unvalidated Album album) {}
    }

    @Test
    void likelyOversightsAreWarningsThatNameTheFix(CapturedOutput output) {
        Running.start(List.of(Albums.class), "validr.startup-check=fail").close();
        assertThat(output.getAll())
                .containsOnlyOnce("StartupTest$Plan, but the application has no such bean")
                .containsOnlyOnce(
                        "#whole(Album) validates a whole Album, so a PATCH that leaves out [title] is refused: take a Patch<Album>")
                .containsOnlyOnce(
                        "#unmarked(Patch) does not run the Jakarta constraint on " + Album.class.getName() + ".kind")
                .doesNotContain("#right", "#own");
    }

    @RestController
    static class MisplacedPatches {
        @PatchMapping("/list")
        void list(@RequestBody List<Patch<Name>> patches) {}

        @PatchMapping("/inside")
        void inside(@RequestBody Patch<@Valid Name> patch) {}
    }

    @Test
    void aPatchThatCannotBeReadIsAMistake() {
        assertThatThrownBy(() -> Running.start(
                        List.of(MisplacedPatches.class),
                        "validr.startup-check=fail",
                        "logging.level.org.springframework=off"))
                .hasStackTraceContaining("#list(List) has a Patch inside its body")
                .hasStackTraceContaining("#inside(Patch) has Patch<@Valid T>");
    }

    @Test
    void badUseCanStopTheStart() {
        assertThatThrownBy(() -> Running.start(
                        List.of(Routes.class), "validr.startup-check=fail", "logging.level.org.springframework=off"))
                .hasStackTraceContaining("Line.count is a primitive");
    }
}
