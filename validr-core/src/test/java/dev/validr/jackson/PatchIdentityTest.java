package dev.validr.jackson;

import static dev.validr.Checks.maxLength;
import static dev.validr.Checks.required;
import static dev.validr.Outcomes.codes;
import static dev.validr.Rules.field;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonProperty.Access;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.validr.Rule;
import dev.validr.Validation;
import dev.validr.ValidationResult;
import jakarta.persistence.CascadeType;
import jakarta.persistence.Column;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.OneToOne;
import jakarta.persistence.Version;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What a patch does with ids. No database is needed: the annotations decide. */
class PatchIdentityTest {
    @Entity
    public static class Team implements Validation<Team> {
        @Id
        @GeneratedValue
        public Long id;

        public String name;
        public String motto;

        @JsonIgnore
        public String secret;

        @JsonIgnore
        @OneToMany
        public final List<Order> orders = new ArrayList<>();

        static Team of(long id, String name) {
            Team team = new Team();
            team.id = id;
            team.name = name;
            team.secret = "s" + id;
            return team;
        }

        String getName() {
            return name;
        }

        @Override
        public List<Rule<Team>> rules() {
            return List.of(field(Team::getName, required(), maxLength(5)));
        }
    }

    @Entity
    public static class Line {
        @Id
        @GeneratedValue
        public Long id;

        @Version
        public Integer version;

        public Integer qty;
        public String note = "none";

        @JsonProperty(access = Access.READ_ONLY)
        public Integer price;

        @JsonProperty(access = Access.WRITE_ONLY)
        @ManyToOne
        public Order order;

        @ManyToOne(cascade = CascadeType.MERGE)
        public Team maker;
    }

    public static class Audit {
        @Column(updatable = false)
        public String opener = "Ann";
    }

    @Entity
    public static class Label {
        @Id
        public String code;

        @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
        static Label of(String code) {
            Label label = new Label();
            label.code = code;
            return label;
        }
    }

    @Entity
    public static class Note {
        @Id
        @GeneratedValue
        @JsonProperty(access = Access.READ_ONLY)
        public Long id;

        public String text;

        @JsonIgnore
        public String author;
    }

    @Entity
    public static class Order {
        @Id
        @GeneratedValue
        public Long id;

        @Version
        public Integer version;

        public String title;

        @ManyToOne
        public Team team;

        @ManyToOne(cascade = CascadeType.ALL)
        public Team owner;

        @OneToOne(cascade = CascadeType.ALL)
        public Team spare;

        @ManyToOne(cascade = CascadeType.ALL)
        public Label label;

        @OneToMany(mappedBy = "order", cascade = CascadeType.ALL)
        public List<Line> lines = new ArrayList<>();

        @OneToMany(cascade = CascadeType.ALL)
        public Set<Note> notes = new LinkedHashSet<>();

        @OneToOne(cascade = CascadeType.ALL)
        public Note summary;

        @OneToMany(cascade = CascadeType.ALL)
        public Map<String, Team> byRole = new LinkedHashMap<>();

        @ManyToMany(cascade = CascadeType.MERGE)
        public List<Team> sponsors = new ArrayList<>(List.of(Team.of(7, "gold")));

        @ManyToMany(cascade = CascadeType.MERGE)
        public List<Label> labels = new ArrayList<>();

        public Audit audit = new Audit();

        @Column(updatable = false)
        public String number = "A1";

        @ManyToMany
        public List<Team> viewers = new ArrayList<>();

        public void setTeam(Team next) {
            team.orders.remove(this);
            team = next;
            if (next != null) {
                next.orders.add(this);
            }
        }

        public void setOwnerId(long next) {
            owner = new Team();
            owner.id = next;
        }

        Long getId() {
            return id;
        }

        Integer getVersion() {
            return version;
        }

        Team getTeam() {
            return team;
        }

        Team getOwner() {
            return owner;
        }
    }

    private static Order order() {
        Order order = new Order();
        order.id = 1L;
        order.version = 4;
        order.team = Team.of(1, "red");
        order.team.orders.add(order);
        order.owner = Team.of(3, "too long");
        order.byRole.put("lead", Team.of(4, "blue"));
        order.viewers.add(Team.of(5, "too long"));
        for (long id = 1; id <= 2; id++) {
            Line line = new Line();
            line.id = id;
            line.version = 2;
            line.qty = 1;
            line.note = "old";
            line.price = 10 * (int) id;
            line.order = order;
            line.maker = Team.of(6, "green");
            order.lines.add(line);
            Note note = new Note();
            note.id = id;
            note.author = "Ann";
            order.notes.add(note);
        }
        order.summary = new Note();
        order.summary.id = 9L;
        return order;
    }

