package dev.validr.internal.engine;

import dev.validr.ValidationError;
import dev.validr.ValidationResult;
import dev.validr.internal.Access;
import dev.validr.internal.engine.input.Input;
import dev.validr.internal.message.Phrase;
import dev.validr.spi.Binding;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;

/** One validation. All but its async rules run at once, and it can then take other validators' errors. */
public final class Run {
    private final ErrorList errors;
    private final @Nullable Damage damage;
    private final @Nullable Object value;

    public Run(Engine engine, Input input, Scope scope) {
        this(engine, input.toBinding(), scope);
    }

    public Run(Engine engine, Binding binding, Scope scope) {
        Failures failures = binding.failures().isEmpty() ? Failures.NONE : new Failures(binding.failures());
        Origin origin = binding.names() instanceof Document document ? document.origin() : null;
        this.errors = new ErrorList(
                engine.limits().errors(),
                engine.wording(binding.names()),
                binding.value() == null
                        ? Scope.of(scope.context())
                        : scope); // Without an object, no field can be called valid.
        Object earlier = scope.earlier();
        if (earlier != null && origin != null) {
            errors.old = new OldFaults(engine, earlier, scope.context(), origin);
        }
        this.damage = Damage.of(failures.own(), errors);
        errors.addAll(failures.own());
        this.value = engine.run(Place.root(binding.value(), damage, origin), errors, failures);
        failures.addUnclaimedTo(errors);
    }

    Run(ErrorList errors, @Nullable Object value) {
        this.errors = errors;
        this.damage = null;
        this.value = value;
    }

    /** The cleaned value, whether or not it is valid; null if nothing was bound. */
    public @Nullable Object value() {
        return value;
    }

    /** Whether any object of the payload had lists. */
    public boolean metLists() {
        return errors.metLists;
    }

    /** Adds another validator's error, unless it stands on a damaged value or is here already; tells if it did. */
    public boolean add(ValidationError other) {
        return errors.addOther(Access.TO.fault(other), damage);
    }

    /** The result so far. */
    public ValidationResult<Object> result() {
        return errors.result(value);
    }

    /** Whether there are async rules, so that {@link #result} is not the last word. */
    public boolean hasQuestions() {
        return !errors.questions.isEmpty();
    }

    /** The result with the answers of the async rules, for which it waits. A failed stage throws its own exception. */
    public ValidationResult<Object> await() {
        CompletableFuture<ValidationResult<Object>> result = hasQuestions() ? later() : null;
        try {
            return result == null ? result() : result.get();
        } catch (InterruptedException e) {
            Objects.requireNonNull(result).cancel(false);
            Thread.currentThread().interrupt();
            throw new CompletionException(e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException own ? own : new CompletionException(e.getCause());
        }
    }

    /** The same without waiting. Once it is cancelled, no further rule starts. */
    @SuppressWarnings({"unchecked", "FutureReturnValueIgnored"
    }) // Cleaning keeps a value's type. The callback cannot fail.
    public <T> CompletableFuture<ValidationResult<T>> later() {
        List<Question> questions = errors.openQuestions();
        Inquiry inquiry = new Inquiry(questions, errors.room());
        CompletableFuture<ValidationResult<T>> result = inquiry.refused.thenApply(noes -> {
            noes.stream()
                    .mapToObj(questions::get)
                    .forEach(no -> errors.add(errors.asSent(no.place().path()), Phrase.of(no.code(), Map.of())));
            return (ValidationResult<T>) result();
        });
        result.whenComplete((any, failure) -> inquiry.refused.cancel(false));
        inquiry.proceed();
        return result;
    }
}
