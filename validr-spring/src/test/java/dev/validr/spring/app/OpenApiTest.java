package dev.validr.spring.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class OpenApiTest extends OverHttp {
    private JsonNode document;

    @BeforeEach
    void fetchTheDocument() throws Exception {
        document = client().get("/v3/api-docs").json();
    }

    private void assertAt(String pointer, String json) throws IOException {
        assertThat(document.at(pointer)).as(pointer).isEqualTo(Client.JSON.readTree(json.replace('\'', '"')));
    }

    @Test
    void rulesAppearUnderTheClientsNames() throws IOException {
        assertAt("/components/schemas/Person/required", "['first_name']");
        assertAt("/components/schemas/Person/properties/first_name", "{'type':'string','minLength':2}");
        String listing = "/components/schemas/Listing/properties/";
        assertAt(listing + "title", "{'type':'string','minLength':1,'maxLength':3,'pattern':'^(?:[^x]+)$'}");
        assertAt(listing + "unit_price", "{'type':'number','exclusiveMinimum':0,'maximum':10,'multipleOf':0.05}");
        assertAt(listing + "stock", "{'type':'integer','format':'int32'}");
        assertAt(
                listing + "tags",
                "{'type':'array','maxItems':2,'uniqueItems':true,'items':{'type':'string','maxLength':2}}");
        assertAt(listing + "sizes/propertyNames", "{'maxLength':1}");
        assertAt(listing + "sort/enum", "['NAME']");
        assertAt(listing + "contact/format", "'idn-email'");
        assertAt("/components/schemas/Listing/required", "['title']");
        assertAt(
                "/paths/~1query/get/parameters/0",
                "{'name':'q','in':'query','required':true,'schema':{'type':'string','minLength':1}}");
        assertAt(
                "/paths/~1result/post/requestBody/content/application~1json/schema/$ref",
                "'#/components/schemas/Person'");
    }

    @Test
    void eachValidatedOperationListsItsAnswer() throws Exception {
        assertAt(
                "/paths/~1person/post/responses/422/content/application~1problem+json/schema/$ref",
                "'#/components/schemas/ValidationProblem'");
        assertThat(List.of("plain", "result"))
                .allMatch(path ->
                        document.at("/paths/~1" + path + "/post/responses/422").isMissingNode());
        assertThat(schema("ValidationProblem")
                        .validate(client().post("/person", "{'age':1}").body(), InputFormat.JSON))
                .isEmpty();
        assertThat(schema("ValidationProblem").validate("{}", InputFormat.JSON)).isNotEmpty();
    }

    private Schema schema(String name) {
        return SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema("{\"$ref\":\"#/components/schemas/" + name + "\",\"components\":"
                        + document.get("components") + "}");
    }

    @Test
    void theDocumentNeverRefusesACleanPayloadThatIsAccepted() throws Exception {
        List<List<String>> choices = List.of(
                List.of("title", "'a'", "'\uD83D\uDE00\uD83D\uDE00\uD83D\uDE00'", "'a\\n'", "'x'"),
                List.of("unit_price", "0.05", "10", "0.3", "0"),
                List.of("limit", "5", "100"),
                List.of("stock", "0", "5"),
                List.of("tags", "[]", "['é','ab']", "['a','A']", "['a','a']"),
                List.of("sizes", "{}", "{'a':2}", "{'a':-4.0}", "{'ab':2}"),
                List.of("sort", "'NAME'"),
                List.of("contact", "'a@example.com'", "'é@中文.com'"),
                List.of("seller", "{'first_name':'Al'}", "{'first_name':'Al','age':18}", "{}"));
        Schema schema = schema("Listing");
        Random random = new Random(9);
        int accepted = 0;
        int refusedByBoth = 0;
        for (int i = 0; i < 400; i++) {
            String json = choices.stream()
                    .filter(choice -> random.nextInt(3) > 0)
                    .map(choice -> "'" + choice.get(0) + "':" + choice.get(1 + random.nextInt(choice.size() - 1)))
                    .collect(Collectors.joining(",", "{", "}"));
            List<?> complaints = schema.validate(json.replace('\'', '"'), InputFormat.JSON);
            if (client().post("/listings", json).status() == 200) {
                accepted++;
                assertThat(complaints).as(json).isEmpty();
            } else if (!complaints.isEmpty()) {
                refusedByBoth++;
            }
        }
        assertThat(List.of(accepted, refusedByBoth)).allMatch(count -> count > 40);
    }
}
