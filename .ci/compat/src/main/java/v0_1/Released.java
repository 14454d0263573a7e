package v0_1;

import dev.validr.Checks;
import dev.validr.Rules;
import dev.validr.ValidationResult;
import dev.validr.Validator;
import dev.validr.Validr;
import dev.validr.schema.RuleSchemas;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A program written against 0.1.0. Each line that it prints there, it must print on main. */
@EnableAutoConfiguration
@RestController
public class Released {
    private static final List<String> BODIES = List.of(
            "{\"name\":\" ada \",\"sku\":\"abc\",\"tags\":[\"A\"]}",
            "{\"name\":\"a1234567\",\"email\":\"x\",\"count\":10,\"tags\":[\"a\",\"A\"]}",
            "{\"count\":\"x\",\"sku\":\"a\"}",
            "{}",
            "{",
            "[" + " ".repeat(2000) + "]");

    @PostMapping("/orders")
    Order create(@RequestBody Order order) {
        return order;
    }

    public static void main(String[] args) throws Exception {
        Validr engine = Validr.builder()
                .register(Validator.of(Order.class).rules(Rules.field(Order::count, Checks.odd())))
                .build();
        var jackson3 = dev.validr.jackson.JsonValidator.of(new JsonMapper(), engine);
        var jackson2 = dev.validr.jackson2.JsonValidator.of(new com.fasterxml.jackson.databind.ObjectMapper(), engine);
        for (int i = 0; i < BODIES.size(); i++) {
            print("Jackson 3, body " + i, jackson3.read(BODIES.get(i), Order.class));
            print("Jackson 2, body " + i, jackson2.read(BODIES.get(i), Order.class));
        }
        print("plain", new Order(" a", null, "b", null, null, null).validate());
        System.out.println(RuleSchemas.of(engine).fields(Order.class, path -> path));
        serve("--validr.errors.format=problem");
        serve("--validr.errors.format=by-field");
    }

    private static void print(String label, ValidationResult<Order> result) {
        System.out.println(label + " " + (result.isValid() ? result.orThrow() : "invalid"));
        result.errors()
                .forEach(error -> System.out.printf(
                        "%s %s %s %s %s%n",
                        label,
                        error,
                        error.pointer(),
                        error.params(),
                        !error.message(Locale.GERMAN).isEmpty()));
    }

    private static void serve(String format) throws Exception {
        try (ConfigurableApplicationContext app = SpringApplication.run(
                Released.class,
                format,
                "--validr.max-body-size=1KB",
                "--server.address=127.0.0.1",
                "--server.port=0",
                "--logging.level.root=off",
                "--spring.main.banner-mode=off")) {
            URI orders =
                    URI.create("http://127.0.0.1:" + app.getEnvironment().getProperty("local.server.port") + "/orders");
            for (int i = 0; i < BODIES.size(); i++) {
                HttpResponse<String> answer = HttpClient.newHttpClient()
                        .send(
                                HttpRequest.newBuilder(orders)
                                        .header("Content-Type", "application/json")
                                        .POST(HttpRequest.BodyPublishers.ofString(BODIES.get(i)))
                                        .build(),
                                HttpResponse.BodyHandlers.ofString());
                printFields(
                        format + " " + i + " " + answer.statusCode() + " ", new JsonMapper().readTree(answer.body()));
            }
        }
    }

    private static void printFields(String path, JsonNode node) {
        if (node.isObject()) {
            node.properties().forEach(field -> printFields(path + "/" + field.getKey(), field.getValue()));
        } else if (node.isArray()) {
            node.forEach(element -> printFields(path + "/*", element));
        } else {
            System.out.println(path + " = " + node);
        }
    }
}
