package example;

import static dev.validr.Checks.minLength;
import static dev.validr.Checks.required;
import static dev.validr.Modifiers.modify;
import static dev.validr.Rules.custom;
import static dev.validr.Rules.field;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.Validator;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.JoinColumn;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.context.annotation.Bean;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.data.jpa.repository.config.EnableJpaRepositories;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.support.TransactionTemplate;

class DataRestTest extends ServerTest {
    @EnableJpaRepositories(considerNestedRepositories = true, basePackageClasses = App.class)
    static class Setup {
        /** Its transaction would write whatever the request's entity manager holds. */
        @Bean
        Validator<Pet> petRules(Owners owners, TransactionTemplate transactions) {
            return Validator.of(Pet.class)
                    .rules(custom(Pet::getName, (pet, report) -> transactions.execute(status -> owners.count())));
        }
    }

    @Entity(name = "Owner")
    public static class Owner implements Validation<Owner> {
        @Id
        public Long id;

        public String name;

        public String getName() {
            return name;
        }

        @Override
        public List<Modifier<Owner>> modifiers() {
            return List.of(modify(Owner::getName, name -> name + "!"));
        }

        @Override
        public List<Rule<Owner>> rules() {
            return List.of(field(Owner::getName, minLength(3)));
        }
    }

    @Entity(name = "Toy")
    public static class Toy implements Validation<Toy> {
        @Id
        @GeneratedValue
        public Long id;

        public String name;

        public String getName() {
            return name;
        }

        @Override
        public List<Modifier<Toy>> modifiers() {
            return List.of(modify(Toy::getName, name -> name + "!"));
        }

        @Override
        public List<Rule<Toy>> rules() {
            return List.of(field(Toy::getName, minLength(3)));
        }
    }

    @Entity(name = "Pet")
    public static class Pet implements Validation<Pet> {
        @Id
        @GeneratedValue
        public Long id;

        public String name;

        @JsonProperty("coat_colour")
        public String colour;

        @ManyToOne
        public Owner owner;

        @OneToMany(cascade = CascadeType.ALL, orphanRemoval = true)
        @JoinColumn(name = "pet_id")
        public List<Toy> toys = new ArrayList<>();

        public String getName() {
            return name;
        }

        public String getColour() {
            return colour;
        }

        @Override
        public List<Modifier<Pet>> modifiers() {
            return List.of(modify(Pet::getName, name -> name + "!"), modify(Pet::getColour, colour -> colour + "!"));
        }

        @Override
        public List<Rule<Pet>> rules() {
            return List.of(field(Pet::getName, required(), minLength(3)), field(Pet::getColour, minLength(3)));
        }
    }

    public interface Pets extends JpaRepository<Pet, Long> {}

    public interface Owners extends JpaRepository<Owner, Long> {}

    @Autowired
    JdbcTemplate jdbc;

    /** The owner and the toy break their rules. */
    @BeforeEach
    void store() {
        jdbc.execute("""
                delete from toy; delete from pet; delete from owner;
                insert into owner (id, name) values (900, 'x');
                insert into pet (id, name, colour, owner_id) values (900, 'Rex', 'red', 900);
                insert into toy (id, name, pet_id) values (900, 'y', 900)""");
    }

    private List<String> rows() {
        return jdbc.queryForList("""
                select concat(name, ' ', colour) from pet
                union all select name from owner union all select name from toy""", String.class);
    }

    @Test
    void aNewEntityIsCleanedButNotTheOneThatItLinksTo() {
        assertThat(send("POST", "/pets", "{'name': 'Tom', 'owner': '/owners/900', 'toys': [{'name': 'ball'}]}"))
                .startsWith("201");
        assertThat(rows()).containsExactlyInAnyOrder("Rex red", "x", "y", "Tom! ", "ball!");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            POST  | /pets     | {}                                          | /name
            POST  | /pets     | {'name': 'Tom', 'toys': [{'name': 'z'}]}    | /toys/0/name
            PUT   | /pets/900 | {'name': 'a', 'toys': []}                   | /name
            PATCH | /pets/900 | {'name': 'a', 'owner': '/owners/900'}       | /name
            PATCH | /pets/900 | {'coat_colour': 'a'}                        | /coat_colour
            PATCH | /pets/900 | {'toys': [{'name': 'z'}]}                   | /toys/0/name
            """)
    void aRefusedRequestChangesNoRow(String method, String path, String body, String pointer) {
        assertThat(send(method, path, body))
                .startsWith("422")
                .containsOnlyOnce("\"pointer\"")
                .contains("\"pointer\":\"" + pointer + "\"");
        assertThat(rows()).containsExactlyInAnyOrder("Rex red", "x", "y");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            PATCH | {'name': 'Tom'}                                                   | Tom! red, x, y
            PATCH | {'toys': [{'name': 'y'}, {'name': 'ball'}]}                       | Rex red, x, y, ball!
            PATCH | {'toys': [{'name': 'bone'}]}                                      | Rex red, x, bone!
            PUT   | {'name': 'Rex', 'coat_colour': 'tan', 'toys': []}                 | Rex tan!, x
            """)
    void onlyWhatHasChangedIsCleaned(String method, String body, String expected) {
        assertThat(send(method, "/pets/900", body)).startsWith("20");
        assertThat(rows()).containsExactlyInAnyOrder(expected.split(", "));
    }
}
