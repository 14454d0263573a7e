package dev.validr.spring.internal.entry;

import dev.validr.ValidationError;
import dev.validr.ValidationException;
import dev.validr.ValidationResult;
import dev.validr.internal.integration.CoreEngine;
import dev.validr.internal.integration.ErrorParts;
import dev.validr.internal.integration.RunContext;
import dev.validr.internal.integration.SkippedParts;
import dev.validr.internal.integration.ValidationRun;
import dev.validr.spi.Binding;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The payloads of one call. Each is cleaned once, even if two parameters hold it. */
final class Payloads {
    private final CoreEngine engine;
    private final FieldNames names;
    private final List<ValidationRun> runs = new ArrayList<>();
    private final IdentityHashMap<Object, @Nullable Object> cleaned = new IdentityHashMap<>();

    private volatile Executor lookups = Runnable::run;
    private @Nullable Predicate<Object> skipped;

    Payloads(CoreEngine engine, FieldNames names) {
        this.engine = engine;
        this.names = names;
    }

    /** There is no request here, so {@code given} finds only beans. */
    static RunContext context(Object payload, List<Class<?>> scenarios, Executor lookups) {
        return RunContext.of(payload.getClass(), scenarios, Caller.class, Caller.OTHER, lookups);
    }

    /** Leaves out the parts of each later payload that meet a test. They are neither cleaned nor checked. */
    void skip(Predicate<Object> parts) {
        skipped = parts;
    }

    /** Returns the cleaned value, which may be used only once all rules have passed. */
    @Nullable
    Object add(@Nullable Object value, List<Segment> path, List<Class<?>> scenarios) {
        if (value == null) {
            return null;
        }
        Envelope envelope = Envelope.of(value.getClass());
        if (envelope != null) {
            Object content = envelope.content(value);
            Object result = add(content, path, scenarios);
            return result == content || result == null ? value : envelope.with(value, result);
        } else if (value instanceof List<?> list && holdsEnvelopes(list)) {
            List<@Nullable Object> results = new ArrayList<>();
            list.forEach(element -> results.add(add(element, under(path, results.size()), scenarios)));
            return results;
        } else if (!cleaned.containsKey(value)) {
            Names own = new Names(path, names);
            Binding binding =
                    skipped == null ? new Binding(value, own, List.of()) : SkippedParts.binding(value, own, skipped);
            ValidationRun run = engine.validate(binding, context(value, scenarios, lookup -> lookups.execute(lookup)));
            runs.add(run);
            cleaned.put(value, run.value());
        }
        return cleaned.get(value);
    }

    static List<Segment> under(List<Segment> path, long index) {
        return ErrorParts.join(path, List.of(new Segment.Index((int) Math.min(index, Integer.MAX_VALUE))));
    }

    private static boolean holdsEnvelopes(List<?> list) {
        return !list.isEmpty() && list.get(0) != null && Envelope.of(list.get(0).getClass()) != null;
    }

    /** Waits for the async rules. Null if every payload is valid. */
    @Nullable
    ValidationException await() {
        return refusal(runs.stream().map(ValidationRun::await).toList());
    }

    boolean hasAsyncRules() {
        return runs.stream().anyMatch(ValidationRun::hasAsyncRules);
    }

    /** Starts each async rule through an executor, which must run it at once. The results are for {@link #refusal}. */
    List<CompletableFuture<ValidationResult<Object>>> later(Executor starter) {
        lookups = starter;
        return runs.stream().map(ValidationRun::later).toList();
    }

    static @Nullable ValidationException refusal(List<ValidationResult<Object>> results) {
        List<ValidationError> errors =
                results.stream().flatMap(result -> result.errors().stream()).toList();
        return errors.isEmpty() ? null : ErrorParts.refusal(errors);
    }

    /** The sender's names under the path of an argument. */
    private record Names(List<Segment> start, FieldNames own) implements FieldNames {
        @Override
        public List<Segment> name(List<Segment> path) {
            return ErrorParts.join(
                    start,
                    own.name(path.stream()
                            .filter(step -> !(step instanceof Segment.Field field
                                    && Envelope.of(field.owner()) == Envelope.ARGUMENT))
                            .toList()));
        }

        @Override
        public Object spell(Object value) {
            return own.spell(value);
        }
    }
}
