package dev.validr;

import static dev.validr.Modifiers.trimAll;
import static dev.validr.Modifiers.trimAllExcept;
import static dev.validr.Outcomes.codes;
import static dev.validr.Rules.field;
import static dev.validr.collections.Quantifiers.unique;
import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.jackson.Jackson;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TrimAllTest {
    public record Inner(String text) {}

    public record Form(
            String name,
            String password,
            List<List<String>> rows,
            Optional<String> note,
            Map<String, String> labels,
            Set<String> tags,
            Inner inner)
            implements Validation<Form> {
        @Override
        public List<Modifier<Form>> modifiers() {
            return List.of(trimAllExcept(Form::password));
        }

        @Override
        public List<Rule<Form>> rules() {
            return List.of(field(Form::tags, unique()));
        }
    }

    private static final Form PADDED = new Form(
            " a ",
            " p ",
            List.of(Arrays.asList(" b", null)),
            Optional.of("c "),
            Map.of(" k", " v"),
            Set.of(" t"),
            new Inner(" i "));
    private static final Form TRIMMED = new Form(
            "a",
            " p ",
            List.of(Arrays.asList("b", null)),
            Optional.of("c"),
            Map.of(" k", "v"),
            Set.of("t"),
            new Inner(" i "));

    @Test
    void eachStringOfTheClassIsTrimmedButTheExceptions() {
        assertThat(PADDED.validate().orThrow()).isEqualTo(TRIMMED);
        assertThat(TRIMMED.validate().orThrow()).isSameAs(TRIMMED);
        assertThat(new Form(null, null, null, Optional.empty(), null, null, null)
                        .validate()
                        .isValid())
                .isTrue();
    }

    @Test
    void elementsThatBecomeEqualAreRepeats() {
        assertThat(codes(new Form(null, null, null, Optional.empty(), null, Set.of("a", " a"), null).validate()))
                .isEqualTo("/tags unique");
    }

    @ParameterizedTest
    @EnumSource
    void aPatchTrimsOnlyWhatItSends(Jackson jackson) {
        Form patched = jackson.with()
                .patch("{'note':' n ','labels':{'x':' y '},'tags':[' z']}", Form.class)
                .applyTo(PADDED)
                .orThrow();

        assertThat(patched)
                .isEqualTo(new Form(
                        " a ",
                        " p ",
                        PADDED.rows(),
                        Optional.of("n"),
                        Map.of(" k", " v", "x", "y"),
                        Set.of("z"),
                        PADDED.inner()));
    }

    static class Bean implements Validation<Bean> {
        String name = " a ";
        String[] lines = {" b "};
        List<Object> any = new ArrayList<>(List.of(1));
        private String secret = " s ";

        @Unvalidated
        String stored = " x ";

        String getPassword() {
            return secret;
        }

        @Override
        public List<Modifier<Bean>> modifiers() {
            return List.of(trimAllExcept(Bean::getPassword));
        }
    }

    @Test
    void aBeanIsChangedInPlaceAndACycleEnds() {
        Bean bean = new Bean();
        bean.any.add(bean.any);

        assertThat(bean.validate().orThrow()).isSameAs(bean);
        assertThat(List.of(bean.name, bean.lines[0], bean.secret, bean.stored)).containsExactly("a", "b", " s ", " x ");
    }

    @Test
    void aValidatorCanTrimAClassThatHasNoLists() {
        assertThat(Validator.of(Inner.class)
                        .modifiers(trimAll())
                        .validate(new Inner(" a "))
                        .orThrow())
                .isEqualTo(new Inner("a"));
    }
}