    private static ValidationResult<Order> apply(Jackson jackson, String patch, Order current) {
        String before = FieldDump.of(current);
        ValidationResult<Order> result =
                jackson.with().patch(patch, Order.class).applyTo(current);
        assertThat(FieldDump.of(current)).as("current after " + patch).isEqualTo(before);
        return result;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    {'id':1,'version':4}                       | ``
                    {'id':2}                                   | /id immutable
                    {'id':null}                                | /id immutable
                    {'id':1,'id':2}                            | /id immutable
                    {'id':'x'}                                 | /id type
                    {'version':null}                           | /version immutable
                    {'version':'','owner':{'id':3},'lines':[{'id':1,'version':''}]} | /version immutable, /lines/0/version immutable
                    {'version':3}                              | ``
                    {'team':{'id':2}}                          | ``
                    {'team':{'id':2,'motto':'m'}}              | /team/name required
                    {'owner':{'id':2}}                         | /owner immutable
                    {'owner':{'id':2,'name':'a'}}              | /owner immutable
                    {'owner':{'id':3,'motto':'m'}}             | ``
                    {'owner':{'name':'much too long'}}         | /owner/name length_max
                    {'owner':{'id':null,'name':'new'}}         | ``
                    {'spare':{'id':2,'name':'a'}}              | /spare immutable
                    {'spare':{'name':'a'}}                     | ``
                    {'ownerId':2}                              | /owner immutable
                    {'label':'x'}                              | /label immutable
                    {'lines':[{'id':1},{'id':7}]}              | /lines/1 immutable
                    {'lines':[{'id':1},{'id':1}]}              | /lines/1 immutable
                    {'lines':[{'id':1,'version':null}]}        | /lines/0/version immutable
                    {'lines':[{'maker':{'id':8}}]}             | /lines/0/maker immutable
                    {'lines':[{'id':1,'maker':{'id':6,'name':'a'}}]} | ``
                    {'lines':[{'id':1,'qty':'x'},{'qty':[]}]}  | /lines/0/qty type, /lines/1/qty type
                    {'byRole':{'lead':{'id':2}}}               | /byRole/lead immutable
                    {'byRole':{'new':{'id':2}}}                | /byRole/new immutable
                    {'byRole':{'lead':{'motto':'m'}}}          | ``
                    {'viewers':[{'id':5},{'id':8}]}            | ``
                    {'labels':[{'code':'x'}]}                  | /labels/0 immutable
                    {'audit':{'opener':'Bea'}}                 | /audit/opener immutable
                    {'number':'A1'}                            | ``
                    {'number':'B2'}                            | /number immutable
                    {'team':{'id':null,'name':'a'}}            | /team/id required
                    {'viewers':[{'name':'a'}]}                 | /viewers/0/id required
                    {'lines':[{'id':1,'order':{'id':1}}]}      | ``
                    {'lines':[{'id':1,'order':{'id':2}}]}      | /lines/0/order immutable
                    {'lines':[{'order':{'id':2}}]}             | /lines/0/order immutable
                    {'summary':{'id':1,'text':'a'}}            | /summary/id immutable
                    {'summary':{'id':9,'text':'a'}}            | ``
                    """)
    void anIdIsNeverAWayIntoAnotherRow(String patch, String expected) {
        for (Jackson jackson : Jackson.values()) {
            assertThat(codes(apply(jackson, patch, order())))
                    .as(jackson + patch)
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @EnumSource
    void anotherIdIsANewReferenceAndTheSameIdIsMerged(Jackson jackson) {
        Order other = apply(jackson, "{'team':{'id':2}}", order()).orThrow();
        assertThat(other.team).extracting("id", "name", "secret").containsExactly(2L, null, null);
        Order same = apply(jackson, "{'team':{'id':1,'motto':'m'}}", order()).orThrow();
        assertThat(same.team).extracting("id", "name", "secret", "motto").containsExactly(1L, "red", "s1", "m");
    }

    @ParameterizedTest
    @EnumSource
    void aChildKeepsWhatTheClientCannotSet(Jackson jackson) {
        Order order = apply(
                        jackson,
                        "{'lines':[{'qty':7},null,{'id':2,'qty':5,'price':1}],'notes':[{'id':2,'text':'a'},{'id':8}]}",
                        order())
                .orThrow();
        assertThat(order.lines.get(0)).extracting("id", "qty", "price").containsExactly(null, 7, null);
        assertThat(order.lines.get(2))
                .extracting("id", "version", "qty", "note", "price", "maker", "order")
                .containsExactly(2L, 2, 5, "none", 20, null, order);
        assertThat(order.notes)
                .map(note -> note.id + " " + note.author)
                .containsExactlyInAnyOrder("2 Ann", "null null");
    }

    @ParameterizedTest
    @EnumSource
    void anElementThatIsOnlyAnIdOrIsSharedLosesNothing(Jackson jackson) {
        Order order = apply(jackson, "{'lines':[{'id':2}],'sponsors':[{'id':7,'motto':'m'}]}", order())
                .orThrow();
        assertThat(order.lines)
                .singleElement()
                .extracting("qty", "note", "order")
                .containsExactly(1, "old", order);
        assertThat(order.sponsors).singleElement().extracting("name", "motto").containsExactly("gold", "m");
    }

    @ParameterizedTest
    @EnumSource
    void anEntityInsideAChildNeedsNoIdToStayTheSameRow(Jackson jackson) {
        Order order = apply(jackson, "{'lines':[{'id':1,'maker':{'name':'z'}}]}", order())
                .orThrow();
        assertThat(order.lines.get(0).maker).extracting("id", "name", "secret").containsExactly(6L, "z", "s6");
    }

    @ParameterizedTest
    @EnumSource
    void otherEntitiesStayTheSameInstancesAndChildrenPointToTheResult(Jackson jackson) {
        Order current = order();
        Order order = apply(jackson, "{'title':'t','viewers':[{'id':5}],'team':{'id':1}}", current)
                .orThrow();
        assertThat(order.team).isSameAs(current.team);
        assertThat(order.viewers).containsExactly(current.viewers.get(0));
        assertThat(order.lines).isNotSameAs(current.lines).allMatch(line -> line.order == order);
    }

    @ParameterizedTest
    @EnumSource
    void onlyCanOpenTheIdAndTheVersion(Jackson jackson) {
        Order order = jackson.with()
                .patch("{'id':2,'version':null}", Order.class)
                .only(Order::getId, Order::getVersion)
                .applyTo(order())
                .orThrow();
        assertThat(order).extracting("id", "version").containsExactly(2L, null);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    {'team':{'id':1}}                          | ``
                    {'team':{'id':1,'name':'red'}}             | ``
                    {'team':{'id':2}}                          | /team immutable
                    {'team':{'name':'blue'}}                   | /team immutable
                    {'team':null}                              | /team immutable
                    {'ownerId':2}                              | /owner immutable
                    """)
    void exceptComparesEntitiesByTheirData(String patch, String expected) {
        for (Jackson jackson : Jackson.values()) {
            assertThat(codes(jackson.with()
                            .patch(patch, Order.class)
                            .except(Order::getTeam, Order::getOwner)
                            .applyTo(order())))
                    .isEqualTo(expected);
        }
    }

