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

/** The engine as a web framework or a JSON reader needs it. Applications use {@link Validr} instead. */
public final class Integration {
    private final Engine engine;

    private Integration(Engine engine) {
        this.engine = engine;
    }

    /** A view of this engine. */
    public static Integration of(Validr engine) {
        return new Integration(Objects.requireNonNull(engine, "engine").engine);
    }

    /** Cleans and checks what was bound, and reports what was not. */
    public ValidationResult<Object> validate(Binding binding) {
        return validate(binding, cleaned -> List.of());
    }

    /**
     * Cleans and checks what was bound, and adds another validator's errors, except those on values that failed to
     * bind and those that repeat one of the engine's.
     *
     * @param more is given the cleaned value, unless nothing was bound
     */
    public ValidationResult<Object> validate(Binding binding, Function<Object, List<ValidationError>> more) {
        Run run = new Run(engine, binding, Scope.WHOLE);
        Object cleaned = run.value();
        if (cleaned != null) {
            more.apply(cleaned).forEach(run::add);
        }
        return run.await();
    }

    /** An error at a path. Its text is the engine's for that code, until {@link ValidationError#withMessage}. */
    public ValidationError error(List<Segment> path, String code, Map<String, ?> params) {
        return engine.error(List.copyOf(path), ErrorMessage.of(code, params));
    }

    /** Errors with this engine's texts, and with these names unless a binding has named them already. */
    public List<ValidationError> adopt(List<ValidationError> errors, FieldNames names) {
        ErrorFormatter wording = engine.wording(names);
        return errors.stream()
                .map(error -> new ValidationError(error.fault.adoptedBy(wording)))
                .toList();
    }

    /** Whether a value that is declared as this type can hold anything to clean or check. The answer is not cached. */
    public boolean appliesTo(Type type) {
        return ReachableTypes.names(type, engine.models()::isChecked);
    }

    /** Whether a class checks its own values, by {@link Check#require} or by throwing {@link ValidationException}. */
    public boolean isRefined(Class<?> type) {
        return RefinedTypes.isRefined(type);
    }

    /** The own rules and modifiers of an instance as data: {@code field}, {@code default} and {@code transform}. */
    public static List<Check.Description> describe(Validation<?> payload) {
        return Descriptions.of(payload.modifiers(), payload.rules(), Context.NONE);
    }

    /** The lists of the validators that are registered for a class, as data. */
    public List<Check.Description> describeValidators(Class<?> type) {
        return engine.models().validatorsOf(type).stream()
                .flatMap(lists -> Descriptions.of(lists.modifiers(), lists.rules(), Context.NONE).stream())
                .toList();
    }

    /** See {@link Validr.Builder#maxErrors}. */
    public int maxErrors() {
        return engine.limits().errors();
    }

    /** See {@link Validr.Builder#maxDepth}. */
    public int maxDepth() {
        return engine.limits().depth();
    }

    /** See {@link Validr.Builder#maxBodySize}. */
    public int maxBodySize() {
        return engine.limits().bodySize();
    }
}
