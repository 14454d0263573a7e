package dev.validr.spring.patch;

import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.Patch;
import dev.validr.ValidationResult;
import dev.validr.jackson.JsonValidator;
import dev.validr.spring.patch.Blog.Article;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hibernate.Hibernate;
import org.hibernate.Session;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.json.JsonMapper;

/** Patches of a managed entity, each in a transaction that commits whatever the outcome. */
class HibernatePatchTest {
    private static final JsonValidator JACKSON_3 = JsonValidator.of(JsonMapper.shared());
    private static final dev.validr.jackson2.JsonValidator JACKSON_2 =
            dev.validr.jackson2.JsonValidator.of(new com.fasterxml.jackson.databind.ObjectMapper());
    private static final List<Function<String, Patch<Article>>> READERS = List.of(
            json -> JACKSON_3.readPatch(json.replace('\'', '"'), Article.class),
            json -> JACKSON_2.readPatch(json.replace('\'', '"'), Article.class));

    /**
     * One key of a patch.
     *
     * @param writes the tables, and the columns of the article, that it may change
     */
    private record Key(String name, String writes, List<String> values) {
        Key(String name, String writes, String values) {
            this(name, writes, List.of(values.split(" \\| ")));
        }
    }

    private static final String COMMENTS =
            "null | [] | [{'id':1,'text':' x'}] | [{'id':2,'text':'y','score':0},{'text':'new'}]"
                    + " | [{'id':21,'text':'x'}] | [{'id':1,'text':''}] | [{'id':1,'text':'a','author':{'id':1}}]"
                    + " | [{'id':2,'text':'a','author':{'id':1,'name':'Eve'}},{'id':1,'text':'b','version':0}] | [1]";

    private static final List<Key> KEYS = List.of(
            new Key("id", "", "1 | 1 | 21 | null"),
            new Key("version", "", "3 | 3 | null"),
            // Jackson hands a key that no property takes to the any-setter, even if a hidden field has that name.
            new Key("secret", "extra", "'x' | null"),
            new Key("created", "extra", "'x' | null"),
            new Key("title", "title revision", "' new' | 'other' | '' | null | {}"),
            new Key("status", "status keyword", "'LIVE' | 'CLOSED' | null"),
            new Key("place", "city", "{'city':'Bari'} | {'geohash':'x'} | {'city':null}"),
            new Key(
                    "author",
                    "author_id",
                    "null | {'id':21} | {'id':1} | {'name':'Eve'} | {'id':21,'name':'Eve','version':0}"),
            new Key(
                    "category",
                    "category category_id",
                    "null | {'id':21} | {'id':1} | {'name':'x','secret':null} | {'version':null}"),
            new Key("cover", "cover cover_id", "null | {'id':21} | {'caption':'x'} | {'id':null,'caption':'new'}"),
            new Key("comments", "remark", COMMENTS),
            new Key("remarks", "remark", COMMENTS),
            new Key(
                    "attachments",
                    "attachment",
                    "[] | null | [{'id':1,'width':9}] | [{'kind':'link','id':2,'url':'v'},{'kind':'image'}]"
                            + " | [{'kind':'link','id':1}] | [{'kind':'link','id':21}]"),
            new Key(
                    "tags",
                    "tagging",
                    "[] | null | [{'id':1}] | [{'id':2,'name':'x'},{'id':21,'version':0}] | [{'id':21}]"),
            new Key(
                    "parts",
                    "part",
                    "[] | [{'slug':'a','pages':1},{'slug':'b','pages':2}] | [{'slug':'b','pages':9},{'slug':'n'}]"),
            new Key("attrs", "attr", "null | {} | {'a':null,'c':'3'} | {'b':[]}"),
            new Key("keywords", "keyword", "[] | null | ['b','c']"),
            new Key("x", "extra", "null | '3'"),
            new Key("z", "extra", "null | '3'"));

    /** No client can set these, and the application does not change them on a row that stays. */
    private static final Set<String> CLOSED_COLUMNS =
            Set.of("ID", "SECRET", "CREATED", "SCORE", "GEOHASH", "ARTICLE_ID", "DTYPE", "INUSE");

    private static BlogDatabase database;

