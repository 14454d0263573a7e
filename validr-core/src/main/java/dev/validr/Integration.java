package dev.validr;

import dev.validr.internal.engine.Engine;
import dev.validr.internal.engine.Run;
import dev.validr.internal.engine.Scope;
import dev.validr.internal.message.ErrorFormatter;
import dev.validr.internal.message.ErrorMessage;
import dev.validr.internal.plan.Context;
import dev.validr.internal.plan.Descriptions;
import dev.validr.internal.plan.RefinedTypes;
import dev.validr.internal.reflect.ReachableTypes;
import dev.validr.spi.Binding;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Low-level access to the engine, for integrating validr with a web framework or a JSON reader. Applications use
 * {@link Validr} instead.
 */
public final class Integration {
    private final Engine engine;

    private Integration(Engine engine) {
        this.engine = engine;
    }

    /** Returns the integration API of the given engine. */
    public static Integration of(Validr engine) {
        return new Integration(Objects.requireNonNull(engine, "engine").engine);
    }

    /** Cleans and validates the values that were bound, and reports an error for each value that was not. */
    public ValidationResult<Object> validate(Binding binding) {
        return validate(binding, cleaned -> List.of());
    }

    /**
     * Like {@link #validate(Binding)}, but also includes the errors of another validator. Those that duplicate one of
     * validr's errors, or concern a value that failed to bind, are dropped.
     *
     * @param more receives the cleaned value and returns additional errors; not called if nothing could be bound
     */
    public ValidationResult<Object> validate(Binding binding, Function<Object, List<ValidationError>> more) {
        Run run = new Run(engine, binding, Scope.WHOLE);
        Object cleaned = run.value();
        if (cleaned != null) {
            more.apply(cleaned).forEach(run::add);
        }
        return run.await();
    }

    /**
     * Creates an error at a path, with the engine's message for the code. Use {@link ValidationError#withMessage} to
     * replace the message.
     */
    public ValidationError error(List<Segment> path, String code, Map<String, ?> params) {
        return engine.error(List.copyOf(path), ErrorMessage.of(code, params));
    }

    /**
     * Returns copies of the errors that use this engine's messages and the given field names. Errors that already have
     * names from a binding keep them.
     */
    public List<ValidationError> adopt(List<ValidationError> errors, FieldNames names) {
        ErrorFormatter wording = engine.wording(names);
        return errors.stream()
                .map(error -> new ValidationError(error.fault.adoptedBy(wording)))
                .toList();
    }

    /**
     * Returns whether a value of the given declared type can contain anything to clean or validate. The result is not
     * cached.
     */
    public boolean appliesTo(Type type) {
        return ReachableTypes.names(type, engine.models()::isChecked);
    }

    /**
     * Returns whether a class validates its own values, by calling {@link Check#require} or by throwing
     * {@link ValidationException}.
     */
    public boolean isRefined(Class<?> type) {
        return RefinedTypes.isRefined(type);
    }

    /**
     * Describes the rules and modifiers that a payload itself declares. The descriptions are named {@code field},
     * {@code default} and {@code transform}.
     */
    public static List<Check.Description> describe(Validation<?> payload) {
        return Descriptions.of(payload.modifiers(), payload.rules(), Context.NONE);
    }

    /** Describes the rules and modifiers of the validators that are registered for a class. */
    public List<Check.Description> describeValidators(Class<?> type) {
        return engine.models().validatorsOf(type).stream()
                .flatMap(lists -> Descriptions.of(lists.modifiers(), lists.rules(), Context.NONE).stream())
                .toList();
    }

    /** Returns the limit set by {@link Validr.Builder#maxErrors}. */
    public int maxErrors() {
        return engine.limits().errors();
    }

    /** Returns the limit set by {@link Validr.Builder#maxDepth}. */
    public int maxDepth() {
        return engine.limits().depth();
    }

    /** Returns the limit set by {@link Validr.Builder#maxBodySize}. */
    public int maxBodySize() {
        return engine.limits().bodySize();
    }
}
