package dev.validr.spring.internal.validation;

import dev.validr.spring.LiveValidation;
import dev.validr.spring.internal.parameter.HandlerParameters;
import dev.validr.spring.internal.parameter.ParameterCoverage;
import dev.validr.spring.internal.parameter.WebRequestInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.method.HandlerMethod;

/** The protocol of live validation, as the npm package laravel-precognition speaks it. */
public final class Precognition {
    public static final String HEADER = "Precognition";

    private Precognition() {}

    public static boolean isAsked(WebRequestInfo request) {
        List<String> values = request.headers(HEADER);
        return !values.isEmpty() && values.stream().anyMatch("true"::equalsIgnoreCase);
    }

    /** For a route that validates a payload and cannot answer a live request. */
    public static void refuseIfAsked(WebRequestInfo request) {
        if (isAsked(request)) {
            throw LiveAnswer.notLive();
        }
    }

    public static boolean isMarked(HandlerMethod handler) {
        return handler.hasMethodAnnotation(LiveValidation.class);
    }

    /** Whether a live request is refused before anything runs, since the route has payloads but cannot answer it. */
    public static boolean refusesAtOnce(HandlerMethod handler, HandlerParameters parameters) {
        return isMarked(handler) ? mistake(handler, parameters) != null : parameters.validatesPayload(handler);
    }

    /** What is wrong with {@code @LiveValidation} on a handler that has it, if anything. */
    public static @Nullable String mistake(HandlerMethod handler, HandlerParameters parameters) {
        List<ParameterCoverage.Plan> plans = parameters
                .plans(List.of(handler.getMethodParameters()))
                .filter(plan -> plan.isValidated() || plan.isAbstractBody())
                .toList();
        String reason = plans.isEmpty()
                ? "it has no validated parameter"
                : plans.stream().anyMatch(plan -> plan.payload().isPatch())
                        ? "only the handler knows which value its Patch applies to"
                        : null;
        return reason == null
                ? null
                : handler + " does not support live validation, because " + reason + ": remove @LiveValidation";
    }
}
