package dev.validr.spring.internal.validation;

import dev.validr.ValidationError;
import dev.validr.internal.message.Phrase;
import dev.validr.spring.LiveValidation;
import dev.validr.spring.RequestInfo;
import dev.validr.spring.internal.answer.ErrorResponses;
import dev.validr.spring.internal.parameter.HandlerParameters;
import dev.validr.spring.internal.parameter.ParameterCoverage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.util.StringUtils;
import org.springframework.web.method.HandlerMethod;

/** The protocol of live validation, as the npm package laravel-precognition speaks it. */
public final class Precognition {
    public static final String HEADER = "Precognition";
    private static final String ONLY = "Precognition-Validate-Only";

    /** Ends a live request in place of its handler. */
    public static final class Answered extends RuntimeException {
        private static final long serialVersionUID = 1L;

        /** Null where the handler takes no live requests. */
        private final transient @Nullable List<ValidationError> errors;

        public Answered(@Nullable List<ValidationError> errors) {
            super("A live validation has been answered", null, false, false);
            this.errors = errors;
        }

        /** The transport adds the headers that every answer to a live request has. */
        public ResponseEntity<?> answer(ErrorResponses answers, Locale locale, String path) {
            if (errors == null) {
                ValidationError refusal = answers.engine().error(List.of(), Phrase.of("not_live", Map.of()));
                return answers.of(List.of(refusal), 400, locale, path);
            } else if (errors.isEmpty()) {
                return ResponseEntity.noContent()
                        .header("Precognition-Success", "true")
                        .build();
            }
            Map<String, List<String>> messages = new LinkedHashMap<>();
            errors.forEach(error -> messages.computeIfAbsent(key(error), key -> new ArrayList<>())
                    .add(error.message(locale)));
            Map<String, Object> body = new LinkedHashMap<>();
            body.put("message", answers.summary(errors, locale));
            body.put("errors", messages);
            return ResponseEntity.status(422)
                    .contentType(MediaType.APPLICATION_JSON)
                    .body(body);
        }
    }

    private Precognition() {}

    public static boolean isAsked(RequestInfo request) {
        return request.header(HEADER).filter("true"::equalsIgnoreCase).isPresent();
    }

    /** The paths that count; null for all. */
    static @Nullable List<List<String>> only(RequestInfo request) {
        return request.header(ONLY)
                .map(names -> Arrays.stream(StringUtils.tokenizeToStringArray(names, ","))
                        .map(name -> List.of(StringUtils.tokenizeToStringArray(name, ".[]")))
                        .toList())
                .filter(paths -> !paths.isEmpty())
                .orElse(null);
    }

    public static boolean isMarked(HandlerMethod handler) {
        return handler.hasMethodAnnotation(LiveValidation.class);
    }

    /** What is wrong with the mark on a handler, if anything. */
    public static @Nullable String misuse(HandlerMethod handler, HandlerParameters handlers) {
        List<ParameterCoverage.Plan> plans = handlers.validated(handler);
        String fault = plans.isEmpty()
                ? "it has no validated parameter"
                : plans.stream().anyMatch(plan -> plan.payload().isPatch())
                        ? "only the handler knows what its Patch applies to"
                        : null;
        return fault == null || !isMarked(handler)
                ? null
                : handler + " cannot validate live, since " + fault + ": remove @LiveValidation";
    }

    private static String key(ValidationError error) {
        return Arrays.stream(error.pointer().split("/", -1))
                .skip(1)
                .map(token -> token.replace("~1", "/").replace("~0", "~"))
                .collect(Collectors.joining("."));
    }
}