    @BeforeAll
    static void start() {
        database = new BlogDatabase();
    }

    @AfterAll
    static void stop() {
        database.close();
    }

    @BeforeEach
    void fill() {
        database.fill();
    }

    @Test
    void onlyASavedPatchChangesRowsAndOnlyThoseThatItsKeysAreFor() {
        Random random = new Random(21);
        Map<String, Map<String, Object>> before = database.rows();
        int rounds = Integer.getInteger("rounds", 300);
        int saved = 0;
        for (int round = 0; round < rounds; round++) {
            List<Key> keys = new ArrayList<>(KEYS);
            Collections.shuffle(keys, random);
            keys = keys.subList(0, 1 + random.nextInt(4));
            String json = keys.stream()
                    .map(key -> "'" + key.name + "':" + key.values.get(random.nextInt(key.values.size())))
                    .collect(Collectors.joining(",", "{", "}"));
            Patch<Article> patch = READERS.get(round % 2).apply(json);
            boolean wanted = random.nextInt(4) > 0;
            boolean wasSaved;
            try {
                wasSaved = database.sessions.fromTransaction(session -> {
                    ValidationResult<Article> result = patch.applyTo(load(session, random));
                    if (wanted && result.isValid()) {
                        session.merge(result.orThrow());
                    }
                    return wanted && result.isValid();
                });
            } catch (RuntimeException e) {
                throw new AssertionError("Round " + round + ": " + json, e);
            }
            if (wasSaved) {
                assertOnlyAllowedChanges(before, database.rows(), keys, "Round " + round + ": " + json);
                database.fill();
                saved++;
            } else {
                assertThat(database.rows()).as(json).isEqualTo(before);
            }
        }
        assertThat(saved).isBetween(rounds / 5, rounds * 4 / 5);
    }

    /** The first article, as a proxy or not, with some of its lazy parts loaded. */
    private static Article load(Session session, Random random) {
        Article article =
                random.nextBoolean() ? session.find(Article.class, 1L) : session.getReference(Article.class, 1L);
        for (Object lazy : List.of(
                article.getAuthor(),
                article.getCategory(),
                article.getCover(),
                article.getComments(),
                article.getAttachments(),
                article.getTags(),
                article.getAttrs(),
                article.getKeywords(),
                article.extras())) {
            if (random.nextInt(3) == 0) {
                Hibernate.initialize(lazy);
            }
        }
        return article;
    }

    private static void assertOnlyAllowedChanges(
            Map<String, Map<String, Object>> before,
            Map<String, Map<String, Object>> after,
            List<Key> keys,
            String json) {
        Set<String> allowed = new HashSet<>(Set.of("version", "updated"));
        keys.forEach(key -> allowed.addAll(List.of(key.writes.split(" "))));
        Set<String> names = new TreeSet<>(before.keySet());
        names.addAll(after.keySet());
        for (String name : names) {
            Map<String, Object> old = before.get(name);
            Map<String, Object> now = after.get(name);
            if (Objects.equals(old, now)) {
                continue;
            }
            String description = json + " changed " + name + " from " + old + " to " + now;
            Map<String, Object> row = old == null ? now : old;
            assertThat(List.of(row.getOrDefault("id", 1L), row.getOrDefault("article_id", 1L)))
                    .as(description)
                    .doesNotContain(21L);
            Set<String> columns = old == null || now == null ? Set.of() : changedColumns(old, now);
            assertThat(Collections.disjoint(columns, CLOSED_COLUMNS))
                    .as(description)
                    .isTrue();
            if (name.equals("article 1")) {
                assertThat(now).as(description).isNotNull();
                assertThat(columns)
                        .as(description)
                        .allMatch(column -> allowed.stream().anyMatch(column::equalsIgnoreCase));
            } else {
                assertThat(allowed).as(description).contains(name.substring(0, name.indexOf(' ')));
            }
        }
    }

