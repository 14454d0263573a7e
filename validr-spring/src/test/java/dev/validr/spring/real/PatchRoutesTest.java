package dev.validr.spring.real;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.validr.Patch;
import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Jakarta constraints on a patch, and the start-up check of its class. */
@ExtendWith(OutputCaptureExtension.class)
class PatchRoutesTest {
    public record Street(
            @NotBlank String name, @Size(max = 3) String number) {}

    public record Member(
            @NotBlank @JsonProperty("full_name") String name,
            @Size(max = 3) String nick,
            @Valid Street street,
            List<@Valid Street> earlier,
            int age) {
        @AssertTrue
        boolean isAdult() {
            return age >= 18;
        }
    }

    @RestController
    static class Members {
        /** Its nick and its number were stored before their constraints were added. */
        private static final Member STORED =
                new Member("Ann", "too long", new Street("Main", "too long"), List.of(), 20);

        @PatchMapping("/members")
        String update(@RequestBody @Valid Patch<Member> patch) {
            return patch.except(Member::earlier).applyTo(STORED).orThrow().name();
        }

        @PatchMapping("/minors")
        String updateMinor(@RequestBody @Valid Patch<Member> patch) {
            return patch.applyTo(new Member("Tim", null, null, List.of(), 9))
                    .orThrow()
                    .name();
        }

        @PatchMapping("/moves")
        String move(@RequestBody @Valid Patch<Member> patch) {
            return patch.ignoringNulls().applyTo(STORED).orThrow().name();
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void constraintsRunOnTheMergedValueAndOldErrorsElsewhereAreLeftOut(boolean reactive) throws Exception {
        List<Class<?>> routes = List.of(Members.class);
        try (Running app = reactive ? Running.startReactive(routes) : Running.start(routes)) {
            assertThat(app.ask("PATCH /members {'full_name':'Bea','street':{'name':'High'}}"))
                    .isEqualTo("200 Bea");
            assertThat(app.ask("PATCH /members {'full_name':' '}")).isEqualTo("422 /full_name not_blank");
            assertThat(app.ask("PATCH /members {'nick':'too long'}")).startsWith("422 /nick ");
            assertThat(app.ask("PATCH /members {'street':{'number':'too long'}}"))
                    .startsWith("422 /street/number ");
            assertThat(app.ask("PATCH /minors {'age':3}")).startsWith("422 /adult ");
            assertThat(app.ask("PATCH /members {'age':3}")).startsWith("422 /adult ");
            assertThat(app.ask("PATCH /members {'earlier':[{'name':'a'}]}")).isEqualTo("422 /earlier immutable");
            assertThat(app.ask("PATCH /moves {'full_name':null,'earlier':[{}]}"))
                    .isEqualTo("422 /earlier/0/name not_blank");
        }
    }

    public static class Initials {
        public final String letters;

        @JsonCreator
        Initials(@JsonProperty("words") List<String> words) {
            this.letters = words.stream().map(word -> word.substring(0, 1)).reduce("", String::concat);
        }
    }

    @RestController
    static class Unpatchable {
        @PatchMapping("/initials")
        String update(@RequestBody Patch<Initials> patch) {
            return patch.applyTo(new Initials(List.of("a"))).orThrow().letters;
        }
    }

    @Test
    void startUpNamesAClassThatCannotBePatched(CapturedOutput log) {
        Running.start(List.of(Unpatchable.class)).close();
        assertThat(log.getAll()).contains("Initials cannot be patched, since the current value of \"words\"");
    }
}
