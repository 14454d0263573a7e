package dev.validr.spring.internal.validation;

import dev.validr.ValidationError;
import dev.validr.internal.integration.CoreEngine;
import dev.validr.internal.integration.PartialRun;
import dev.validr.spring.internal.parameter.BoundPayload;
import dev.validr.spring.internal.parameter.ParameterRequest;
import dev.validr.spring.internal.parameter.WebRequestInfo;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * Validates the fields that a live request names. This is the only code that reads those names, and it returns nothing
 * but errors, so a payload whose rules were left out cannot reach a handler.
 */
public final class LiveValidator {
    private static final String ONLY = "Precognition-Validate-Only";

    private final CoreEngine engine;
    private final BinderValidators others;

    public LiveValidator(CoreEngine engine, BinderValidators others) {
        this.engine = engine;
        this.others = others;
    }

    /** The errors of a payload. It waits for the async rules. */
    public List<ValidationError> errors(BoundPayload bound, ParameterRequest request) {
        PartialRun run = start(bound, request, paths(request.info()));
        return run == null ? List.of() : run.await();
    }

    /**
     * The same without waiting.
     *
     * @param index the payload's position in a stream, or -1
     */
    public CompletableFuture<List<ValidationError>> errorsLater(
            BoundPayload bound, ParameterRequest request, long index) {
        List<List<String>> paths = paths(request.info());
        PartialRun run = start(bound, request, paths == null || index < 0 ? paths : inElement(paths, index));
        return run == null ? CompletableFuture.completedFuture(List.of()) : run.later();
    }

    private @Nullable PartialRun start(
            BoundPayload bound, ParameterRequest request, @Nullable List<List<String>> paths) {
        if (bound.needsNoValidation(request.payload())) {
            return null;
        }
        PartialRun run = engine.validateOnly(bound.binding(), request.context(), paths);
        if (bound.hints() != null) {
            run.alsoCheck((value, errors) -> others.run(value, errors, bound, request));
        }
        return run;
    }

    /** The paths that count; null for all. */
    private static @Nullable List<List<String>> paths(WebRequestInfo request) {
        List<List<String>> paths = request.headers(ONLY).stream()
                .filter(name -> !name.isBlank())
                .map(name -> List.of(StringUtils.tokenizeToStringArray(name, ".[]")))
                .distinct()
                .toList();
        return paths.isEmpty() ? null : paths;
    }

    /** The errors of a stream have the element's index in their paths, so a client may name a field with or without it. */
    private static List<List<String>> inElement(List<List<String>> paths, long index) {
        Set<String> element = Set.of("*", Long.toString(index));
        return paths.stream()
                .map(path -> !path.isEmpty() && element.contains(path.get(0)) ? path.subList(1, path.size()) : path)
                .toList();
    }
}
