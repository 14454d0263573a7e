package dev.validr.spring;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.request;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.MatchResult;
import org.springframework.boot.autoconfigure.AutoConfigurations;
import org.springframework.boot.autoconfigure.context.MessageSourceAutoConfiguration;
import org.springframework.boot.http.converter.autoconfigure.HttpMessageConvertersAutoConfiguration;
import org.springframework.boot.jackson.autoconfigure.JacksonAutoConfiguration;
import org.springframework.boot.test.context.runner.WebApplicationContextRunner;
import org.springframework.boot.webmvc.autoconfigure.DispatcherServletAutoConfiguration;
import org.springframework.boot.webmvc.autoconfigure.WebMvcAutoConfiguration;
import org.springframework.http.HttpMethod;
import org.springframework.http.MediaType;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A Spring MVC application that holds one recipe's code, settings, texts and tables. */
final class RecipeApplication {
    interface Script {
        void run(RecipeApplication application) throws Exception;
    }

    /** The endpoint for a recipe that shows no controller. It is a file of its own, so it lends the recipe no import. */
    private static final String ENDPOINT = """
            package com.example;

            import org.springframework.web.bind.annotation.*;

            @RestController
            class Endpoint {
                @PostMapping("/")
                String take(@RequestBody %s payload) {
                    return payload.toString();
                }
            }
            """;

    private final MockMvc mvc;
    private final Database database;

    private RecipeApplication(MockMvc mvc, Database database) {
        this.mvc = mvc;
        this.database = database;
    }

    static void run(Markdown recipe, Path folder, Script script) throws Exception {
        String payload = recipe.find("(?m)^record (\\w+)").get(0).group(1);
        Map<String, String> sources = Map.of(
                "Recipe.java",
                "package com.example;\n" + String.join("", recipe.blocks("java")),
                "Endpoint.java",
                ENDPOINT.formatted(payload));
        try (URLClassLoader loader = Compilation.of(folder, sources).load();
                Database database = new Database()) {
            JdbcClient db = JdbcClient.create(database);
            recipe.blocks("sql").forEach(sql -> db.sql(sql).update());
            WebApplicationContextRunner runner = new WebApplicationContextRunner()
                    .withClassLoader(loader)
                    .withConfiguration(AutoConfigurations.of(
                            ValidrAutoConfiguration.class,
                            JacksonAutoConfiguration.class,
                            HttpMessageConvertersAutoConfiguration.class,
                            MessageSourceAutoConfiguration.class,
                            DispatcherServletAutoConfiguration.class,
                            WebMvcAutoConfiguration.class))
                    .withPropertyValues("validr.startup-check=fail")
                    .withBean(JdbcClient.class, () -> db)
                    .withUserConfiguration(loader.loadClass("com.example.Endpoint"));
            for (MatchResult bean : recipe.find("@(?:Configuration|RestController)\nclass (\\w+)")) {
                runner = runner.withUserConfiguration(loader.loadClass("com.example." + bean.group(1)));
            }
            for (MatchResult service : recipe.find("(?m)^interface (\\w+)")) {
                runner = withRegistry(runner, loader.loadClass("com.example." + service.group(1)));
            }
            withProperties(runner, recipe, folder)
                    .run(context -> script.run(new RecipeApplication(
                            MockMvcBuilders.webAppContextSetup(context).build(), database)));
        }
    }

    private static WebApplicationContextRunner withProperties(
            WebApplicationContextRunner runner, Markdown recipe, Path folder) throws IOException {
        WebApplicationContextRunner result = runner;
        for (MatchResult block : recipe.find("(?s)(`messages.properties`[^\n]*\n\n)?```properties\n(.*?)```")) {
            if (block.group(1) == null) {
                result = result.withPropertyValues(block.group(2).split("\n"));
            } else {
                // Spring Boot remembers by the name whether a bundle exists, and other tests have no "messages".
                Files.writeString(folder.resolve("recipe.properties"), block.group(2));
                result = result.withPropertyValues("spring.messages.basename=recipe");
            }
        }
        return result;
    }

    /** The service that the time-out recipe describes: it knows DE1, and never answers for DE3. */
    private static <T> WebApplicationContextRunner withRegistry(WebApplicationContextRunner runner, Class<T> type) {
        Object identity = new Object();
        T registry = type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, arguments) -> {
                    if (method.getDeclaringClass() == Object.class) {
                        return method.invoke(identity, arguments);
                    }
                    return arguments[0].equals("DE3")
                            ? new CompletableFuture<Boolean>()
                            : CompletableFuture.completedFuture(arguments[0].equals("DE1"));
                }));
        return runner.withBean(type, () -> registry);
    }

    /** Sends a body, or a method and a path with an optional body, and writes the result as the page does. */
    String send(String line) throws Exception {
        String[] parts = (line.matches("(GET|POST) .*") ? line : "POST / " + line).split(" ", 3);
        MockHttpServletResponse response = mvc.perform(request(HttpMethod.valueOf(parts[0]), parts[1])
                        .contentType(MediaType.APPLICATION_JSON)
                        .content(parts.length == 3 ? parts[2] : ""))
                .andReturn()
                .getResponse();
        String body = response.getContentAsString(StandardCharsets.UTF_8);
        if (response.getStatus() == 200) {
            return body;
        }
        List<String> errors = new ArrayList<>();
        for (JsonNode error : JsonMapper.shared().readTree(body).path("errors")) {
            errors.add("%s: %s (%s)"
                    .formatted(
                            error.get("field").asString(),
                            error.get("message").asString(),
                            error.get("code").asString()));
        }
        return (response.getStatus() + " " + String.join("\n      ", errors)).strip();
    }

    /** How many SQL statements have run so far. */
    int statements() {
        return database.uses.get();
    }

    private static final class Database extends SingleConnectionDataSource {
        private final AtomicInteger uses = new AtomicInteger();

        Database() {
            super("jdbc:h2:mem:", true);
        }

        @Override
        public Connection getConnection() throws SQLException {
            uses.incrementAndGet();
            return super.getConnection();
        }
    }
}
