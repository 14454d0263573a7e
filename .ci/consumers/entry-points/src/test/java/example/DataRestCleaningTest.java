package example;

import static dev.validr.Modifiers.modify;
import static dev.validr.Modifiers.modifyEach;
import static dev.validr.Modifiers.transform;
import static dev.validr.Modifiers.trimAll;
import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.Validation;
import jakarta.persistence.CascadeType;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.OneToOne;
import jakarta.persistence.OrderColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.data.jpa.repository.JpaRepository;
import org.springframework.jdbc.core.JdbcTemplate;

/** Cleaning changes nothing that the request did not bring. */
class DataRestCleaningTest extends ServerTest {
    @Embeddable
    public static class Line implements Validation<Line> {
        public String text;

        public String getText() {
            return text;
        }

        @Override
        public List<Modifier<Line>> modifiers() {
            return List.of(modify(Line::getText, text -> text + "!"));
        }

        @Override
        public List<Rule<Line>> rules() {
            return List.of();
        }
    }

    @Entity(name = "Seal")
    public static class Seal implements Validation<Seal> {
        @Id
        public String code;

        @Override
        public List<Modifier<Seal>> modifiers() {
            return List.of(trimAll());
        }

        @Override
        public List<Rule<Seal>> rules() {
            return List.of();
        }
    }

    @Entity(name = "Code")
    public static class Code implements Validation<Code> {
        @Id
        public String id;

        public String name;

        @ElementCollection
        @OrderColumn
        public List<String> tags = new ArrayList<>();

        @ElementCollection
        @OrderColumn
        public List<Line> lines = new ArrayList<>();

        @OneToOne(cascade = CascadeType.ALL)
        public Seal seal;

        public String getId() {
            return id;
        }

        public List<String> getTags() {
            return tags;
        }

        @Override
        public List<Modifier<Code>> modifiers() {
            return List.of(
                    trimAll(),
                    modify(Code::getId, id -> id.toLowerCase(Locale.ROOT)),
                    modifyEach(Code::getTags, tag -> tag + "!"));
        }

        @Override
        public List<Rule<Code>> rules() {
            return List.of();
        }
    }

    /** Its transform changes a list in place, and returns a copy. */
    @Entity(name = "Card")
    public static class Card implements Validation<Card> {
        @Id
        public String id;

        public String name;
        public String other;

        @ElementCollection
        public List<String> marks = new ArrayList<>();

        @Override
        public List<Modifier<Card>> modifiers() {
            return List.of(transform(card -> {
                card.name += "!";
                card.marks.replaceAll(mark -> mark + "!");
                Card copy = new Card();
                copy.id = card.id;
                copy.name = card.name;
                copy.other = card.other + "?";
                copy.marks = card.marks;
                return copy;
            }));
        }

        @Override
        public List<Rule<Card>> rules() {
            return List.of();
        }
    }

    public interface Codes extends JpaRepository<Code, String> {}

    public interface Cards extends JpaRepository<Card, String> {}

    @Autowired
    Codes codes;

    @Autowired
    JdbcTemplate jdbc;

    @BeforeEach
    void store() {
        codes.deleteAll();
        assertThat(send(
                        "POST",
                        "/codes",
                        "{'id': 'ABC', 'name': 'old', 'tags': [' a ', 'b'], 'lines': [{'text': 'x'}, {'text': 'y'}]}"))
                .startsWith("201");
    }

    private List<String> column(String query) {
        return jdbc.queryForList(query, String.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            PUT  | /codes/ABC | {'name': 'new'}                        | /id
            PUT  | /codes/NEW | {'name': 'new'}                        | /id
            POST | /codes     | {'id': 'ABC', 'name': 'new'}           | /id
            POST | /codes     | {'id': 'new', 'seal': {'code': ' s '}} | /seal/code
            """)
    void cleaningDoesNotLeadToAnotherRow(String method, String path, String body, String pointer) {
        assertThat(send(method, path, body)).startsWith("422").contains("\"pointer\":\"" + pointer + "\"");
        assertThat(column("select concat(id, ' ', name) from code")).containsExactly("abc old");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [{'op': 'add', 'path': '/tags/-', 'value': ' c '}]          | a! b! c! | x! y!
            [{'op': 'remove', 'path': '/tags/0'}]                       | b!       | x! y!
            [{'op': 'remove', 'path': '/lines/0'}]                      | a! b!    | y!
            [{'op': 'add', 'path': '/lines/0', 'value': {'text': 'z'}}] | a! b!    | z! x! y!
            """)
    void storedElementsAreLeftAlone(String patch, String tags, String lines) {
        assertThat(send("PATCH", "/codes/abc", patch)).startsWith("20");
        assertThat(column("select tags from code_tags order by tags_order")).containsExactly(tags.split(" "));
        assertThat(column("select text from code_lines order by lines_order")).containsExactly(lines.split(" "));
    }

    @Test
    void aTransformChangesOnlyWhatWasSent() {
        String query = "select concat(name, other, marks) from card join card_marks on id = card_id";
        assertThat(send("POST", "/cards", "{'id': 'one', 'name': 'a', 'other': 'b', 'marks': ['m']}"))
                .startsWith("201");
        assertThat(column(query)).containsExactly("a!b?m!");
        assertThat(send("PATCH", "/cards/one", "{'other': 'c'}")).startsWith("20");
        assertThat(column(query)).containsExactly("a!c?m!");
    }
}
