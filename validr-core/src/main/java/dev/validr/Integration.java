package dev.validr;

import dev.validr.internal.reflect.ClassFile;
import dev.validr.internal.reflect.Reach;
import dev.validr.spi.Binding;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** The engine as a web framework or a JSON reader needs it. Applications use {@link Validr} instead. */
public final class Integration {
    private final Validr engine;

    private Integration(Validr engine) {
        this.engine = engine;
    }

    /** A view of this engine. */
    public static Integration of(Validr engine) {
        return new Integration(Objects.requireNonNull(engine, "engine"));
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
        Wording wording = new Wording(binding.names(), engine.wording().overrides());
        Failures failures = binding.failures().isEmpty() ? Failures.NONE : new Failures(binding.failures());
        Object value = binding.value();
        Place root = Place.root(value, Damage.of(failures.own(), wording));
        Report report = new Report(engine, wording, root);
        Failures.addTo(report, failures.own());
        Object cleaned = value == null ? null : engine.run(value, root, report, failures);
        failures.addUnclaimedTo(report);
        if (cleaned == null) {
            if (report.errors().isEmpty()) {
                report.addMissing();
            }
            return new ValidationResult.Invalid<>(report.errors());
        }
        for (ValidationError error : more.apply(cleaned)) {
            if (!report.isFull()
                    && (root.damage == null || root.damage.at(error.path()) == null)
                    && !repeats(error, report)) {
                report.addAt(error.path(), error.phrase());
            }
        }
        return report.result(cleaned);
    }

    private static boolean repeats(ValidationError error, Report report) {
        return report.errors().stream()
                .anyMatch(other ->
                        other.code().equals(error.code()) && other.path().equals(error.path()));
    }

    /** An error at a path. Its text is the engine's for that code, until {@link ValidationError#withMessage}. */
    public ValidationError error(List<Segment> path, String code, Map<String, ?> params) {
        return new ValidationError(List.copyOf(path), Phrase.of(code, params), engine.wording());
    }

    /** Errors with this engine's texts, and with these names unless a binding has named them already. */
    public List<ValidationError> adopt(List<ValidationError> errors, FieldNames names) {
        return errors.stream()
                .map(error -> new ValidationError(
                        error.path(),
                        error.phrase(),
                        new Wording(
                                error.wording().names() == Wording.JAVA_NAMES
                                        ? names
                                        : error.wording().names(),
                                error.wording().overrides() == null
                                        ? engine.wording().overrides()
                                        : error.wording().overrides())))
                .toList();
    }

    /** Whether a value that is declared as this type can hold anything to clean or check. The answer is not cached. */
    public boolean appliesTo(Type type) {
        return Reach.declares(type, candidate -> engine.shapes().hasLists(candidate) || isRefined(candidate));
    }

    /** Whether a class checks its own values, by {@link Check#require} or by throwing {@link ValidationException}. */
    public boolean isRefined(Class<?> type) {
        return !Reach.isOpaque(type)
                && ClassFile.of(type)
                        .filter(file -> file.mentions(name -> name.equals("dev/validr/ValidationException"))
                                || (file.mentions(name -> name.startsWith("dev/validr/"))
                                        && file.mentions("require"::equals)))
                        .isPresent();
    }

    /** The own rules and modifiers of an instance as data: {@code field}, {@code default} and {@code transform}. */
    public static List<Check.Description> describe(Validation<?> payload) {
        return describe(payload.modifiers(), payload.rules());
    }

    /** The lists of the validators that are registered for a class, as data. */
    public List<Check.Description> describeValidators(Class<?> type) {
        return Arrays.stream(engine.shapes().of(type).validators)
                .flatMap(validator -> describe(validator.modifierList(), validator.ruleList()).stream())
                .toList();
    }

    private static List<Check.Description> describe(
            List<? extends Modifier<?>> modifiers, List<? extends Rule<?>> rules) {
        return Stream.concat(
                        modifiers.stream().map(Modifier::describe),
                        rules.stream().map(Rule::describe))
                .toList();
    }

    /** See {@link Validr.Builder#maxErrors}. */
    public int maxErrors() {
        return engine.maxErrors();
    }

    /** See {@link Validr.Builder#maxDepth}. */
    public int maxDepth() {
        return engine.maxDepth();
    }

    /** See {@link Validr.Builder#maxBodySize}. */
    public int maxBodySize() {
        return engine.maxBodySize();
    }
}