    public record Dto(long id, String name) {}

    public record Key(String shop, Integer number) {}

    @Entity
    public static class Keyed {
        @EmbeddedId
        public Key key = new Key("a", 1);

        public String name;
    }

    @ParameterizedTest
    @EnumSource
    void theRootsIdMayBeAPlainFieldOrAnEmbeddedOne(Jackson jackson) {
        Jackson.Mapper mapper = jackson.with();
        assertThat(List.of("{'id':77}", "{'id':null}", "{'id':1}"))
                .map(patch -> codes(mapper.patch(patch, Dto.class).applyTo(new Dto(1, "a"))))
                .containsExactly("/id immutable", "/id immutable", "");
        assertThat(mapper.patch("{'id':77}", Dto.class).applyTo(new Dto(0, "a")).orThrow())
                .isEqualTo(new Dto(77, "a"));
        assertThat(List.of("{'key':{'number':2}}", "{'key':{'number':1}}"))
                .map(patch -> codes(mapper.patch(patch, Keyed.class).applyTo(new Keyed())))
                .containsExactly("/key immutable", "");
    }

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "t")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Card.class, name = "card"),
        @JsonSubTypes.Type(value = Bank.class, name = "bank")
    })
    public abstract static class Payment {
        @JsonProperty(access = Access.READ_ONLY)
        public Long id = 1L;

        @JsonProperty(access = Access.READ_ONLY)
        public boolean verified;

        public String holder;
    }

    public static class Card extends Payment {}

    @Entity
    public static class Bank extends Payment {
        @Id
        Long row = 1L;
    }

    @ParameterizedTest
    @EnumSource
    void anotherSubtypeKeepsOnlyWhatAClientCanSetAndAnEntityKeepsItsSubtype(Jackson jackson) {
        Card card = new Card();
        card.id = 5L;
        card.verified = true;
        card.holder = "Ann";
        assertThat(jackson.with()
                        .patch("{'t':'bank'}", Payment.class)
                        .applyTo(card)
                        .orThrow())
                .isInstanceOf(Bank.class)
                .extracting("id", "verified", "holder")
                .containsExactly(5L, false, "Ann");
        assertThat(codes(jackson.with().patch("{'t':'card'}", Payment.class).applyTo(new Bank())))
                .isEqualTo("/t immutable");
    }

    @Entity
    public static class MappedInXml {
        public String name;
    }

    @ParameterizedTest
    @EnumSource
    void anEntityWhoseIdIsUnknownCannotBePatched(Jackson jackson) {
        assertThatThrownBy(() -> jackson.with().patch("{}", MappedInXml.class).applyTo(new MappedInXml()))
                .hasMessageContaining("MappedInXml cannot be patched")
                .hasMessageContaining("@Id");
    }
}
