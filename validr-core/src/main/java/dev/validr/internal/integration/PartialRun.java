package dev.validr.internal.integration;

import dev.validr.ValidationError;
import dev.validr.ValidationResult;
import dev.validr.internal.engine.Run;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/** The validation of some fields of a payload. It never returns the payload, so that no handler can be given it. */
public final class PartialRun {
    private final Run run;

    PartialRun(Run run) {
        this.run = run;
    }

    /** Shows the cleaned value, if there is one, to another validator, along with where to add its errors. */
    public void alsoCheck(BiConsumer<Object, Predicate<ValidationError>> validator) {
        Object value = run.value();
        if (value != null) {
            validator.accept(value, run::add);
        }
    }

    /** The errors. It waits for the async rules, which all start on this thread. */
    public List<ValidationError> await() {
        return run.await().errors();
    }

    /** The errors without waiting. Once they are cancelled, no further async rule starts. */
    @SuppressWarnings("FutureReturnValueIgnored") // The callback cannot fail.
    public CompletableFuture<List<ValidationError>> later() {
        CompletableFuture<ValidationResult<Object>> result = run.later();
        CompletableFuture<List<ValidationError>> errors = result.thenApply(ValidationResult::errors);
        errors.whenComplete((any, failure) -> result.cancel(false));
        return errors;
    }
}
