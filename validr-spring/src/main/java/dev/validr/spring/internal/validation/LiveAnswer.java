package dev.validr.spring.internal.validation;

import dev.validr.ValidationError;
import dev.validr.spring.internal.answer.ErrorResponses;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** Ends a live request in place of its handler. */
public final class LiveAnswer extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Null where the route takes no live requests. */
    private final transient @Nullable List<ValidationError> errors;

    private LiveAnswer(@Nullable List<ValidationError> errors) {
        super("The live validation request is complete, so the handler is skipped", null, false, false);
        this.errors = errors;
    }

    /** The verdict on a payload, which is valid if there are no errors. */
    public static LiveAnswer of(List<ValidationError> errors) {
        return new LiveAnswer(errors);
    }

    public static LiveAnswer notLive() {
        return new LiveAnswer(null);
    }

    /** The caller adds the headers that every answer to a live request has. */
    public ResponseEntity<?> response(ErrorResponses responses, Locale locale, String path) {
        if (errors == null) {
            return responses.of(List.of(responses.engine().error(List.of(), "not_live", Map.of())), 400, locale, path);
        } else if (errors.isEmpty()) {
            return ResponseEntity.noContent()
                    .header("Precognition-Success", "true")
                    .build();
        }
        Map<String, Set<String>> messages = new LinkedHashMap<>();
        errors.forEach(error -> messages.computeIfAbsent(key(error), key -> new LinkedHashSet<>())
                .add(responses.message(error, locale)));
        Map<String, Object> body = new LinkedHashMap<>();
        body.put("message", responses.summary(errors, locale));
        body.put("errors", messages);
        return ResponseEntity.status(422)
                .contentType(MediaType.APPLICATION_JSON)
                .body(body);
    }

    private static String key(ValidationError error) {
        return Arrays.stream(error.pointer().split("/", -1))
                .skip(1)
                .map(token -> token.replace("~1", "/").replace("~0", "~"))
                .collect(Collectors.joining("."));
    }
}
