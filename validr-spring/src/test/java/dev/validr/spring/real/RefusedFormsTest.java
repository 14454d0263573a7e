package dev.validr.spring.real;

import static dev.validr.Checks.maxLength;
import static dev.validr.Modifiers.modify;
import static dev.validr.Rules.field;
import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.Check;
import dev.validr.Modifier;
import dev.validr.Rule;
import dev.validr.Rules;
import dev.validr.Unvalidated;
import dev.validr.Validation;
import dev.validr.Validator;
import dev.validr.spring.LiveValidation;
import jakarta.persistence.CascadeType;
import jakarta.persistence.ElementCollection;
import jakarta.persistence.Embeddable;
import jakarta.persistence.Embedded;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManager;
import jakarta.persistence.FetchType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.OneToMany;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.context.annotation.Bean;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.ResponseEntity;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;

/**
 * With Hibernate and open-in-view, any transaction saves all changes to the request's entities. Here a rule opens one,
 * and a form that is live or refused must still leave every row as it was.
 */
class RefusedFormsTest {
    private static final String ROWS = "[1 red, 2 blue] [7 Ann Rome 1] [7 old]";
    private static final AtomicInteger ASKED = new AtomicInteger();
    private static Running app;
    private static JdbcTemplate sql;

    @Entity(name = "Crew")
    public static class Crew {
        @Id
        private Long id;

        private String colour;

        @OneToMany(mappedBy = "crew", cascade = CascadeType.PERSIST)
        private List<Sailor> sailors = new ArrayList<>();

        public List<Sailor> getSailors() {
            return sailors;
        }

        public List<Sailor> getHands() {
            return sailors;
        }

        public Sailor getCaptain() {
            return sailors.get(0);
        }

        public void setCaptainsName(String name) {
            getCaptain().setName(name);
        }

        public void setRecruit(String name) {
            Sailor recruit = new Sailor();
            recruit.setName(name);
            recruit.setCrew(this);
        }

        public void setColour(String colour) {
            this.colour = colour;
        }

        public String getColour() {
            return colour;
        }
    }

    @Embeddable
    public static class Home {
        private String city;

        public String getCity() {
            return city;
        }

        public void setCity(String city) {
            this.city = city;
        }
    }

    @Entity(name = "Sailor")
    public static class Sailor implements Validation<Sailor> {
        @Id
        private Long id = 8L;

        private String name;

        @Embedded
        private Home home;

        @ManyToOne(fetch = FetchType.LAZY)
        private Crew crew;

        @ElementCollection
        private List<String> tags = new ArrayList<>();

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }

        public Home getHome() {
            return home;
        }

        public Crew getCrew() {
            return crew;
        }

        public void setCrew(Crew crew) {
            if (this.crew != null) {
                this.crew.getSailors().remove(this);
            }
            this.crew = crew;
            crew.getSailors().add(this);
        }

        public List<String> getTags() {
            return tags;
        }

        public void setTags(List<String> tags) {
            this.tags.clear();
            this.tags.addAll(tags);
        }

        @Override
        public List<Modifier<Sailor>> modifiers() {
            // It would show if it ran twice.
            return List.of(modify(Sailor::getName, name -> name + "!"));
        }

