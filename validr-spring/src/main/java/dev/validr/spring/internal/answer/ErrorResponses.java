package dev.validr.spring.internal.answer;

import dev.validr.ValidationError;
import dev.validr.internal.integration.CoreEngine;
import dev.validr.spi.Binding;
import dev.validr.spi.FieldNames;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/**
 * The answer to an invalid request, in one of the two shipped formats.
 *
 * @param status that for a payload with errors
 * @param throwsSpring whether Spring's exceptions are thrown instead, wherever Spring has one for the case
 * @param includesSpring whether Spring's own refusals of input get it too
 * @param fullMessages whether each message has its field's label
 */
public record ErrorResponses(
        CoreEngine engine,
        int status,
        boolean byField,
        boolean throwsSpring,
        boolean includesSpring,
        boolean fullMessages) {
    /** The status for a body that could not be bound at all; 0 for that of any payload with errors. */
    public static int statusOf(Binding binding) {
        String code = binding.failures().isEmpty()
                ? "malformed"
                : binding.failures().get(0).code();
        return binding.value() != null
                ? 0
                : code.equals("malformed") ? 400 : code.equals("too_large") || code.equals("too_many_values") ? 413 : 0;
    }

    /**
     * Whether Spring's own reader has an exception for a body that says more than field errors do: the body is no JSON,
     * or a constructor or a deserializer has thrown, for whose exception the application may have a handler.
     */
    public static boolean isForSpringsReader(Binding binding) {
        return statusOf(binding) == 400
                || binding.failures().stream()
                        .anyMatch(failure -> failure.code().equals("invalid") && failure.cause() == null);
    }

    /**
     * Whether a browser has navigated here, by a link or a form, so that a page is due. Java's own HTTP client also
     * lists HTML first, but not XHTML.
     */
    public static boolean wantsPage(@Nullable String accept, @Nullable String contentType) {
        String accepted = Objects.toString(accept, "").toLowerCase(Locale.ROOT);
        return accepted.contains("text/html")
                && !accepted.contains("json")
                && (!accepted.contains("*/*") || accepted.contains("xhtml"))
                && !Objects.toString(contentType, "").contains("json");
    }

    /** The errors in a client's language, and with its names unless a binding has named them already. */
    public List<ValidationError> forClient(List<ValidationError> errors, FieldNames names, Locale locale) {
        return engine.forClient(errors, names, locale, fullMessages);
    }

    /** The text that a client or a page is shown. */
    public String message(ValidationError error, Locale locale) {
        return fullMessages ? error.fullMessage(locale) : error.message(locale);
    }

    public ResponseEntity<?> of(List<ValidationError> errors, int status, Locale locale, String path) {
        if (byField) {
            return ResponseEntity.status(status)
                    .contentType(MediaType.APPLICATION_JSON)
                    .body(ByFieldFormat.body(errors));
        }
        // Maps, because the application's naming strategy would rename the properties of a class.
        Map<String, Object> problem = new LinkedHashMap<>();
        problem.put("title", title(status));
        problem.put("status", status);
        problem.put("detail", summary(errors, locale));
        problem.put("instance", path);
        problem.put("errors", errors.stream().map(error -> entry(error, locale)).toList());
        return ResponseEntity.status(status)
                .contentType(MediaType.APPLICATION_PROBLEM_JSON)
                .body(problem);
    }

    public String summary(List<ValidationError> errors, Locale locale) {
        return engine.error(List.of(), "request", Map.of("count", errors.size()))
                .message(locale);
    }

    /** By RFC 9110; Spring 6 has the older phrases. */
    private static String title(int status) {
        HttpStatus known = HttpStatus.resolve(status);
        return switch (status) {
            case 413 -> "Content Too Large";
            case 422 -> "Unprocessable Content";
            default -> known == null ? "Invalid Request" : known.getReasonPhrase();
        };
    }

    public Map<String, Object> entry(ValidationError error, Locale locale) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put("field", error.field());
        entry.put("pointer", error.pointer());
        entry.put("code", error.code());
        entry.put("message", message(error, locale));
        entry.put("params", error.params());
        return entry;
    }
}
