package dev.validr.internal.engine;

import dev.validr.ValidationError;
import dev.validr.ValidationResult;
import dev.validr.internal.Access;
import dev.validr.internal.engine.errors.ErrorList;
import dev.validr.internal.engine.errors.PendingLookup;
import dev.validr.internal.engine.errors.Place;
import dev.validr.internal.engine.input.Input;
import dev.validr.internal.engine.walk.Walk;
import dev.validr.internal.message.ErrorData;
import dev.validr.spi.Binding;
import dev.validr.spi.BindingFailure;
import java.lang.reflect.Type;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One validation. All but its async rules run at once, and it can then take other validators' errors. */
public final class Run {
    private final Walk walk;
    private final @Nullable ErrorListener listener;
    private final boolean isLive;
    private final Place above;
    private final @Nullable Object value;

    public Run(Engine engine, Binding binding, Scope scope) {
        this(engine, Input.of(binding), scope);
    }

    public Run(Engine engine, Input input, Scope scope) {
        this.walk = engine.newWalk(input, scope);
        this.listener = engine.listener;
        this.isLive = scope.isLive();
        this.above = Place.above(input);
        List<BindingFailure> failures = input.failures();
        if (!failures.isEmpty()) {
            walk.errors().addOwn(failures);
        }
        this.value = walk.run(above, input.value());
        if (!failures.isEmpty()) {
            walk.errors().addUnclaimed(failures);
        }
    }

    /** Validates a value that was not read from a request. */
    Run(Engine engine, Scope scope, @Nullable Object payload) {
        this.walk = engine.newWalk(null, scope);
        this.listener = engine.listener;
        this.isLive = scope.isLive();
        this.above = Place.above(null);
        this.value = walk.run(above, payload);
    }

    /** The cleaned value, whether or not it is valid. Null if nothing was bound. */
    public @Nullable Object value() {
        return value;
    }

    /** Whether any object of the payload had lists. */
    public boolean metLists() {
        return walk.metLists();
    }

    /**
     * Adds another validator's error, whose path is in Java's names. The input's error filter is not asked about it.
     *
     * @return false if it was dropped, because it concerns a value that failed to bind or repeats an error
     */
    public boolean add(ValidationError other) {
        ErrorData fault = Access.TO.fault(other);
        ErrorList errors = walk.errors();
        Place place = above.root(value).follow(fault.path());
        boolean wanted = !errors.isFull()
                && !place.hasFailures()
                && !errors.contains(place, fault.phrase().code());
        if (wanted) {
            errors.add(place, fault.phrase());
        }
        return wanted;
    }

    /** The result so far. Only {@link #await} and {@link #later} can tell that the payload is valid. */
    public ValidationResult<Object> result() {
        return value != null && walk.foundNothing()
                ? new ValidationResult.Valid<>(value)
                : walk.errors().result(value);
    }

    /** Whether there are async rules, whose answers {@link #result} does not have yet. */
    public boolean hasQuestions() {
        return !walk.foundNothing() && walk.errors().hasQuestions();
    }

    /** Waits for the answers of the async rules, and returns the result. A failed stage throws its own exception. */
    public ValidationResult<Object> await() {
        walk.throwIfRuleFailed();
        if (!hasQuestions()) {
            return finish();
        }
        List<PendingLookup> questions = openQuestions();
        return resultWith(questions, AsyncLookups.await(questions, walk.errors().room(), walk.context()));
    }

    /** The same without waiting. Once the future is cancelled, no further rule starts. */
    @SuppressWarnings({"unchecked", "FutureReturnValueIgnored"
    }) // Cleaning keeps a value's type. The callback cannot fail.
    public <T> CompletableFuture<ValidationResult<T>> later() {
        walk.throwIfRuleFailed();
        List<PendingLookup> questions = openQuestions();
        CompletableFuture<BitSet> lookups =
                AsyncLookups.start(questions, walk.errors().room(), walk.context());
        CompletableFuture<ValidationResult<T>> result =
                lookups.thenApply(refused -> (ValidationResult<T>) resultWith(questions, refused));
        result.whenComplete((any, failure) -> lookups.cancel(false));
        return result;
    }

    private ValidationResult<Object> resultWith(List<PendingLookup> questions, BitSet refused) {
        refused.stream()
                .mapToObj(questions::get)
                .forEach(question -> walk.errors().add(question.place(), question.error()));
        return finish();
    }

    private List<PendingLookup> openQuestions() {
        List<PendingLookup> questions = walk.errors().openQuestions();
        List<PendingLookup> logOnly = isLive ? List.of() : walk.errors().openLogOnlyQuestions();
        return logOnly.isEmpty()
                ? questions
                : Stream.concat(questions.stream(), logOnly.stream().map(reporter()::passing))
                        .toList();
    }

    private ValidationResult<Object> finish() {
        ValidationResult<Object> result = result();
        if (walk.hasErrorList() && !isLive && (listener != null || walk.errors().hasLogOnly())) {
            reporter().report();
        }
        return result;
    }

    private ErrorReporter reporter() {
        Type type = walk.context().values().get(DeclaredType.class) instanceof DeclaredType declared
                ? declared.type()
                : value == null ? Object.class : value.getClass();
        return new ErrorReporter(listener, walk.errors(), type, value);
    }
}