        @Override
        public List<Rule<Sailor>> rules() {
            return List.of(field(Sailor::getName, maxLength(5)));
        }
    }

    @Transactional
    public static class Harbour {
        @PersistenceContext
        private EntityManager rows;

        public <T> T find(Class<T> type, long id) {
            return rows.find(type, id);
        }

        public boolean allows(Object value) {
            ASKED.incrementAndGet();
            return value != null;
        }

        public String save(Object entity) {
            return rows.contains(entity) ? "managed" : "detached";
        }
    }

    @RestController
    static class Routes implements WebMvcConfigurer {
        private final Harbour harbour;

        Routes(Harbour harbour) {
            this.harbour = harbour;
        }

        @Bean
        static Validator<Sailor> asksForSailors(Harbour harbour) {
            return Validator.of(Sailor.class)
                    .rules(Rules.custom(Sailor::getHome, (sailor, report) -> harbour.allows(sailor)));
        }

        @Bean
        static Validator<Name> asksForNames(Harbour harbour) {
            return Validator.of(Name.class).rules(field(Name::count, Check.of("closed", harbour::allows)));
        }

        @Override
        public void addFormatters(FormatterRegistry registry) {
            registry.addConverter(String.class, Crew.class, id -> harbour.find(Crew.class, Long.parseLong(id)));
            registry.addConverter(String.class, Sailor.class, id -> harbour.find(Sailor.class, Long.parseLong(id)));
        }

        @ModelAttribute("loaded")
        Sailor loaded() {
            return harbour.find(Sailor.class, 7);
        }

        @ModelAttribute("ship")
        Crew ship() {
            return harbour.find(Crew.class, 1);
        }

        @PostMapping("/edit")
        @LiveValidation
        String edit(@ModelAttribute("loaded") Sailor sailor) {
            return harbour.save(sailor);
        }

        @PostMapping("/page")
        String page(@ModelAttribute("loaded") Sailor sailor, BindingResult errors) {
            return harbour.save(sailor) + " " + errors.getFieldValue("name") + " " + errors.getErrorCount();
        }

        @PostMapping("/sailors/{sailor}")
        @LiveValidation
        String byPath(Sailor sailor) {
            return harbour.save(sailor);
        }

        @PostMapping("/new")
        @LiveValidation
        String create(Sailor sailor) {
            return harbour.save(sailor);
        }

        @PostMapping("/two")
        @LiveValidation
        String two(@ModelAttribute("loaded") Sailor sailor, @ModelAttribute("note") Name note) {
            return harbour.save(sailor);
        }

        @PostMapping("/two-pages")
        String twoPages(
                @ModelAttribute("loaded") Sailor sailor,
                BindingResult errors,
                @ModelAttribute("note") Name note,
                BindingResult noteErrors) {
            return harbour.save(sailor) + " " + noteErrors.getErrorCount();
        }

        @PostMapping("/paged")
        String paged(@ModelAttribute("loaded") Sailor sailor, @RequestParam int page) {
            return harbour.save(sailor);
        }

        @ExceptionHandler
        ResponseEntity<String> audit(org.springframework.web.bind.MissingServletRequestParameterException missing) {
            return ResponseEntity.badRequest().body(harbour.save(ship()));
        }

        @PostMapping("/ship")
        String ship(@ModelAttribute("ship") Crew crew) {
            return harbour.save(crew);
        }

        @PostMapping("/beside")
        @LiveValidation
        String beside(@ModelAttribute("ship") @Unvalidated Crew crew, @ModelAttribute("note") Name note) {
            return harbour.save(crew);
        }
    }

    @BeforeAll
    static void start() {
        app = Running.start(
                List.of(Routes.class, Harbour.class), "spring.autoconfigure.exclude=", "spring.jpa.open-in-view=true");
        sql = app.context().getBean(JdbcTemplate.class);
    }

    @AfterAll
    static void stop() {
        app.close();
    }

    @BeforeEach
    void fill() {
        sql.execute("""
                delete from sailor_tags; delete from sailor; delete from crew;
                insert into crew (id, colour) values (1, 'red'), (2, 'blue');
                insert into sailor (id, name, city, crew_id) values (7, 'Ann', 'Rome', 1);
                insert into sailor_tags (sailor_id, tags) values (7, 'old')""");
        ASKED.set(0);
    }

    private static String rows() {
        return Stream.of(
                        "id, colour) from crew",
                        "id, name, city, crew_id) from sailor",
                        "sailor_id, tags) from sailor_tags")
                .map(rest -> sql.queryForList("select concat_ws(' ', " + rest + " order by 1", String.class))
                .map(Object::toString)
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            /edit,      name=toolong&home.city=Pisa&tags=a&crew=2
            /edit,      name=toolong&tags[0]=a&crew.colour=green
            /sailors/7, name=toolong&home.city=Pisa&tags=a
            /new,       name=toolong&crew=2
            /new,       name=toolong&crew=2&crew.colour=green
            /two,       name=Bea&home.city=Pisa&count=1
            /beside,    colour=green&count=1
            """)
    void aRefusedFormLeavesEveryRow(String path, String fields) throws Exception {
        assertThat(app.send("FORM " + path + " " + fields).status()).isEqualTo(422);
        assertThat(ASKED).hasPositiveValue();
        assertThat(rows()).isEqualTo(ROWS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            /edit      | {'name':'Bea','home':{'city':'Pisa'},'tags':['a'],'crew':2}
            /sailors/7 | {'name':'Bea','tags':[]}
            /new       | {'name':'Bea','crew':'2'}
            /two       | {'name':'Bea','text':'a','count':1}
            /beside    | {'colour':'green','text':'a','count':1}
            """)
    void soDoesALiveOne(String path, String body) throws Exception {
        assertThat(app.ask("POST " + path + " " + body, "Precognition", "true")).isEqualTo("204 ");
        assertThat(ASKED).hasPositiveValue();
        assertThat(rows()).isEqualTo(ROWS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        hands[0].name | /sailors/0/name | [7 Bea! Rome 1]
        captain.name  | /sailors/0/name | [7 Bea! Rome 1]
        captainsName  | /sailors/0/name | [7 Bea! Rome 1]
        recruit       | /sailors/1/name | [7 Ann Rome 1, 8 Bea! 1]
        """)
    void whatASetterOrAGetterReachesUnderAnotherNameIsCleanedAndChecked(String field, String pointer, String sailors)
            throws Exception {
        assertThat(app.ask("FORM /ship " + field + "=toolong")).isEqualTo("422 " + pointer + " length_max");
        assertThat(rows()).isEqualTo(ROWS);
        assertThat(app.ask("FORM /ship " + field + "=Bea")).isEqualTo("200 managed");
        assertThat(rows()).contains(sailors);
    }

    @Test
    void aValidFormWaitsForTheRestOfTheRequest() throws Exception {
        assertThat(app.ask("FORM /two-pages name=Bea&count=1")).isEqualTo("200 detached 1");
        assertThat(app.ask("FORM /paged name=Bea")).isEqualTo("400 managed");
        assertThat(rows()).isEqualTo(ROWS);
    }

    @Test
    void aHandlerThatShowsTheErrorsGetsACopyWithWhatWasTyped() throws Exception {
        assertThat(app.ask("FORM /page name=toolong&tags=a&crew=2")).isEqualTo("200 detached toolong! 1");
        assertThat(rows()).isEqualTo(ROWS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /edit      | name=Bea&home.city=Pisa&tags=a&crew=2 | 200 managed         | [1 red, 2 blue] [7 Bea! Pisa 2] [7 a]
            /page      | name=Bea                              | 200 managed Bea! 0  | [1 red, 2 blue] [7 Bea! Rome 1] [7 old]
            /sailors/7 | tags[1]=a                             | 200 managed         | [1 red, 2 blue] [7 Ann Rome 1] [7 a, 7 old]
            /new       | name=Bea&crew=2                       | 200 detached        | [1 red, 2 blue] [7 Ann Rome 1, 8 Bea! 2] [7 old]
            /beside    | colour=green&text=a&count=1           | 200 managed         | [1 green, 2 blue] [7 Ann Rome 1] [7 old]
            """)
    void aValidFormIsBoundToTheManagedInstanceAndItsRulesRunOnce(String path, String fields, String answer, String rows)
            throws Exception {
        assertThat(app.ask("FORM " + path + " " + fields)).isEqualTo(answer);
        assertThat(ASKED).hasValue(1);
        assertThat(rows()).isEqualTo(rows);
    }
}
