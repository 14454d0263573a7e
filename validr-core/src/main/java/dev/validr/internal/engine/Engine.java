package dev.validr.internal.engine;

import dev.validr.Check;
import dev.validr.ValidationError;
import dev.validr.ValidationResult;
import dev.validr.Validr;
import dev.validr.internal.Access;
import dev.validr.internal.engine.errors.ErrorList;
import dev.validr.internal.engine.errors.PathSelection;
import dev.validr.internal.engine.errors.Place;
import dev.validr.internal.engine.input.Input;
import dev.validr.internal.engine.interpreter.FirstFailure;
import dev.validr.internal.engine.interpreter.RuleCursor;
import dev.validr.internal.engine.walk.ClassModels;
import dev.validr.internal.engine.walk.CompileTrigger;
import dev.validr.internal.engine.walk.Walk;
import dev.validr.internal.engine.walk.WalkSettings;
import dev.validr.internal.message.ErrorData;
import dev.validr.internal.message.ErrorFormatter;
import dev.validr.internal.message.ErrorMessage;
import dev.validr.internal.plan.Context;
import dev.validr.internal.plan.ValidatorLists;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The implementation of {@link Validr}: its settings, its models of classes, and the ways to start a validation. */
public final class Engine {
    public static final Engine DEFAULT =
            new Engine(Limits.DEFAULT, false, CompileTrigger.DEFAULT, null, List.of(), null);

    private final Limits limits;
    private final WalkSettings settings;
    private final int compileAfter;
    private final @Nullable Function<Class<?>, @Nullable Object> fallback;
    final @Nullable ErrorListener listener;

    /**
     * Code that is compiled with validators serves only this engine. An application may build one for each request, so
     * such an engine's first validation compiles nothing.
     */
    private boolean mayCompile;

    /** For {@code compileAfter}, see {@link CompileTrigger}. */
    public Engine(
            Limits limits,
            boolean lenient,
            int compileAfter,
            @Nullable Clock clock,
            List<ValidatorLists<?>> validators,
            @Nullable BiFunction<String, Locale, @Nullable String> messages) {
        this.limits = limits;
        this.fallback = null;
        this.listener = null;
        this.compileAfter = compileAfter;
        this.mayCompile = validators.isEmpty() || compileAfter == CompileTrigger.AT_ONCE;
        this.settings = new WalkSettings(
                new ClassModels(validators),
                new ErrorFormatter(ErrorFormatter.JAVA_NAMES, messages),
                limits.errors(),
                limits.depth(),
                lenient,
                clock);
    }

    private Engine(Engine original, Function<Class<?>, @Nullable Object> fallback, @Nullable ErrorListener listener) {
        this.listener = listener;
        this.limits = original.limits;
        this.settings = original.settings;
        this.compileAfter = original.compileAfter;
        this.mayCompile = original.mayCompile;
        this.fallback = fallback;
    }

    /** This engine with a way to find a value for {@code given} that a context does not have, and a listener. */
    public Engine inApplication(Function<Class<?>, @Nullable Object> finder, @Nullable ErrorListener errors) {
        return new Engine(this, finder, errors);
    }

    /** Cleans and checks a value, and waits for the async rules. */
    @SuppressWarnings("unchecked") // Cleaning keeps a value's type.
    public <T> ValidationResult<T> validate(@Nullable T value, Scope scope) {
        return (ValidationResult<T>) new Run(this, scope, value).await();
    }

    /** The same for what was read from a request. */
    public ValidationResult<Object> validate(Input input, Scope scope) {
        return new Run(this, input, scope).await();
    }

    public <T> CompletionStage<ValidationResult<T>> validateAsync(@Nullable T value, Scope scope) {
        return new Run(this, scope, value).later();
    }

    /**
     * Runs only the modifiers on what was read, and returns the cleaned value.
     *
     * @throws ValidationException if a constructor or a setter refuses a cleaned value
     */
    public Object clean(Input input, Context context) {
        Walk walk = newWalk(input, Scope.of(context));
        Object cleaned = walk.visit(Place.above(input).root(input.value()));
        return walk.errors().result(cleaned).orThrow();
    }

    Walk newWalk(@Nullable Input input, Scope scope) {
        ErrorList narrowed = null;
        List<List<String>> only = scope.only();
        // Without an object no field can be called valid, so every error counts.
        if (only != null && (input == null || input.value() != null)) {
            ErrorFormatter wording = wording(input == null ? ErrorFormatter.JAVA_NAMES : input.names());
            narrowed = new ErrorList(limits.errors(), wording, PathSelection.of(only));
        }
        int threshold = compileAfter;
        if (!mayCompile) {
            mayCompile = true;
            threshold = CompileTrigger.NEVER;
        }
        Context context = scope.context();
        if (fallback != null && context.fallback() == null) {
            context = new Context(context.scenarios(), context.values(), fallback);
        }
        return new Walk(settings, context, input, narrowed, threshold);
    }

    /** Checks one value outside any payload. */
    public <V extends @Nullable Object> ValidationResult<V> check(V value, Check<? super V> check) {
        ErrorList errors = new ErrorList(limits.errors(), settings.wording(), null);
        new RuleCursor(Place.above(null).root(value), errors, Context.NONE, null, isLenient(), settings.clock())
                .checkValue(value, check);
        return errors.isEmpty() ? new ValidationResult.Valid<>(value) : errors.result(null);
    }

    /** The first thing that is wrong with a value, or null. */
    public <V> @Nullable ErrorMessage failure(@Nullable V value, Check<? super V> check) {
        return FirstFailure.of(value, check, settings.clock());
    }

    public ValidationError error(List<Segment> path, ErrorMessage phrase) {
        return Access.TO.error(new ErrorData(path, phrase, settings.wording()));
    }

    public ErrorFormatter wording(FieldNames names) {
        return settings.wording().with(names);
    }

    public Limits limits() {
        return limits;
    }

    public boolean isLenient() {
        return settings.lenient();
    }

    public ClassModels models() {
        return settings.models();
    }
}
