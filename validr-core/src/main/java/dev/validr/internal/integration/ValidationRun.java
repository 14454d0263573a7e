package dev.validr.internal.integration;

import dev.validr.ValidationError;
import dev.validr.ValidationResult;
import dev.validr.internal.engine.Run;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** The validation of a whole payload. All rules have run, but for the async ones. */
public final class ValidationRun {
    private final Run run;

    ValidationRun(Run run) {
        this.run = run;
    }

    /** The cleaned value, whether or not it is valid. Null if nothing was bound. */
    public @Nullable Object value() {
        return run.value();
    }

    /** Whether any object of the payload had rules or modifiers. */
    public boolean metRules() {
        return run.metLists();
    }

    /** Adds another validator's error and returns true, unless it is a repeat or its value failed to bind. */
    public boolean add(ValidationError other) {
        return run.add(other);
    }

    /** How many errors there are so far. */
    public int errorCount() {
        return run.result().errors().size();
    }

    public boolean hasAsyncRules() {
        return run.hasQuestions();
    }

    /** The result. It waits for the async rules, which all start on this thread. */
    public ValidationResult<Object> await() {
        return run.await();
    }

    /** The result without waiting. Once it is cancelled, no further async rule starts. */
    public CompletableFuture<ValidationResult<Object>> later() {
        return run.later();
    }
}
