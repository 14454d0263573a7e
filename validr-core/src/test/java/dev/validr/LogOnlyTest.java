package dev.validr;

import static dev.validr.Checks.maxLength;
import static dev.validr.Checks.minLength;
import static dev.validr.Checks.required;
import static dev.validr.Outcomes.codes;
import static dev.validr.Rules.async;
import static dev.validr.Rules.custom;
import static dev.validr.Rules.field;
import static dev.validr.Rules.logOnly;
import static dev.validr.Rules.requiredWith;
import static dev.validr.Rules.using;
import static dev.validr.Rules.when;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.internal.integration.CoreEngine;
import dev.validr.jackson.JsonValidator;
import dev.validr.schema.RuleSchemas;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

class LogOnlyTest {
    record User(String name, String password) {}

    record Team(String teamName, List<User> allUsers, Map<String, User> byRole, Team parent) {}

    private final List<String> found = Collections.synchronizedList(new ArrayList<>());

    @SafeVarargs
    @SuppressWarnings("varargs")
    private Validr engine(Rule<User>... rules) {
        Validr plain =
                Validr.builder().register(Validator.of(User.class).rules(rules)).build();
        return CoreEngine.inApplication(
                plain,
                type -> null,
                (payload, field, code, refused) -> found.add(
                        String.join(" ", payload.getSimpleName(), field, code, refused ? "refused" : "logged")));
    }

    private JsonValidator json(Validr engine) {
        return JsonValidator.of(
                JsonMapper.builder()
                        .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                        .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                        .build(),
                engine);
    }

    @Test
    void itsErrorsRefuseNothingAndStopNoOtherRule() {
        Validr engine = engine(
                logOnly(requiredWith(User::name, User::password), field(User::password, minLength(15))),
                field(User::name, required()),
                using(User::password, password -> field(User::password, maxLength(3))),
                async(User::password, "leaked", password -> completedFuture(false)));
        assertThat(codes(engine.validate(new User(null, "long")))).isEqualTo("/name required, /password length_max");
        assertThat(codes(engine.validate(new User("a", "abc")))).isEqualTo("/password leaked");
        assertThat(found)
                .containsExactly(
                        "User name required refused",
                        "User password length_max refused",
                        "User name required logged",
                        "User password length_min logged",
                        "User password leaked refused",
                        "User password length_min logged");
    }

    @Test
    void itsExceptionsAndLookupsRefuseNothing() {
        Validr engine = engine(
                logOnly(when(user -> user.name().isEmpty(), field(User::password, required()))),
                logOnly(async(User::password, "leaked", password -> completedFuture(false))),
                logOnly(async(User::password, "down", password -> failedFuture(new IllegalStateException()))),
                logOnly(async(User::password, "thrown", password -> {
                    throw new IllegalStateException();
                })));
        assertThat(engine.validate(new User(null, "abc")).isValid()).isTrue();
        assertThat(found)
                .containsExactlyInAnyOrder(
                        "User  exception logged",
                        "User password leaked logged",
                        "User password exception logged",
                        "User password exception logged");
    }

    @Test
    void manyLoggedErrorsDoNotKeepARealRuleFromRunning() {
        Validr engine = engine(
                logOnly(field(User::name, minLength(9)), async(User::password, "old", any -> completedFuture(false))),
                async(User::name, "taken", name -> completedFuture(!name.equals("last"))));
        List<User> users = new ArrayList<>();
        for (int i = 0; i < 500; i++) {
            users.add(new User(i == 499 ? "last" : "a", "b"));
        }
        assertThat(codes(engine.validate(users))).isEqualTo("/499/name taken");
    }

    @Test
    void theLogNamesTheClassTheFieldAndTheCodeButNoValue() {
        List<String> lines = new ArrayList<>();
        Logger logger = Logger.getLogger("dev.validr.logOnly");
        Handler handler = new Handler() {
            @Override
            public void publish(LogRecord line) {
                lines.add(line.getLevel() + " " + line.getMessage());
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        logger.addHandler(handler);
        try {
            Validator.of(User.class)
                    .rules(logOnly(custom(User::password, (user, report) -> report.add("weak"))))
                    .validate(new User("a", "secret"))
                    .orThrow();
        } finally {
            logger.removeHandler(handler);
        }
        assertThat(lines)
                .singleElement()
                .asString()
                .startsWith("WARNING A logOnly rule has failed: dev.validr.LogOnlyTest$User, field password, code weak")
                .doesNotContain("secret");
    }

    @Test
    void noTextOfTheClientsReachesTheListener() {
        String body = """
                {"team_name": [], "all_users": [{"name": "a"}, {"name": {}, "secret": 1}], "by_role": {"boss": {}},
                 "parent": {"parent": {"parent": {"all_users": [{}]}}}}""";
        assertThat(json(engine(field(User::name, required())))
                        .read(body, Team.class)
                        .errors())
                .hasSize(5);
        assertThat(found)
                .containsExactly(
                        "Team teamName type refused",
                        "Team allUsers.name type refused",
                        "Team allUsers unknown_field refused",
                        "Team byRole.name required refused",
                        "Team allUsers.name required refused");
    }

    @Test
    void aPatchLogsOnlyWhatItWouldBeRefusedFor() {
        Validr engine = engine(logOnly(field(User::name, minLength(5)), field(User::password, minLength(15))));
        assertThat(json(engine)
                        .readPatch("{\"password\": \"new\"}", User.class)
                        .applyTo(new User("a", "old"))
                        .orThrow())
                .isEqualTo(new User("a", "new"));
        assertThat(found).containsExactly("User password length_min logged");
    }

    public record Login(String password) implements Validation<Login> {
        @Override
        public List<Rule<Login>> rules() {
            return List.of(field(Login::password, minLength(8)), logOnly(field(Login::password, minLength(15))));
        }
    }

    @Test
    void theSchemaLeavesItOut() {
        assertThat(RuleSchemas.of(engine())
                        .fields(Login.class, path -> path)
                        .get("password")
                        .keywords())
                .containsEntry("minLength", 8);
    }

    @Test
    void aCompiledClassLogsToo() {
        Validr engine = engine();
        for (int i = 0; i < 20_000; i++) {
            assertThat(engine.validate(new Login("ten letters")).isValid()).isTrue();
        }
        assertThat(found).hasSize(20_000).containsOnly("Login password length_min logged");
    }
}
