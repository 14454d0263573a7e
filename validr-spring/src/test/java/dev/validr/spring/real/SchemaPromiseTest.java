package dev.validr.spring.real;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.dialect.Dialects;
import dev.validr.spring.app.Client;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the server accepts passes the published document, by a validator that is not ours. */
class SchemaPromiseTest {
    private static final String TEXTS = "'a'|'ab'|'abc'|'a-b'|'😀😀😀'|'a\\u00a0b'|''|'abcdef'";
    private static final String NUMBERS = "0|1|2|50|100|101";

    /** For each schema, each key with its values. */
    private static final Map<String, Map<String, String>> VALUES = Map.of(
            "Common",
            Map.of(
                    "name",
                    "'ab'|'abc'|" + TEXTS,
                    "slug",
                    TEXTS,
                    "age",
                    NUMBERS,
                    "price",
                    "0.5|1.50|99.5|1e1|0|100|0.3",
                    "tags",
                    "[]|['a']|['a','A']|['a','a']|['abc']",
                    "size",
                    "'a'|'ab'|'b'"),
            "Dependent",
            Map.of(
                    "business", "true|false",
                    "vat", "'a'|''",
                    "delivery", "'POST'|'PICKUP'|'PICKUP'",
                    "street", "'a'|'中'|''|'\\u3000\\u200b'",
                    "zip", "'1'",
                    "gift", "true|false",
                    "note", "'a'",
                    "tags", "[]|['a']"),
            "Initialized",
            Map.of("name", TEXTS),
            "Filled",
            Map.of("name", TEXTS, "alias", TEXTS, "nick", TEXTS),
            "Branching",
            Map.of("count", NUMBERS, "level", NUMBERS),
            "Spelled",
            Map.of(
                    "at", "'09:00'|'09:00:00'|'10:00'",
                    "byNumber", "{}|{'1':1}|{'2':1}|{'2':0}|{'1':1,'2':1}",
                    "size", "null|'a'|'b'",
                    "gaps", "[null,null]|['a',null,null]|['a','a']",
                    "word", TEXTS),
            "Moving",
            Map.of("helper", "-1|" + NUMBERS, "local", NUMBERS, "array", NUMBERS, "colour", "'red'|'blue'"),
            "Relaxed",
            Map.of("name", TEXTS));

    @ParameterizedTest
    @ValueSource(strings = {"3_0", "3_1"})
    void theDocumentRefusesNothingThatIsAccepted(String version) throws Exception {
        allow(1, "red");
        try (Running app = Running.start(
                List.of(Awkward.class),
                "spring.jackson.deserialization.fail-on-null-for-primitives=false",
                "springdoc.api-docs.version=openapi_" + version)) {
            Client client = app.client();
            JsonNode document = client.get("/v3/api-docs").json();
            allow(100, "blue");
            SchemaRegistry registry = SchemaRegistry.withDialect(
                    version.equals("3_0") ? Dialects.getOpenApi30() : Dialects.getOpenApi31(),
                    builder -> builder.schemas(Map.of("urn:document", document.toString())));
            Random random = new Random(16);
            for (String name : new TreeMap<>(VALUES).keySet()) {
                Schema schema = registry.getSchema(SchemaLocation.of("urn:document#/components/schemas/" + name));
                int accepted = 0;
                int refusedByBoth = 0;
                for (int i = 0; i < 250; i++) {
                    String json = payload(name, random);
                    List<?> complaints = schema.validate(json.replace('\'', '"'), InputFormat.JSON);
                    if (client.post("/" + name, json).status() == 200) {
                        accepted++;
                        assertThat(complaints).as("%s %s", name, json).isEmpty();
                    } else if (!complaints.isEmpty()) {
                        refusedByBoth++;
                    }
                }
                assertThat(List.of(accepted, refusedByBoth)).as(name).allMatch(count -> count >= 5);
            }
            assertConditionsArePublished(registry);
            JsonNode common = document.at("/components/schemas/Common");
            assertThat(common.get("required")).hasToString("[\"name\"]");
            assertThat(Set.of(
                            "name/minLength",
                            "name/maxLength",
                            "slug/pattern",
                            "age/minimum",
                            "age/maximum",
                            "price/exclusiveMinimum",
                            "price/exclusiveMaximum",
                            "price/multipleOf",
                            "tags/maxItems",
                            "tags/uniqueItems",
                            "tags/items/maxLength",
                            "size/enum"))
                    .noneMatch(keyword -> common.at("/properties/" + keyword).isMissingNode());
            assertThat(document.at("/components/schemas/Spelled/properties/word/pattern")
                            .isMissingNode())
                    .as("a lookahead that only an ECMAScript engine would show to be wrong")
                    .isTrue();
        }
    }

    private static void assertConditionsArePublished(SchemaRegistry registry) {
        Schema whole = registry.getSchema(SchemaLocation.of("urn:document#/components/schemas/Dependent"));
        Schema patch = registry.getSchema(SchemaLocation.of("urn:document#/components/schemas/DependentPatch"));
        assertThat(whole.validate("{\"delivery\":\"PICKUP\"}", InputFormat.JSON))
                .isEmpty();
        for (String members : List.of(
                "",
                "'delivery':'POST'",
                "'street':'中'",
                "'delivery':'PICKUP','business':true",
                "'delivery':'PICKUP','gift':true",
                "'delivery':'PICKUP','tags':['a']",
                "'delivery':'PICKUP','vat':'abcdef'")) {
            String json = "{" + members.replace('\'', '"') + "}";
            assertThat(whole.validate(json, InputFormat.JSON)).as(json).isNotEmpty();
            assertThat(patch.validate(json, InputFormat.JSON).isEmpty())
                    .as(json)
                    .isEqualTo(!json.contains("vat"));
        }
    }

    private static void allow(int limit, String colour) {
        Awkward.limit = limit;
        Awkward.LIMITS[0] = limit;
        Awkward.COLOURS.clear();
        Awkward.COLOURS.add(colour);
    }

    private static String payload(String schema, Random random) {
        String members = new TreeMap<>(VALUES.get(schema))
                .entrySet().stream()
                        .filter(key -> random.nextBoolean())
                        .map(key -> {
                            String[] values = key.getValue().split("\\|", -1);
                            return "'" + key.getKey() + "':" + values[random.nextInt(values.length)];
                        })
                        .collect(Collectors.joining(","));
        String kind = schema.equals("Relaxed") ? "'kind':'relaxed'" + (members.isEmpty() ? "" : ",") : "";
        return "{" + kind + members + "}";
    }
}
