package dev.validr.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.core.io.ClassPathResource;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.util.MultiValueMap;
import org.springframework.web.client.RestClient;
import org.springframework.web.util.UriComponentsBuilder;
import tools.jackson.databind.JsonNode;

/** Reads the published OpenAPI document, and sends its examples as "Try it out" in Swagger UI does. */
class ApiExamplesTest extends RunningApp {
    private record Operation(HttpMethod method, String path, JsonNode node) {}

    private final RestClient http = RestClient.create();
    private final List<Operation> operations = new ArrayList<>();
    private JsonNode document;

    @BeforeEach
    void readTheDocument() {
        document = http.get().uri(url("/v3/api-docs")).retrieve().body(JsonNode.class);
        document.get("paths")
                .forEachEntry((path, methods) -> methods.forEachEntry((method, node) -> operations.add(
                        new Operation(HttpMethod.valueOf(method.toUpperCase(Locale.ROOT)), path, node))));
        assertThat(operations).isNotEmpty();
    }

    @Test
    void everyOperationAndParameterIsDescribed() {
        assertThat(document.at("/info/title").asString()).isEqualTo("validr sample API");
        assertThat(operations).allSatisfy(operation -> {
            assertThat(operation.node().propertyNames()).contains("summary", "description");
            assertThat(operation.node().path("parameters"))
                    .allSatisfy(
                            parameter -> assertThat(parameter.propertyNames()).contains("description", "example"));
        });
    }

    @Test
    void everyExampleSucceedsAndDoesSoAgainInTheOppositeOrder() {
        operations.forEach(this::sendEachExample);
        Collections.reverse(operations);
        operations.forEach(this::sendEachExample);
    }

    private void sendEachExample(Operation operation) {
        JsonNode content = operation.node().at("/requestBody/content");
        if (content.isEmpty()) {
            expectSuccess(operation, request(operation));
        }
        for (String type : content.propertyNames()) {
            List<?> bodies = type.equals(MediaType.MULTIPART_FORM_DATA_VALUE)
                    ? List.of(formWithTheLinkedFile(operation))
                    : content.get(type)
                            .path("examples")
                            .valueStream()
                            .map(example -> example.get("value"))
                            .toList();
            assertThat(bodies)
                    .as("examples of %s %s", operation.method(), operation.path())
                    .isNotEmpty();
            for (Object body : bodies) {
                expectSuccess(
                        operation,
                        request(operation).contentType(MediaType.valueOf(type)).body(body));
            }
        }
    }

    /** Swagger UI cannot fill in a file, so an upload's description links to one that the application serves. */
    private static Object formWithTheLinkedFile(Operation operation) {
        Matcher link = Pattern.compile("]\\((/[\\w.]+)\\)")
                .matcher(operation.node().get("description").asString());
        assertThat(link.find()).as("a link to a file for %s", operation.path()).isTrue();
        return MultiValueMap.fromSingleValue(Map.of("file", new ClassPathResource("static" + link.group(1))));
    }

    private RestClient.RequestBodySpec request(Operation operation) {
        UriComponentsBuilder uri = UriComponentsBuilder.fromUriString(url(operation.path()));
        Map<String, String> values = new HashMap<>();
        for (JsonNode parameter : operation.node().path("parameters")) {
            String name = parameter.get("name").asString();
            values.put(name, parameter.required("example").asString());
            if (parameter.get("in").asString().equals("query")) {
                uri.queryParam(name, "{" + name + "}");
            }
        }
        return http.method(operation.method()).uri(uri.build(values));
    }

    private static void expectSuccess(Operation operation, RestClient.RequestBodySpec request) {
        request.exchange((sent, answer) -> assertThat(answer.getStatusCode().value())
                .as("%s %s answered %s", operation.method(), sent.getURI(), answer.bodyTo(String.class))
                .isBetween(200, 299)
                .matches(status -> operation.node().get("responses").has(status.toString()), "a documented status"));
    }
}
