package dev.validr.jackson;

import static dev.validr.Checks.maxLength;
import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.trim;
import static dev.validr.Outcomes.codes;
import static dev.validr.Rules.field;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.validr.Modifier;
import dev.validr.Patch;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.jackson.PatchMappingSamples.Circle;
import dev.validr.jackson.PatchMappingSamples.MutablePoint;
import dev.validr.jackson.PatchMappingSamples.Shape;
import java.math.BigDecimal;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** {@code only}, {@code except}, {@code ignoringNulls} and {@code has}. */
class PatchFieldsTest {
    public record Pet(
            String name,
            @JsonProperty("owner_name") @JsonAlias("keeper") String owner,
            BigDecimal price,
            OffsetDateTime sold,
            MutablePoint at,
            List<MutablePoint> route,
            Map<String, String> tags,
            boolean tame)
            implements Validation<Pet> {
        @Override
        public List<Modifier<Pet>> modifiers() {
            return List.of(modify(Pet::owner, trim()));
        }

        @Override
        public List<Rule<Pet>> rules() {
            return List.of(field(Pet::name, maxLength(3)), field(Pet::owner, maxLength(3)));
        }
    }

    private static MutablePoint point(int x) {
        MutablePoint point = new MutablePoint();
        point.x = x;
        return point;
    }

    private static final Pet PET = new Pet(
            "Rex",
            " too long ",
            new BigDecimal("1.50"),
            OffsetDateTime.parse("2020-01-01T12:00+02:00"),
            point(1),
            List.of(point(2)),
            Map.of("a", "b"),
            true);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    {'name':'Tom'}                          | ``
                    {'name':'too long'}                     | /name length_max
                    {'owner_name':'Bea'}                    | /owner_name immutable
                    {'keeper':'much too long'}              | /owner_name immutable
                    {'owner_name':null}                     | /owner_name immutable
                    {'at':{'x':2},'route':[{'x':3}]}        | /at immutable, /route immutable
                    {'tags':{'a':null},'tame':false}        | /tags immutable, /tame immutable
                    {'price':'x'}                           | /price type
                    {'unknown':1}                           | ``
                    """)
    void aChangeToAClosedFieldIsRefused(String json, String expected) {
        for (Jackson jackson : Jackson.values()) {
            Patch<Pet> patch = jackson.with().patch(json, Pet.class);
            assertThat(codes(patch.only(Pet::name).applyTo(PET))).isEqualTo(expected);
            assertThat(codes(patch.except(Pet::owner, Pet::price, Pet::at)
                            .except(Pet::route, Pet::tags, Pet::tame)
                            .applyTo(PET)))
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @EnumSource
    void whatIsSentBackUnchangedIsNeitherRefusedNorCleaned(Jackson jackson) {
        Pet pet = jackson.with()
                .patch(
                        "{'name':'Tom','owner_name':' too long ','price':1.5,'sold':'2020-01-01T10:00:00Z','at':{'x':1},"
                                + "'route':[{'x':2}],'tags':{'a':'b','c':null},'tame':true}",
                        Pet.class)
                .only(Pet::name)
                .applyTo(PET)
                .orThrow();
        assertThat(FieldDump.of(pet)).isEqualTo(FieldDump.of(PET).replace("Rex", "Tom"));
    }

    @ParameterizedTest
    @EnumSource
    void eachCallGivesANewPatchThatIsNoWider(Jackson jackson) {
        Patch<Pet> patch = jackson.with().patch("{'name':'Tom','tame':false}", Pet.class);
        assertThat(codes(patch.only(Pet::name).only(Pet::name, Pet::tame).applyTo(PET)))
                .isEqualTo("/tame immutable");
        assertThat(codes(patch.only(Pet::name, Pet::tame).except(Pet::name).applyTo(PET)))
                .isEqualTo("/name immutable");
        assertThat(codes(patch.only().applyTo(PET))).isEqualTo("/name immutable, /tame immutable");
        assertThat(codes(patch.applyTo(PET))).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void nullCanMeanNotSent(Jackson jackson) {
        Patch<Pet> patch = jackson.with()
                .patch(
                        "{'name':null,'tame':null,'at':{'x':null,'y':2},'tags':{'a':null},'route':[{'x':null}]}",
                        Pet.class);
        assertThat(codes(patch.applyTo(PET))).isEqualTo("/tame required");
        Pet pet = patch.ignoringNulls().applyTo(PET).orThrow();
        assertThat(pet)
                .extracting("name", "tame", "at.x", "at.y", "tags")
                .containsExactly("Rex", true, 1, 2, PET.tags());
        assertThat(pet.route().get(0).x).isNull();
        assertThat(List.of(
                        patch.has(Pet::name),
                        patch.ignoringNulls().has(Pet::name),
                        patch.ignoringNulls().has(Pet::at)))
                .containsExactly(true, false, true);
    }

    public static class User {
        private String name = "Ann";
        private String slug = "ann";
        private String hash = "#a";
        private final MutablePoint home = point(1);

        @JsonUnwrapped(prefix = "at_")
        MutablePoint at = point(1);

        @JsonAnySetter
        final Map<String, String> others = new TreeMap<>(Map.of("k", "v"));

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
            this.slug = name.toLowerCase(Locale.ROOT);
        }

        public void setPassword(String plain) {
            hash = "#" + plain;
        }

        public void setColumn(int x) {
            home.x = x;
        }

        String slug() {
            return slug;
        }

        String hash() {
            return hash;
        }

        MutablePoint home() {
            return home;
        }

        MutablePoint at() {
            return at;
        }

        Map<String, String> others() {
            return others;
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    {'name':'Bea'}          | ``                  | ``
                    {'password':'b'}        | /password immutable | /password immutable
                    {'column':2}            | /column immutable   | /home immutable
                    {'at_x':1,'at_y':2}     | /at_y immutable     | /at_y immutable
                    {'k':'v','l':'w'}       | /l immutable        | /l immutable
                    {'k':null}              | /k immutable        | /k immutable
                    """)
    void noSetterIsAWayAround(String json, String withOnly, String withExcept) {
        for (Jackson jackson : Jackson.values()) {
            Patch<User> patch = jackson.with().patch(json, User.class);
            assertThat(codes(patch.only(User::getName).applyTo(new User()))).isEqualTo(withOnly);
            assertThat(codes(patch.except(User::slug, User::hash, User::home, User::at, User::others)
                            .applyTo(new User())))
                    .isEqualTo(withExcept);
        }
    }

    @ParameterizedTest
    @EnumSource
    void hasFollowsTheMappersProperties(Jackson jackson) {
        Patch<User> patch = jackson.with().patch("{'at_x':null,'password':'b','l':'w'}", User.class);
        assertThat(List.of(
                        patch.has(User::at), patch.has(User::hash), patch.has(User::others), patch.has(User::getName)))
                .containsExactly(true, true, true, false);
    }

    @ParameterizedTest
    @EnumSource
    void onlyAlsoClosesTheSubtype(Jackson jackson) {
        Circle circle = new Circle();
        circle.type = "circle";
        assertThat(List.of("{'type':'circle'}", "{'type':'square'}"))
                .map(json ->
                        codes(jackson.with().patch(json, Shape.class).only().applyTo(circle)))
                .containsExactly("", "/type immutable");
    }
}
