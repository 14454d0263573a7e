package dev.validr.spring.internal.openapi;

import dev.validr.spring.internal.answer.Settings;
import io.swagger.v3.core.util.Json;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.springframework.http.MediaType;

/** The answer to an invalid request, as OpenAPI describes it. */
final class OpenApiAnswer {
    private final String status;
    private final boolean problem;
    private final String name;
    /** False where the application makes the answer, whose status and shape are then unknown. */
    private final boolean standard;

    /** False where clients get the answers that they got before the application had validr. */
    private final boolean published;

    OpenApiAnswer(Settings answers, boolean standard) {
        this.status = Integer.toString(answers.status());
        this.problem = !answers.byField();
        this.name = problem ? "ValidationProblem" : "ValidationErrorsByField";
        this.standard = standard && !answers.throwsSpring();
        this.published = !answers.throwsSpring();
    }

    void addTo(Operation operation) {
        if (!published) {
            return;
        }
        ApiResponse response = new ApiResponse().description("The request is invalid.");
        if (standard) {
            response.content(new Content()
                    .addMediaType(
                            problem ? MediaType.APPLICATION_PROBLEM_JSON_VALUE : MediaType.APPLICATION_JSON_VALUE,
                            new io.swagger.v3.oas.models.media.MediaType().schema(new Schema<>().$ref(name))));
        }
        operation.setResponses(Objects.requireNonNullElseGet(operation.getResponses(), ApiResponses::new));
        if (standard || operation.getResponses().keySet().stream().noneMatch(code -> code.startsWith("4"))) {
            operation.getResponses().putIfAbsent(standard ? status : "4XX", response);
        }
    }

    void addSchemaTo(OpenAPI document) {
        boolean used = standard
                && document.getPaths() != null
                && document.getPaths().values().stream()
                        .flatMap(path -> path.readOperations().stream())
                        .anyMatch(operation -> operation.getResponses() != null
                                && operation.getResponses().containsKey(status));
        if (used) {
            try (InputStream json = OpenApiAnswer.class.getResourceAsStream(name + ".json")) {
                document.schema(
                        name,
                        (document.getSpecVersion() == SpecVersion.V31 ? Json31.mapper() : Json.mapper())
                                .readValue(json, Schema.class));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
