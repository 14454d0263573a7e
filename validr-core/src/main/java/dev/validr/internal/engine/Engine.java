package dev.validr.internal.engine;

import dev.validr.Check;
import dev.validr.ValidationError;
import dev.validr.ValidationResult;
import dev.validr.Validr;
import dev.validr.internal.Access;
import dev.validr.internal.engine.input.Input;
import dev.validr.internal.message.Fault;
import dev.validr.internal.message.Phrase;
import dev.validr.internal.message.Wording;
import dev.validr.internal.plan.Lists;
import dev.validr.spi.Binding;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletionStage;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What stands behind a {@link Validr}: its settings, what it has learnt of classes, and the ways to start a run. */
public final class Engine {
    public static final Engine DEFAULT = new Engine(Limits.DEFAULT, false, Heat.DEFAULT, null, List.of(), null);

    private final Limits limits;
    private final boolean lenient;
    private final @Nullable Clock clock;
    private final Shapes shapes;
    private final Wording wording;

    /** See {@link Heat}. */
    final int compileAfter;

    public Engine(
            Limits limits,
            boolean lenient,
            int compileAfter,
            @Nullable Clock clock,
            List<Lists<?>> validators,
            @Nullable BiFunction<String, Locale, @Nullable String> messages) {
        this.limits = limits;
        this.lenient = lenient;
        this.compileAfter = compileAfter;
        this.clock = clock;
        this.shapes = new Shapes(List.copyOf(validators));
        this.wording = new Wording(Wording.JAVA_NAMES, messages);
    }

    @SuppressWarnings("unchecked") // Cleaning keeps a value's type.
    public <T> ValidationResult<T> validate(@Nullable T value, Scope scope) {
        ValidationResult<Object> quick = Root.validate(value, this, scope, Wording.JAVA_NAMES);
        return (ValidationResult<T>)
                (quick != null ? quick : start(value, scope).await());
    }

    /** Cleans and checks what a mapper has read, which is no patch. */
    public ValidationResult<Object> validate(Binding binding, Scope scope) {
        ValidationResult<Object> quick =
                binding.failures().isEmpty() ? Root.validate(binding.value(), this, scope, binding.names()) : null;
        return quick != null ? quick : new Run(this, binding, scope).await();
    }

    /** Cleans and checks what was read, and waits for the async rules. */
    public ValidationResult<Object> validate(Input input, Scope scope) {
        return new Run(this, input, scope).await();
    }

    boolean compiles() {
        return compileAfter != Heat.NEVER;
    }

    public <T> CompletionStage<ValidationResult<T>> validateAsync(@Nullable T value, Scope scope) {
        return start(value, scope).later();
    }

    private Run start(@Nullable Object value, Scope scope) {
        ErrorList errors = new ErrorList(limits.errors(), wording, scope);
        return new Run(errors, run(Place.root(value, null, null), errors, Failures.NONE));
    }

    /** Both passes; gives the cleaned value. */
    @Nullable
    Object run(Place place, ErrorList errors, Failures failures) {
        Cleaner cleaner = new Cleaner(this, errors, failures);
        Object cleaned = cleaner.walk(place);
        Checker checker = new Checker(this, errors);
        checker.lastShape = cleaner.lastShape;
        return checker.walk(place.holding(cleaned));
    }

    /** Checks one value outside any payload. */
    public <V extends @Nullable Object> ValidationResult<V> check(V value, Check<? super V> check) {
        ErrorList errors = new ErrorList(limits.errors(), wording, Scope.WHOLE);
        new Cursor(this, errors, Place.root(value, null, null)).report.check(value, check);
        return errors.size() == 0 ? new ValidationResult.Valid<>(value) : errors.result(null);
    }

    /** The first thing that is wrong with a value, or null. */
    public <V> @Nullable Phrase failure(@Nullable V value, Check<? super V> check) {
        Trial trial = new Trial();
        new Cursor(this, trial, Place.NOWHERE).report.check(value, check);
        return trial.first;
    }

    public ValidationError error(List<Segment> path, Phrase phrase) {
        return Access.TO.error(new Fault(path, phrase, wording));
    }

    public Wording wording(FieldNames names) {
        return names == Wording.JAVA_NAMES ? wording : new Wording(names, wording.overrides());
    }

    public Limits limits() {
        return limits;
    }

    public boolean isLenient() {
        return lenient;
    }

    public Shapes shapes() {
        return shapes;
    }

    Clock clock() {
        return clock == null ? Clock.system(ZoneId.systemDefault()) : clock;
    }
}
