package dev.validr;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Thrown when a payload or a value is invalid. In Spring, it produces the same error response as any other invalid
 * request.
 */
public final class ValidationException extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int SHOWN = 10;

    private final transient @Nullable List<ValidationError> errors;
    private @Nullable String summary;

    /** Creates an exception with the given errors, of which there must be at least one. */
    public ValidationException(List<ValidationError> errors) {
        this.errors = new ValidationResult.Invalid<>(errors).errors();
    }

    /** Creates an exception with the given errors, of which there must be at least one. */
    public ValidationException(ValidationError... errors) {
        this(List.of(errors));
    }

    /** An exception without a stack trace, for a refusal that goes straight to the client. */
    ValidationException(ValidationResult.Invalid<?> result) {
        super(null, null, true, false);
        this.errors = result.errors();
    }

    /** Returns the errors. The list is empty after Java deserialization, which keeps only the message. */
    public List<ValidationError> errors() {
        return errors == null ? List.of() : errors;
    }

    /** Returns the first ten errors in English, on one line. */
    @Override
    public String getMessage() {
        if (summary == null) {
            int hidden = errors().size() - SHOWN;
            summary = errors().stream()
                    .limit(SHOWN)
                    .map(ValidationError::toString)
                    .collect(Collectors.joining("; ", "", hidden > 0 ? "; and " + hidden + " more" : ""));
        }
        return summary;
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
        summary = getMessage();
        out.defaultWriteObject();
    }
}
