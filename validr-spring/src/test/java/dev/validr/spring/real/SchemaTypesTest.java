package dev.validr.spring.real;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialects;
import dev.validr.spring.ErrorResponder;
import dev.validr.spring.app.Client;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.Bean;
import org.springframework.http.ResponseEntity;

/** Each type that validr ships or that is read from text, against the whole published schema of its operation. */
class SchemaTypesTest {
    /** Each key of the body, with values that the server accepts. */
    private static final Map<String, List<String>> BODY = table("""
            currency 'EUR'
            locale 'de' 'pt-BR'
            zone 'Europe/Paris'
            offset '+02:00'
            time_zone 'UTC'
            year 2027 '2027'
            year_month '2027-01'
            month_day '--01-31'
            day 'MONDAY'
            period 'P1M'
            duration 'PT1H'
            date '2027-01-31'
            time '09:30' '09:30:00'
            offset_time '09:30:00Z'
            local '2027-01-31T09:30:00'
            moment '2027-01-31T09:30:00+02:00'
            zoned '2027-01-31T09:30:00Z'
            instant '2027-01-31T09:30:00Z'
            id '0e984725-c51c-4bf4-9960-e1c80e27aba0'
            uri 'https://example.com'
            charset 'UTF-8'
            regex 'a+'
            letter 'a'
            tiny 7
            bytes 'YQ=='
            big 12345678901234567890
            count 3
            maybe 'USD'
            months [] ['2027-01']
            currencies ['EUR']
            by_country {'DE':'EUR'}
            described 'CHF'
            sku 'ABC'
            percent 50
            money {'net_amount':1.5,'currency':'EUR'}
            lines [{'unit_count':1}] [{'unit_count':1},{'unit_count':5}]
            accepted ['EUR']
            rows [{'unit_count':1}]
            """);

    /** Each query parameter as JSON, with a value that the server accepts and perhaps one that it refuses. */
    private static final Map<String, List<String>> QUERY = table("""
            page_size 50 51
            sort_by 'name'
            price.at_most 9 10
            price.step 3 4
            currency 'EUR'
            month '2027-01'
            time '09:30'
            sku 'ABC'
            percent 50
            skus ['ABC']
            """);

    private static Map<String, List<String>> table(String rows) {
        Map<String, List<String>> table = new TreeMap<>();
        rows.lines()
                .map(row -> List.of(row.split(" ", -1)))
                .forEach(cells -> table.put(cells.get(0), cells.subList(1, cells.size())));
        return table;
    }

    @ParameterizedTest
    @ValueSource(strings = {"3_0", "3_1"})
    void whatTheServerAcceptsAndAnswersPassesTheDocument(String version) throws Exception {
        try (Running app = Running.start(
                List.of(EveryType.class),
                "springdoc.api-docs.version=openapi_" + version,
                "spring.jackson.property-naming-strategy=SNAKE_CASE")) {
            Client client = app.client();
            Client.Answer document = client.get("/v3/api-docs");
            SchemaRegistry registry = SchemaRegistry.withDialect(
                    version.equals("3_0") ? Dialects.getOpenApi30() : Dialects.getOpenApi31(),
                    builder -> builder.schemas(Map.of("urn:document", document.body())));

            assertBodiesPass(client, registry);
            assertQueriesPass(client, document, registry);
            assertThat(names(client.post("/Typed", "{'currency':'EUR'}"), ""))
                    .containsExactlyInAnyOrderElementsOf(names(document, "/components/schemas/Typed/properties"));
            assertThat(names(document, "/components/schemas/Money/properties"))
                    .containsExactlyInAnyOrder("net_amount", "currency", "free_of_charge");
            assertThat(document.json()
                            .at("/components/schemas/Typed/properties/described/description")
                            .asText())
                    .isEqualTo("kept");
            assertThat(names(document, "/components/schemas/Untouched/properties/currency/properties"))
                    .as("a class without rules is left to Swagger")
                    .contains("currencyCode");
        }
    }

    private static List<String> names(Client.Answer answer, String pointer) throws Exception {
        return answer.json().at(pointer).properties().stream()
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Schema at(SchemaRegistry registry, String pointer) {
        return registry.getSchema(SchemaLocation.of("urn:document#" + pointer));
    }

    private static List<?> complaints(Schema schema, String json) {
        return schema.validate(json.replace('\'', '"'), InputFormat.JSON);
    }

    private static void assertBodiesPass(Client client, SchemaRegistry registry) throws Exception {
        Schema typed = at(registry, "/components/schemas/Typed");
        Random random = new Random(22);
        for (int i = 0; i < 60; i++) {
            String json = BODY.entrySet().stream()
                    .filter(key -> key.getKey().equals("currency") || random.nextInt(3) == 0)
                    .map(key -> "'" + key.getKey() + "':"
                            + key.getValue().get(random.nextInt(key.getValue().size())))
                    .collect(Collectors.joining(",", "{", "}"));
            Client.Answer answer = client.post("/Typed", json);
            assertThat(answer.status()).as("%s gives %s", json, answer.body()).isEqualTo(200);
            assertThat(complaints(typed, json)).as(json).isEmpty();
        }
        for (String member : List.of("'lines':[]", "'lines':{}", "'lines':[{}]", "'maybe':{}", "'tiny':'YQ=='")) {
            String json = "{'currency':'EUR'," + member + "}";
            assertThat(client.post("/Typed", json).status()).as(json).isEqualTo(422);
            assertThat(complaints(typed, json)).as(json).isNotEmpty();
        }
        Schema lines = at(registry, "/paths/~1lines/post/requestBody/content/application~1json/schema");
        assertThat(complaints(lines, "[{'unit_count':1}]")).isEmpty();
        assertThat(complaints(lines, "[]")).isNotEmpty();
    }

    private static void assertQueriesPass(Client client, Client.Answer document, SchemaRegistry registry)
            throws Exception {
        String parameters = "/paths/~1search/get/parameters";
        List<String> published = new ArrayList<>();
        for (var parameter : document.json().at(parameters)) {
            String name = parameter.get("name").asText();
            Schema schema = at(registry, parameters + "/" + published.size() + "/schema");
            published.add(name);
            assertThat(parameter.get("required").asBoolean()).as(name).isFalse();
            List<String> values = QUERY.getOrDefault(name, List.of());
            for (String value : values) {
                String query = name + "=" + value.replaceAll("['\\[\\]]", "")
                        + (name.equals("price.at_most") ? "&price.step=1" : "");
                boolean valid = value.equals(values.get(0));
                assertThat(client.get("/search?" + query).status()).as(query).isEqualTo(valid ? 200 : 422);
                assertThat(complaints(schema, value).isEmpty()).as(query).isEqualTo(valid);
            }
        }
        assertThat(published).containsExactlyInAnyOrderElementsOf(QUERY.keySet());
    }

    static class OwnAnswer {
        @Bean
        ErrorResponder ownResponder() {
            return (errors, request) -> ResponseEntity.badRequest().body(Map.of("failed", errors.size()));
        }
    }

    @Test
    void theAnswerOfAnErrorResponderIsNotGuessed() throws Exception {
        try (Running app = Running.start(List.of(EveryType.class, OwnAnswer.class))) {
            Client.Answer document = app.client().get("/v3/api-docs");

            assertThat(names(document, "/paths/~1Typed/post/responses")).containsExactlyInAnyOrder("200", "4XX");
            assertThat(document.body()).doesNotContain("ValidationProblem");
        }
    }
}
