package example;

import static dev.validr.Checks.maxLength;
import static dev.validr.Rules.field;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.validr.Rule;
import dev.validr.Unvalidated;
import dev.validr.Validation;
import dev.validr.Validr;
import dev.validr.spring.ReactiveRules;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.graphql.test.autoconfigure.GraphQlTest;
import org.springframework.context.annotation.Import;
import org.springframework.graphql.ExecutionGraphQlResponse;
import org.springframework.graphql.ExecutionGraphQlService;
import org.springframework.graphql.ResponseError;
import org.springframework.graphql.data.ArgumentValue;
import org.springframework.graphql.data.method.annotation.Argument;
import org.springframework.graphql.data.method.annotation.Arguments;
import org.springframework.graphql.data.method.annotation.MutationMapping;
import org.springframework.graphql.data.method.annotation.QueryMapping;
import org.springframework.graphql.data.method.annotation.SchemaMapping;
import org.springframework.graphql.data.method.annotation.SubscriptionMapping;
import org.springframework.graphql.execution.ErrorType;
import org.springframework.graphql.support.DefaultExecutionGraphQlRequest;
import org.springframework.graphql.test.tester.GraphQlTester;
import org.springframework.stereotype.Controller;
import org.springframework.validation.annotation.Validated;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@GraphQlTest
@Import(GraphQlSliceTest.Notes.class)
class GraphQlSliceTest {
    record Folder(ArgumentValue<Note> note) {}

    record Code(String text) {
        Code {
            Validr.builder().build().validate(new Short(text)).orThrow();
        }
    }

    record Short(String text) implements Validation<Short> {
        @Override
        public List<Rule<Short>> rules() {
            return List.of(field(Short::text, maxLength(2)));
        }
    }

    record Tenant(String text) implements Validation<Tenant> {
        @Override
        public List<Rule<Tenant>> rules() {
            return List.of(ReactiveRules.async(
                    Tenant::text,
                    "foreign",
                    text -> Mono.deferContextual(context -> Mono.just(text.equals(context.get("tenant"))))));
        }
    }

    @Controller
    static class Notes {
        @MutationMapping
        Mono<String> move(@Argument Tenant to) {
            return Mono.just(to.text());
        }

        @QueryMapping
        Note stored() {
            return new Note("x");
        }

        @SchemaMapping
        String shout(Note parent) {
            return parent.text();
        }

        @MutationMapping
        String add(@Argument("input") Note note) {
            return note.text();
        }

        @MutationMapping
        String both(@Argument Note first, @Argument List<Note> others) {
            return first.text() + others.get(0).text();
        }

        @MutationMapping
        String maybe(ArgumentValue<Note> note) {
            return note.isOmitted() ? "omitted" : note.value().text();
        }

        @MutationMapping
        String flat(@Arguments Note note) {
            return note.text();
        }

        @MutationMapping
        String file(@Argument Folder folder) {
            return folder.note().value().text();
        }

        @MutationMapping
        Mono<String> later(@Argument Optional<Note> note) {
            return Mono.just(note.orElseThrow().text());
        }

        @MutationMapping
        String draft(@Argument @Unvalidated Note note) {
            return note.text();
        }

        @MutationMapping
        String publish(@Argument @Validated(Note.Publishing.class) Note note) {
            return note.text();
        }

        @MutationMapping
        String code(@Argument Code code) {
            return code.text();
        }

        @SubscriptionMapping
        Flux<String> watch(@Argument Note note) {
            return Flux.just(note.text());
        }
    }

    @Autowired
    GraphQlTester tester;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            add(input: {text: " ab "})                           | ab!
            both(first: {text: "ab"}, others: [{text: "cd"}])    | ab!cd!
            maybe(note: {text: "ab"})                            | ab!
            maybe                                                | omitted
            flat(text: "ab")                                     | ab!
            file(folder: {note: {text: "ab"}})                   | ab!
            later(note: {text: "ab"})                            | ab!
            draft(note: {text: "a"})                             | a
            """)
    void aValidArgumentIsCleanedOnce(String call, String result) {
        tester.document("mutation { r: " + call + " }")
                .execute()
                .path("r")
                .entity(String.class)
                .isEqualTo(result);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            add(input: {})                                       | /input/text required
            add(input: {text: "old"})                            | /input/text taken
            both(first: {}, others: [{text: "cd"}, {}])          | /first/text required, /others/1/text required
            maybe(note: {})                                      | /note/text required
            flat                                                 | /text required
            file(folder: {note: {}})                             | /folder/note/text required
            later(note: {text: "old"})                           | /note/text taken
            publish(note: {text: "ab"})                          | /note/text length_min
            code(code: {text: "abc"})                            | /text length_max
            """)
    void anInvalidOneIsABadRequest(String call, String expected) {
        tester.document("mutation { " + call + " }").execute().errors().satisfy(errors -> {
            assertThat(errors).extracting(ResponseError::getErrorType).containsExactly(ErrorType.BAD_REQUEST);
            assertThat(((List<?>) errors.get(0).getExtensions().get("errors"))
                            .stream()
                                    .map(error -> (Map<?, ?>) error)
                                    .map(error -> error.get("pointer") + " " + error.get("code")))
                    .containsExactly(expected.split(", "));
        });
    }

    @Test
    void anErrorHasTheUsualParts() {
        tester.document("mutation { add(input: {}) }").execute().errors().satisfy(errors -> {
            assertThat(errors.get(0).getPath()).isEqualTo("add");
            assertThat(errors.get(0).getExtensions().get("errors"))
                    .hasToString(
                            "[{field=input.text, pointer=/input/text, code=required, message=is required, params={}}]");
        });
    }

    @Test
    void aReactiveLookupHasTheContextOfTheCall(@Autowired ExecutionGraphQlService service) {
        String document = "mutation { a: move(to: {text: \"ours\"}) b: move(to: {text: \"theirs\"}) }";
        ExecutionGraphQlResponse response = service.execute(
                        new DefaultExecutionGraphQlRequest(document, null, null, null, "1", null))
                .contextWrite(context -> context.put("tenant", "ours"))
                .block();
        assertThat(response.<Object>getData()).hasToString("{a=ours, b=null}");
        assertThat(response.getErrors())
                .singleElement()
                .extracting(ResponseError::getExtensions)
                .asString()
                .contains("foreign");
    }

    @Test
    void aSubscriptionIsChecked() {
        assertThat(watch("ab")).isEqualTo("ab!");
        assertThatThrownBy(() -> watch("old")).hasMessageContaining("The request has 1 error");
    }

    private String watch(String text) {
        return tester.document("subscription { watch(note: {text: \"" + text + "\"}) }")
                .executeSubscription()
                .toFlux("watch", String.class)
                .blockFirst();
    }

    @Test
    void theParentOfAFieldIsLeftAlone() {
        tester.document("{ stored { shout } }")
                .execute()
                .path("stored.shout")
                .entity(String.class)
                .isEqualTo("x");
    }
}
