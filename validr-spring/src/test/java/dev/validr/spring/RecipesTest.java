package dev.validr.spring;

import static org.assertj.core.api.Assertions.assertThat;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.MatchResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.util.RawValue;

/** Runs each recipe of recipes.md as an application of its own, with only the imports that it shows. */
class RecipesTest {
    private static final String EXCHANGE = "(?m)^(.+)\n→ (.+(?:\n {6}.+)*)";
    private static final List<String> ODD_VALUES = List.of(
            "null", "\"\"", "\" \"", "\"x\"", "-1", "1e400", "true", "[]", "{}", "[null]", "[\"\"]", "[{}]", "[[]]");

    @TempDir
    Path folder;

    static List<Markdown> recipes() throws IOException {
        return Markdown.read("recipes.md").sections();
    }

    @ParameterizedTest
    @MethodSource("recipes")
    void theResultsAreAsShownAndOddInputIsNoServerError(Markdown recipe) throws Exception {
        List<MatchResult> exchanges = recipe.find(EXCHANGE);
        assertThat(exchanges).isNotEmpty().hasSameSizeAs(recipe.find("→"));

        RecipeApplication.run(recipe, folder, application -> {
            assertExchanges(recipe, application);
            for (String request : oddVariants(exchanges.get(0).group(1))) {
                assertThat(application.send(request)).as(request).matches("(?s)(400|422) .*|[A-Z]\\w+\\[.*");
            }
        });
    }

    @Test
    void aRequestThatLosesTheRaceGetsTheSameErrorFromTheUniqueIndex() throws Exception {
        // Without its bean the rule lets every address through, as it does for two requests at once.
        Markdown recipe = new Markdown(recipe("unique").text().replace("@Bean", ""));

        RecipeApplication.run(recipe, folder, application -> assertExchanges(recipe, application));
    }

    @Test
    void aListTakesOneQueryAndAnInvalidListNone() throws Exception {
        String tooLong = String.join(",", Collections.nCopies(101, "\"TEA\""));
        RecipeApplication.run(recipe("one query"), folder, application -> {
            int before = application.statements();
            for (String skus : List.of("", tooLong, "\"TEA\", \" \"", "\"TEA\", null")) {
                assertThat(application.send("{\"skus\": [" + skus + "]}")).startsWith("422");
                assertThat(application.statements()).as(skus).isEqualTo(before);
            }
            application.send("{\"skus\": [\"TEA\", \"GOLD\", \"MILK\"]}");
            assertThat(application.statements()).isEqualTo(before + 1);
        });
    }

    @Test
    void completeOnTimeoutAcceptsTheValue() throws Exception {
        Markdown recipe =
                new Markdown(recipe("time-out").text().replace(".orTimeout(1,", ".completeOnTimeout(true, 0,"));

        RecipeApplication.run(
                recipe,
                folder,
                application ->
                        assertThat(application.send("{\"vatNumber\": \"DE3\"}")).isEqualTo("Company[vatNumber=DE3]"));
    }

    @Test
    void thePasswordIsNotInTheDebugLog() throws Exception {
        Markdown recipe = recipe("password");
        Logger logger = (Logger) LoggerFactory.getLogger(Logger.ROOT_LOGGER_NAME);
        Level before = logger.getLevel();
        ListAppender<ILoggingEvent> log = new ListAppender<>();
        log.start();
        logger.addAppender(log);
        logger.setLevel(Level.DEBUG);
        try {
            RecipeApplication.run(recipe, folder, application -> {
                assertExchanges(recipe, application);
                assertThat(application.send("{\"password\": hunter2}")).startsWith("400");
                assertThat(application.send("{\"password\": [\"hunter2\"]}")).startsWith("422");
            });
        } finally {
            logger.setLevel(before);
            logger.detachAppender(log);
        }

        assertThat(log.list.stream().map(ILoggingEvent::getFormattedMessage))
                .anyMatch(line -> line.startsWith("Read ") && line.contains("password=***"))
                .noneMatch(line -> line.contains("hunter2"));
    }

    @Test
    void theStricterRuleLogsTheLineShown() throws Exception {
        Markdown recipe = recipe("stricter");
        java.util.logging.Logger logger = java.util.logging.Logger.getLogger("dev.validr.logOnly");
        List<String> lines = new ArrayList<>();
        logger.setFilter(line -> lines.add(line.getMessage()));
        try {
            RecipeApplication.run(recipe, folder, application -> assertExchanges(recipe, application));
        } finally {
            logger.setFilter(null);
        }

        // The line may go on with a count of what the rate limit left out in other tests.
        assertThat(lines)
                .singleElement()
                .asString()
                .startsWith(recipe.blocks("log").get(0).strip());
    }

    private static Markdown recipe(String wordsOfHeading) throws IOException {
        return recipes().stream()
                .filter(recipe -> recipe.toString().contains(wordsOfHeading))
                .findFirst()
                .orElseThrow();
    }

    private static void assertExchanges(Markdown recipe, RecipeApplication application) throws Exception {
        List<String> shown = new ArrayList<>();
        List<String> actual = new ArrayList<>();
        for (MatchResult exchange : recipe.find(EXCHANGE)) {
            shown.add(exchange.group(2));
            actual.add(application.send(exchange.group(1)));
        }
        assertThat(actual).as(recipe.toString()).isEqualTo(shown);
    }

    /** The request with its body, and then each of its values, empty, null or of another type. */
    private static List<String> oddVariants(String request) {
        if (request.startsWith("GET ")) {
            String start = request.substring(0, request.indexOf('=') + 1);
            return List.of(start, start + "null", start + "1.5", start + "99999999999");
        }
        String route = request.substring(0, request.indexOf('{'));
        ObjectNode body = (ObjectNode) JsonMapper.shared().readTree(request.substring(route.length()));
        List<String> variants = new ArrayList<>(List.of(route, route + "{"));
        for (String value : ODD_VALUES) {
            variants.add(route + value);
            for (String name : body.propertyNames()) {
                variants.add(route + body.deepCopy().putRawValue(name, new RawValue(value)));
            }
        }
        return variants;
    }
}
