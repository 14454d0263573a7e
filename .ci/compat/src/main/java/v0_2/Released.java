package v0_2;

import dev.validr.Patch;
import dev.validr.ValidationContext;
import dev.validr.Validr;
import dev.validr.jackson.JsonValidator;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import org.springframework.boot.SpringApplication;
import org.springframework.context.ConfigurableApplicationContext;
import tools.jackson.databind.json.JsonMapper;

/** A program that uses what 0.2.0 added. Each line that it prints there, it must print on main. */
public final class Released {
    private static final List<String> BODIES = List.of(
            "{\"name\":\" Ada \"}",
            "{\"name\":\"Rex\",\"age\":9,\"parent\":{}}",
            "{\"name\":null,\"country\":\"x\",\"age\":\"x\"}",
            "{\"id\":1,\"age\":null}");

    private Released() {}

    public static void main(String[] args) throws Exception {
        Validr engine = Validr.builder()
                .maxValues(50)
                .lenientBinding(false)
                .compile(false)
                .build();
        engine.verify(Pet.class);
        ValidationContext creating = ValidationContext.of(Pet.Create.class).with(String.class, "any");
        JsonValidator json = JsonValidator.of(new JsonMapper(), engine);
        Pet stored = new Pet(1L, "Tom", "DE", 3, null);
        for (String body : BODIES) {
            Patch<Pet> patch = json.readPatch(body, Pet.class);
            System.out.println(body + " read " + json.withContext(creating).read(body, Pet.class));
            System.out.println(body + " patch " + patch.applyTo(stored) + " " + patch.has(Pet::age));
        }
        System.out.println(json.read("[" + "0,".repeat(60) + "0]", List.class));
        System.out.println(
                engine.validateAsync(stored, creating).toCompletableFuture().get());
        serve("servlet", Routes.OnMvc.class);
        serve("reactive", Routes.OnWebFlux.class);
    }

    private static void serve(String stack, Class<?> own) throws Exception {
        String[] settings = {
            "--spring.main.web-application-type=" + stack,
            "--validr.errors.include-spring=true",
            "--validr.startup-check=fail",
            "--server.address=127.0.0.1",
            "--server.port=0",
            "--logging.level.root=off",
            "--spring.main.banner-mode=off"
        };
        try (ConfigurableApplicationContext app =
                SpringApplication.run(new Class<?>[] {Routes.OnBoth.class, own}, settings)) {
            String base = "http://127.0.0.1:" + app.getEnvironment().getProperty("local.server.port");
            for (String body : BODIES) {
                for (String path : List.of("/pets", "/patch", "/errors", "/functional", "/own", "/form?age=x")) {
                    System.out.println(stack + path + body + post(base + path, body, "Accept-Language", "en"));
                }
                System.out.println(stack + " live " + body + post(base + "/pets", body, "Precognition", "true"));
            }
            System.out.println(stack + " not live" + post(base + "/errors", "{}", "Precognition", "true"));
        }
    }

    private static String post(String address, String body, String header, String value) throws Exception {
        HttpRequest request = HttpRequest.newBuilder(URI.create(address))
                .headers("Content-Type", "application/json", header, value)
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        HttpResponse<String> answer = HttpClient.newHttpClient().send(request, HttpResponse.BodyHandlers.ofString());
        return " " + answer.statusCode() + " " + answer.body();
    }
}