    private static Set<String> changedColumns(Map<String, Object> old, Map<String, Object> now) {
        return old.keySet().stream()
                .filter(column -> !Objects.equals(old.get(column), now.get(column)))
                .collect(Collectors.toSet());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    {'title':' new '}                      | select title, version, updated from article where id = 1          | [new, 4, now]
                    {'title':'new'}                        | select title from revision where article_id = 1 order by id       | [a][one]
                    {'author':{'id':21}}                   | select author_id from article where id = 1                        | [21]
                    {'place':{'city':'Bari'}}              | select city, geohash from article where id = 1                    | [Bari, g]
                    {'cover':{'caption':'x'}}              | select caption, inUse, secret from cover where id = 1             | [x, true, s]
                    {'remarks':[{'id':2,'text':' y'},{'text':'n'}]} | select text, score from remark where article_id = 1 order by id | [y, 6][n, null]
                    {'comments':null}                      | select id from remark                                             | [21]
                    {'attachments':[{'id':1,'width':9}]}   | select id, width from attachment where article_id = 1             | [1, 9]
                    {'tags':[{'id':2},{'id':21}]}          | select tags_id from tagging where article_id = 1 order by 1       | [2][21]
                    {'attrs':{'a':null,'c':'3'}}           | select k, v from attr where article_id = 1 order by k             | [b, 2][c, 3]
                    {'parts':[{'slug':'b','pages':9}]}     | select id, pages, secret from part where article_id = 1           | [2, 9, s]
                    {'attrs':{'a':'1','b':'2'},'keywords':['a','b'],'place':{'city':'Rome'}} | select version from article where id = 1 | [3]
                    {'keywords':['c']}                     | select v from keyword where article_id = 1                        | [c]
                    {'x':null,'z':'3'}                     | select k, v from extra where article_id = 1 order by k            | [y, 2][z, 3]
                    """)
    void whatWasSentIsSaved(String json, String query, String expected) {
        for (Function<String, Patch<Article>> reader : READERS) {
            database.fill();
            database.sessions.inTransaction(session -> session.merge(
                    reader.apply(json).applyTo(session.find(Article.class, 1L)).orThrow()));
            assertThat(database.sql.queryForList(query).stream()
                            .map(row -> row.values().toString())
                            .collect(Collectors.joining()))
                    .isEqualTo(expected);
        }
    }

    @Test
    void aClosedAssociationThatIsSentByItsIdsChangesNoRow() {
        Map<String, Map<String, Object>> before = database.rows();
        database.sessions.inTransaction(session -> session.merge(READERS.get(0)
                .apply("{'tags':[{'id':2},{'id':1}]}")
                .only(Article::getTitle)
                .applyTo(session.find(Article.class, 1L))
                .orThrow()));
        assertThat(database.rows()).isEqualTo(before);
    }

    @Test
    void nothingIsLoadedThatNoSetterOrRuleNeeds() {
        database.sessions.inTransaction(session -> {
            Article current = session.find(Article.class, 1L);
            database.sessions.getStatistics().clear();
            Article article =
                    READERS.get(0).apply("{'status':'OPEN'}").applyTo(current).orThrow();
            assertThat(database.sessions.getStatistics().getPrepareStatementCount())
                    .isZero();
            assertThat(article.getAuthor()).isSameAs(current.getAuthor());
            assertThat(article.getComments() == current.getComments()).isTrue();
        });
    }

    @Test
    void aDetachedEntityCanBePatchedAndSavedLater() {
        Article current = database.sessions.fromTransaction(session -> session.find(Article.class, 1L));
        Article article =
                READERS.get(0).apply("{'status':'OPEN'}").applyTo(current).orThrow();
        Map<String, Map<String, Object>> before = database.rows();
        database.sessions.inTransaction(session -> session.merge(article));
        assertOnlyAllowedChanges(
                before, database.rows(), List.of(new Key("status", "status", "")), "a detached article");
        assertThat(database.rows().get("article 1")).containsEntry("STATUS", "OPEN");
    }

    @Test
    void aRuleThatCanFailLoadsItsCollection() {
        database.sql.execute("delete from tagging");
        for (Function<String, Patch<Article>> reader : READERS) {
            database.sessions.inTransaction(session -> assertThat(reader.apply("{'status':'LIVE'}")
                            .applyTo(session.find(Article.class, 1L))
                            .errors())
                    .map(error -> error.pointer() + " " + error.code())
                    .containsExactly("/tags required"));
        }
    }
}
