package dev.validr.internal.engine;

import static dev.validr.Checks.maxLength;
import static dev.validr.Checks.minLength;
import static dev.validr.Checks.required;
import static dev.validr.Modifiers.defaultTo;
import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.trim;
import static dev.validr.Outcomes.codes;
import static dev.validr.Rules.field;
import static dev.validr.collections.Quantifiers.unique;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.common.collect.ImmutableList;
import dev.validr.Modifier;
import dev.validr.Modifiers;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.ValidationError;
import dev.validr.Validator;
import dev.validr.Validr;
import dev.validr.collections.NonEmptyList;
import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@SuppressWarnings("serial") // javac distrusts every method reference in a package named internal.
class NestingTest {
    private static final Validr ENGINE = Validr.builder().build();
    private static final Person BAD = new Person(" ");

    record Person(String name) implements Validation<Person> {
        @Override
        public List<Modifier<Person>> modifiers() {
            return List.of(modify(Person::name, trim()));
        }

        @Override
        public List<Rule<Person>> rules() {
            return List.of(field(Person::name, required()));
        }
    }

    record Box<T>(T data) {}

    static class Plain {
        static Person shared = BAD;
        transient Person cached = BAD;
        final Object inner;

        Plain(Object inner) {
            this.inner = inner;
        }
    }

    /** A binder fills the transient object through its getter. */
    public static class Exposed {
        private final transient Person person = BAD;

        public Person getPerson() {
            return person;
        }
    }

    record Words(ImmutableList<String> words) implements Validation<Words> {
        @Override
        public List<Modifier<Words>> modifiers() {
            return List.of(Modifiers.modifyEach(Words::words, Modifiers.blankToNull()));
        }
    }

    @Test
    void aContainerThatRefusesACleanedValueGivesAnError() {
        assertThat(new Words(ImmutableList.of(" ")).validate().errors()).hasToString("[words: is not valid (invalid)]");
    }

    static List<Arguments> holders() {
        return List.of(
                arguments(new Exposed(), "person.name", "/person/name"),
                arguments(new Box<>(BAD), "data.name", "/data/name"),
                arguments(new Plain(new Box<>(BAD)), "inner.data.name", "/inner/data/name"),
                arguments(List.of(List.of(), Arrays.asList(null, BAD)), "[1][1].name", "/1/1/name"),
                arguments(new Box<>(new Person[] {BAD}), "data[0].name", "/data/0/name"),
                arguments(new Box<>(Set.of(BAD)), "data[].name", "/data"),
                arguments(new Box<>(Optional.of(BAD)), "data.name", "/data/name"),
                arguments(new Box<>(Map.of("a/b~", BAD)), "data[a/b~].name", "/data/a~1b~0/name"),
                arguments(
                        Map.of("k".repeat(500), BAD),
                        "[" + "k".repeat(128) + "].name",
                        "/" + "k".repeat(128) + "/name"));
    }

    @ParameterizedTest
    @MethodSource("holders")
    void everyHolderIsEntered(Object payload, String field, String pointer) {
        assertThat(ENGINE.validate(payload).errors())
                .map(error -> error.field() + " " + error.pointer())
                .containsExactly(field + " " + pointer);
    }

    @Test
    void otherJdkClassesAreNotEntered() {
        assertThat(codes(ENGINE.validate(new Box<>(new SoftReference<>(BAD))))).isEmpty();
    }

    record All(
            List<Person> list,
            Set<Person> set,
            TreeMap<String, Person> map,
            Optional<Person> maybe,
            ArrayDeque<Person[]> arrays,
            NonEmptyList<Person> some) {}

    @Test
    void containersAreCopiedInTheirOwnKind() {
        Person raw = new Person(" a ");
        Person clean = new Person("a");
        Person[] array = {raw};
        All original = new All(
                List.of(raw),
                Set.of(raw, clean),
                new TreeMap<>(Map.of("k", raw)),
                Optional.of(raw),
                new ArrayDeque<>(Collections.singleton(array)),
                NonEmptyList.of(raw));
        All all = ENGINE.validate(original).orThrow();
        assertThat(List.of(all.list(), all.set(), all.map(), all.maybe(), all.some()))
                .containsExactly(List.of(clean), Set.of(clean), Map.of("k", clean), Optional.of(clean), List.of(clean));
        assertThat(all.arrays().getFirst()).containsExactly(clean);
        assertThat(array).containsExactly(raw);
        assertThat(original.map()).containsValue(raw);
    }

