package dev.validr.internal.integration;

import dev.validr.ValidationError;
import dev.validr.Validr;
import dev.validr.internal.Access;
import dev.validr.internal.engine.Engine;
import dev.validr.internal.engine.ErrorListener;
import dev.validr.internal.engine.Run;
import dev.validr.internal.engine.Scope;
import dev.validr.internal.engine.input.Input;
import dev.validr.internal.engine.verify.DeclarationVerifier;
import dev.validr.internal.message.ErrorFormatter;
import dev.validr.internal.message.ErrorMessage;
import dev.validr.internal.reflect.ReachableTypes;
import dev.validr.spi.Binding;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The engine behind a {@link Validr}, as an integration uses it. Safe to share between threads. */
public final class CoreEngine {
    private final Engine engine;

    public CoreEngine(Validr validr) {
        this.engine = Access.TO.engine(validr);
    }

    /** Is told of each error of a finished validation, but for a live one. See {@link ErrorListener}. */
    public interface Listener {
        void found(Class<?> payload, String field, String code, boolean refused);
    }

    /** The same engine with a listener, where {@code given} asks a function for a value that the context does not have. */
    public static Validr inApplication(
            Validr validr, Function<Class<?>, @Nullable Object> fallback, @Nullable Listener listener) {
        return Access.TO.validr(
                Access.TO.engine(validr).inApplication(fallback, listener == null ? null : listener::found));
    }

    /** Cleans a payload and runs all its rules, but for the async ones, which the result starts. */
    public ValidationRun validate(Binding binding, RunContext context) {
        return new ValidationRun(new Run(engine, Input.of(binding), Scope.of(context.context)));
    }

    /**
     * Runs only the rules for some paths. The result gives errors and never the payload, which may be invalid elsewhere.
     *
     * @param paths in the client's names, with {@code *} for any step; null for all
     */
    public PartialRun validateOnly(Binding binding, RunContext context, @Nullable List<List<String>> paths) {
        return new PartialRun(new Run(engine, Input.of(binding), new Scope(context.context, paths, true)));
    }

    /** Only cleans a payload, of which an equal copy has been validated. */
    public Object clean(Binding binding, RunContext context) {
        return Objects.requireNonNull(engine.clean(Input.of(binding), context.context));
    }

    /** The errors of a binding that has no value. */
    public List<ValidationError> errorsOf(Binding binding) {
        return new Run(engine, Input.of(binding), Scope.WHOLE).result().errors();
    }

    /** An error with this engine's text for the code. */
    public ValidationError error(List<Segment> path, String code, Map<String, ?> params) {
        return engine.error(path, ErrorMessage.of(code, params));
    }

    /** The errors in a client's language, and with its names unless a binding has named them already.
     *
     * @param fullMessages whether Jackson writes each message with its field's label
     */
    public List<ValidationError> forClient(
            List<ValidationError> errors, FieldNames names, Locale locale, boolean fullMessages) {
        ErrorFormatter wording = new ErrorFormatter(names, engine.wording(names).overrides(), locale, fullMessages);
        return errors.stream()
                .map(error -> Access.TO.error(Access.TO.fault(error).adoptedBy(wording)))
                .toList();
    }

    /** Whether some value of a type, of any subclass at all, could hold something to clean or check. */
    public boolean couldHaveRules(Type type) {
        return ReachableTypes.couldHold(type, engine.models()::isChecked);
    }

    /** Whether the declarations of a type lead to a class that has rules or modifiers, or to a refined type. */
    public boolean declaresRules(Type type) {
        return ReachableTypes.names(type, engine.models()::isChecked);
    }

    /** The same, given the subtypes that a mapper knows for each class. */
    public boolean declaresRules(Type type, Function<Class<?>, List<Class<?>>> subtypes) {
        return ReachableTypes.names(type, engine.models()::isChecked, subtypes);
    }

    /** As {@link #declaresRules(Type)}, but refined types do not count. */
    public boolean declaresRulesOrModifiers(Type type) {
        return ReachableTypes.names(type, engine.models()::hasLists);
    }

    /** Whether the instances of exactly this class have nothing to clean or check. */
    public boolean isInert(Class<?> type) {
        return engine.models().isInert(type);
    }

    /** Starts a search for mistakes in declarations. */
    public DeclarationFindings newFindings() {
        return new DeclarationFindings(new DeclarationVerifier(engine.models()));
    }

    public int maxErrors() {
        return engine.limits().errors();
    }

    public int maxBodySize() {
        return engine.limits().bodySize();
    }

    public boolean isLenient() {
        return engine.isLenient();
    }
}
