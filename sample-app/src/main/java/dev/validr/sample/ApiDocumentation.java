package dev.validr.sample;

import com.fasterxml.jackson.core.JsonProcessingException;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem.HttpMethod;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.tags.Tag;
import java.util.List;
import java.util.Objects;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/**
 * Adds the title, summaries and examples to the OpenAPI document, so that payloads and controllers need no
 * documentation annotations. The constraints in the schemas are not written here: validr derives them from the rules.
 *
 * <p>Each example must succeed in any order, and when it is sent again. {@code ApiExamplesTest} sends them all.
 */
@Component
class ApiDocumentation implements OpenApiCustomizer {
    @Override
    public void customise(OpenAPI api) {
        api.info(new Info().title("validr sample API").version("1").description("""
                Every example is valid, but many are untidy: send one and compare it with the cleaned values in the \
                answer. Then make a few values wrong, and one answer names them all.

                validr derives the constraints in the schemas from the rules of the Java classes. \
                The [sign-up form](/) shows one such class."""));
        describeSignUps(new Section(api, "Sign-ups", "Cleaning and checking a flat JSON body"));
        describeShop(new Section(api, "Shop", "Nested objects, lists, subtypes and query parameters"));
        describePets(new Section(api, "Pets", "A JPA entity: scenarios, PATCH, a database lookup and an upload"));
    }

    private static void describeSignUps(Section signUps) {
        signUps.route(HttpMethod.POST, "/signups", "Sign up")
                .description("Returns the cleaned values and stores nothing. Try `\"age\": 18.5`.")
                .example("Untidy but valid", """
                        {"name": "  ada   lovelace ", "email": " Ada@Example.com", "phone": "+44 20 7946 0958",
                         "website": "https://example.com", "age": 36,
                         "password": "correct horse", "password_confirm": "correct horse", "terms": true}""");
    }

    private static void describeShop(Section shop) {
        shop.route(HttpMethod.POST, "/orders", "Place an order")
                .description("Returns a receipt and stores nothing. Try the same `sku` twice, or `TEA-999`.")
                .example("Paid by card", """
                        {"address": {"street": " 1  Main Street", "postal_code": "sw1a 1aa", "country": "gb",
                                     "contact": "ada@example.com"},
                         "lines": [{"sku": "TEA-001", "quantity": 2}, {"sku": "POT-001"}],
                         "payment": {"type": "card", "number": "4111 1111 1111 1111", "expires": "2099-12"},
                         "tags": ["Gift", "gift ", ""]}""")
                .example("Paid by bank transfer", """
                        {"address": {"street": "Hauptstraße 5", "postal_code": "10827", "country": "de"},
                         "lines": [{"sku": "TEA-002", "quantity": 3}],
                         "payment": {"type": "transfer", "iban": "DE89 3704 0044 0532 0130 00"}}""");
        shop.route(HttpMethod.GET, "/products", "Search the products")
                .description("Query parameters are cleaned and checked like a body. Try a `minPrice` above `maxPrice`.")
                .parameter("q", "Part of the product's name, in any letter case", "Tea")
                .parameter("minPrice", "The lowest price", 1)
                .parameter("maxPrice", "The highest price, not below `minPrice`", 10)
                .parameter("limit", "The most products to return; 10 if left out", 5);
        shop.route(HttpMethod.GET, "/products/{sku}", "Get a product")
                .description("The type `Sku` checks its value in its constructor. Try `tea`.")
                .parameter("sku", "Three capital letters, a hyphen and three digits", "TEA-001");
    }

    private static void describePets(Section pets) {
        String id = "The pet's id. Pet 1 exists from the start.";
        pets.route(HttpMethod.POST, "/pets", "Add a pet")
                .description("`born` is required only here. A `chip` must be unique, so the example has none"
                        + " and can be sent again.")
                .example("A new pet", """
                        {"name": " luna ", "born": "2022-03-01"}""");
        pets.route(HttpMethod.GET, "/pets/{id}", "Get a pet")
                .description("Shows what is stored. A refused request changes nothing.")
                .parameter("id", id, 1);
        pets.route(HttpMethod.PUT, "/pets/{id}", "Replace a pet")
                .description("A pet may keep its own `chip`. Send this, then try to add a pet with the same one.")
                .parameter("id", id, 1)
                .example("With a chip", """
                        {"name": "rex", "chip": "276098100123456", "born": "2020-05-17"}""");
        pets.route(HttpMethod.PATCH, "/pets/{id}", "Change a pet's name or chip")
                .description("A field that is left out keeps its value, and null clears it. Try to change `born`.")
                .parameter("id", id, 1)
                .example("Rename", """
                        {"name": " king kong"}""")
                .example("Remove the chip", """
                        {"chip": null}""");
        pets.route(HttpMethod.POST, "/pets/{id}/photo", "Upload a pet's photo")
                .description("Takes an image of up to 500,000 bytes and 4000 by 4000 pixels. Swagger UI cannot fill in"
                        + " a file, so save [this example](/paw.png) and choose it. Try a text file renamed to `.png`.")
                .parameter("id", id, 1);
    }

    /** A group of operations under one heading in Swagger UI. */
    private static final class Section {
        private final OpenAPI api;
        private final String name;

        Section(OpenAPI api, String name, String description) {
            this.api = api.addTagsItem(new Tag().name(name).description(description));
            this.name = name;
        }

        Route route(HttpMethod method, String path, String summary) {
            Operation operation = Objects.requireNonNull(api.getPaths().get(path), path)
                    .readOperationsMap()
                    .get(method);
            return new Route(Objects.requireNonNull(operation, method + " " + path)
                    .tags(List.of(name))
                    .summary(summary));
        }
    }

    private record Route(Operation operation) {
        Route description(String text) {
            operation.description(text);
            return this;
        }

        Route parameter(String name, String description, Object example) {
            operation.getParameters().stream()
                    .filter(parameter -> parameter.getName().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("There is no parameter " + name))
                    .description(description)
                    .example(example);
            return this;
        }

        Route example(String name, String json) {
            try {
                Example example = new Example().value(Json.mapper().readTree(json));
                operation.getRequestBody().getContent().values().forEach(body -> body.addExamples(name, example));
                return this;
            } catch (JsonProcessingException e) {
                throw new IllegalArgumentException("The example '" + name + "' is not JSON", e);
            }
        }
    }
}