    record Team(String name, List<Person> members) implements Validation<Team> {
        @Override
        public List<Rule<Team>> rules() {
            return List.of(field(Team::members, unique()), field(Team::name, required()));
        }
    }

    @Test
    void allModifiersRunFirstThenOuterRulesThenInner() {
        assertThat(codes(new Team("", List.of(new Person("a "), new Person(" a"), BAD)).validate()))
                .isEqualTo("/members/1 unique, /name required, /members/2/name required");
    }

    static class Node implements Validation<Node> {
        String name = "n";
        final List<Node> next = new ArrayList<>();

        String getName() {
            return name;
        }

        @Override
        public List<Modifier<Node>> modifiers() {
            return List.of(modify(Node::getName, name -> name + "!"));
        }

        @Override
        public List<Rule<Node>> rules() {
            return List.of(field(Node::getName, maxLength(2)));
        }
    }

    @Test
    void cyclesEndAndEachNodeIsCleanedOnce() {
        List<Node> nodes = Stream.generate(Node::new).limit(30).toList();
        nodes.forEach(node -> node.next.addAll(nodes));
        nodes.get(1).name = "long";
        assertThat(codes(nodes.get(0).validate())).isEqualTo("/next/1/name length_max");
        assertThat(nodes.get(29).name).isEqualTo("n!");
    }

    @ParameterizedTest
    @CsvSource({"200,200,", "200,201,too_deep", "200,100000,too_deep", "500,500,"})
    void depthIsLimited(int limit, int depth, String code) {
        Object nested = new Person("a");
        for (int i = 1; i < depth; i++) {
            nested = new Box<>(nested);
        }
        assertThat(Validr.builder().maxDepth(limit).build().validate(nested).errors())
                .map(ValidationError::code)
                .isEqualTo(Stream.ofNullable(code).toList());
    }

    @Test
    void theWorkStopsAfterTooManyErrors() {
        assertThat(ENGINE.validate(Collections.nCopies(100, BAD)).errors())
                .hasSize(100)
                .allMatch(error -> error.code().equals("required"));
        assertThat(codes(Validr.builder().maxErrors(2).build().validate(Collections.nCopies(9, BAD))))
                .isEqualTo("/0/name required, /1/name required, too_many_errors");
    }

    record Folder(String name, double weight, List<Folder> inside) implements Validation<Folder> {
        @Override
        public List<Modifier<Folder>> modifiers() {
            return List.of(defaultTo(Folder::inside, List.of()));
        }

        @Override
        public List<Rule<Folder>> rules() {
            return List.of(field(Folder::name, required()));
        }
    }

    @Test
    void aLongRunOfIdenticalCopiesTakesNoMemoryAndLosesNothing() {
        List<Folder> inside = new ArrayList<>(
                Stream.generate(() -> new Folder("a", 0.5, null)).limit(20_000).toList());
        inside.addAll(List.of(new Folder("a", 1.5, null), new Folder("b", 1.5, null)));
        List<Folder> cleaned =
                new Folder("root", 0, inside).validate().orThrow().inside();
        assertThat(cleaned.get(0)).isNotSameAs(cleaned.get(1));
        assertThat(cleaned.get(19_999)).isSameAs(cleaned.get(15_000));
        assertThat(cleaned)
                .isEqualTo(inside.stream()
                        .map(folder -> new Folder(folder.name(), folder.weight(), List.of()))
                        .toList());

        inside.addAll(List.of(new Folder(null, 0, null), new Folder(null, 0, null)));
        assertThat(codes(new Folder("root", 0, inside).validate()))
                .isEqualTo("/inside/20002/name required, /inside/20003/name required");
    }

    @Test
    void aSmallGraphWithVeryManyPathsEnds() {
        Folder folder = new Folder("a", 0, null);
        for (int level = 0; level < 90; level++) {
            folder = new Folder("a", 0, List.of(folder, folder));
        }
        assertThat(folder.validate().isValid()).isTrue();
    }

    interface Named {
        String name();
    }

    record Pet(String name) implements Named {}

    @Test
    void aRegisteredTypeIsFoundAnywhereAlsoAsASubtype() {
        Validr engine = Validr.builder()
                .register(Validator.of(Named.class)
                        .modifiers(modify(Named::name, trim()))
                        .rules(field(Named::name, minLength(2))))
                .build();
        assertThat(codes(engine.validate(new Box<>(List.of(new Pet("a ")))))).isEqualTo("/data/0/name length_min");
        assertThat(codes(engine.validate(null))).isEqualTo("required");
    }
}
