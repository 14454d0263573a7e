package dev.validr.schema;

import static dev.validr.Checks.max;
import static dev.validr.Checks.maxLength;
import static dev.validr.Checks.oneOf;
import static dev.validr.Checks.required;
import static dev.validr.Rules.field;
import static dev.validr.Rules.when;
import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.Modifier;
import dev.validr.Modifiers;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.ValidationContext;
import dev.validr.Validr;
import java.time.DayOfWeek;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What the schema cannot prove constant is logged once, with the reason and what to write instead. */
class OmissionsTest {
    private static final Logger LOG = Logger.getLogger(RuleSchemas.class.getName());
    private static final Set<DayOfWeek> WEEKEND = EnumSet.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY);
    static int longest = 5;

    private final RuleSchemas schemas = RuleSchemas.of(Validr.builder().build());
    private final List<String> logged = new ArrayList<>();

    @BeforeEach
    void listen() {
        LOG.setFilter(entry -> !logged.add(entry.getMessage()));
    }

    @AfterEach
    void stopListening() {
        LOG.setFilter(null);
    }

    record StaticSet(DayOfWeek day) implements Validation<StaticSet> {
        @Override
        public List<Rule<StaticSet>> rules() {
            return List.of(field(StaticSet::day, required(), oneOf(WEEKEND)));
        }
    }

    record StaticList(DayOfWeek day) implements Validation<StaticList> {
        private static final List<Rule<StaticList>> RULES = List.of(field(StaticList::day, oneOf(WEEKEND)));

        @Override
        public List<Rule<StaticList>> rules() {
            return RULES;
        }
    }

    record NotFinal(String name) implements Validation<NotFinal> {
        @Override
        public List<Rule<NotFinal>> rules() {
            return List.of(field(NotFinal::name, maxLength(longest)));
        }
    }

    record OwnField(String name, int limit) implements Validation<OwnField> {
        @Override
        public List<Rule<OwnField>> rules() {
            return List.of(field(OwnField::name, maxLength(limit)));
        }
    }

    record Filling(String name) implements Validation<Filling> {
        @Override
        public List<Modifier<Filling>> modifiers() {
            return List.of(Modifiers.transform(any -> this));
        }
    }

    static Stream<Arguments> omissions() {
        return Stream.of(
                Arguments.of(StaticSet.class, List.of("\"in\" on day", "WEEKEND", "Set.copyOf")),
                Arguments.of(StaticList.class, List.of("\"in\" on day", "can change", "Set.copyOf")),
                Arguments.of(NotFinal.class, List.of("\"length\" on name", "longest", "make it final")),
                Arguments.of(OwnField.class, List.of("\"length\" on name", "the field limit", "custom(...)")),
                Arguments.of(Filling.class, List.of("which fields are required", "modifiers()", "captures this")));
    }

    @ParameterizedTest
    @MethodSource("omissions")
    void anOmissionIsLoggedOnce(Class<?> type, List<String> parts) {
        schemas.fields(type, path -> path);
        schemas.fields(type, path -> path, ValidationContext.of(Runnable.class));

        assertThat(logged).singleElement().asString().contains(type.getName()).contains(parts);
    }

    record Joined(String name, Long seconds) implements Validation<Joined> {
        private static final List<Rule<Joined>> NAME =
                List.of(field(Joined::name, maxLength(3).withMessage("at most %d".formatted(3))));

        @Override
        public List<Rule<Joined>> rules() {
            return Stream.concat(
                            NAME.stream(),
                            Stream.of(
                                    field(
                                            Joined::seconds,
                                            max(Duration.ofHours(1).toSeconds()).withMessage("%d".formatted(1))),
                                    when((Joined any) -> any.seconds != null, field(Joined::name, required()))))
                    .toList();
        }
    }

    @Test
    void streamsAndComputedBoundsArePublished() {
        assertThat(schemas.fields(Joined.class, path -> path))
                .isEqualTo(Map.of(
                        "name", new RuleSchemas.Field(false, Map.of("maxLength", 3)),
                        "seconds", new RuleSchemas.Field(false, Map.of("maximum", 3_600L))));
        assertThat(logged).isEmpty();
    }
}
