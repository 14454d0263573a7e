package dev.validr.spring.real;

import static dev.validr.Checks.minLength;
import static dev.validr.Rules.field;
import static dev.validr.Rules.logOnly;
import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.Patch;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.spring.LiveValidation;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import jakarta.validation.Valid;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** What a team sees of validr in its log and its metrics. */
@ExtendWith(OutputCaptureExtension.class)
class MonitoringTest {
    public record Member(String passWord, Map<String, List<Name>> otherNames, Map<String, JakartaApp.@Valid Line> lines)
            implements Validation<Member> {
        @Override
        public List<Rule<Member>> rules() {
            return List.of(logOnly(field(Member::passWord, minLength(15))));
        }
    }

    @RestController
    static class Routes {
        @LiveValidation
        @PostMapping("/members")
        void create(@Valid @RequestBody Member member) {}

        @PatchMapping("/members")
        void change(@RequestBody Patch<Member> patch) {
            patch.applyTo(new Member(null, null, null)).orThrow();
        }

        @PostMapping("/names")
        void form(Name name) {}

        @PostMapping("/lines")
        void line(@Valid @RequestBody JakartaApp.Line line) {}

        @GetMapping("/ping")
        void ping() {}
    }

    private static Running start(boolean reactive, String... settings) {
        List<Class<?>> classes = List.of(Routes.class, SimpleMeterRegistry.class);
        return reactive ? Running.startReactive(classes, settings) : Running.start(classes, settings);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void startUpSaysWhatIsCoveredAndErrorsAreCountedWithoutTheClientsText(boolean reactive, CapturedOutput output)
            throws Exception {
        try (Running app = start(reactive, "logging.level.dev.validr=debug")) {
            assertThat(output.getAll().replace("]}", "}")) // Spring MVC puts a route's path in brackets.
                    .containsOnlyOnce("validr covers 3 of 5 routes, with 2 payload types."
                            + " validr.include-jakarta=true would add 1 route with @Valid.")
                    .contains(
                            "/members}: " + Member.class.getName() + " (body, with @Valid)",
                            "/members}: " + Member.class.getName() + " (patch)",
                            "/names}: " + Name.class.getName() + " (form)",
                            "/lines}: validated only by Spring's @Valid",
                            "/ping}: no payload with rules");

            assertThat(app.ask("POST /members {'pass_word':'hunter2'}")).isEqualTo("200 ");
            app.send("PATCH /members {'pass_word':'hunter2'}");
            app.send("POST /members {'pass_word':'hunter2','other_names':{'a':[{}]}}", "Precognition", "true");
            app.send("POST /members {'other_names':{'a':[{},{'count':'x'}],'b':[{}]}}");
            app.send("POST /members {'lines':{'k':{'sku_code':'a'},'k].mine[':{}}}");
            app.send("POST /members {");
            app.send("FORM /names count=x");

            assertThat(app.context().getBean(MeterRegistry.class).find("validr.errors").counters().stream()
                            .map(counter -> Stream.of("payload", "field", "code", "outcome")
                                            .map(counter.getId()::getTag)
                                            .collect(Collectors.joining(" "))
                                    + " " + (int) counter.count()))
                    .containsExactlyInAnyOrder(
                            "Member passWord length_min logged 2",
                            "Member otherNames.text required refused 3",
                            "Member otherNames.count type refused 1",
                            "Member lines.skuCode not_blank refused 1",
                            "Member  malformed refused 1",
                            "Name text required refused 1",
                            "Name count type refused 1");
            assertThat(output.getAll())
                    .contains(Member.class.getName() + ", field passWord, code length_min")
                    .doesNotContain("hunter2");
        }
    }
}
