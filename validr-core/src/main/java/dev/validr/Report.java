package dev.validr;

import dev.validr.spi.Segment;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Takes the errors that a check or a custom rule finds. It knows which value is being looked at, so an error needs
 * only its code. It is valid during that one call.
 */
public final class Report {
    private final Validr engine;
    private final Wording wording;
    private final boolean trial;
    private List<ValidationError> errors = List.of();
    private int found;
    private boolean full;
    private @Nullable Phrase first;

    private @Nullable Shape lastShape;
    private Place place;
    /** The field of {@code place} that is being checked. It gets a place of its own only if one is needed. */
    private @Nullable Getter<?, ?> field;
    /** Set by a failed {@code required}, to skip the value's later checks. */
    private boolean missing;
    /** While a Validator's rules run: the index of the object's first error. */
    private int guardFrom = -1;

    private @Nullable String code;
    private @Nullable String template;

    Report(Validr engine, Wording wording, Place place) {
        this(engine, wording, place, false);
    }

    private Report(Validr engine, Wording wording, Place place, boolean trial) {
        this.engine = engine;
        this.wording = wording;
        this.place = place;
        this.trial = trial;
    }

    /** Adds an error. */
    public void add(String code) {
        add(code, Map.of());
    }

    /** Adds an error with params. Never put the rejected value among them. */
    public void add(String code, Map<String, ?> params) {
        add(Phrase.of(code, params));
    }

    /** Adds an error with its own text, whose slots such as {@code {min}} are filled from the params. */
    public void add(String code, Map<String, ?> params, String template) {
        add(Phrase.of(code, params).relabel(null, template));
    }

    /** Runs another check on the value that is being looked at. */
    public <V> void check(@Nullable V value, Check<? super V> check) {
        if (value == null) {
            check.checkAbsent(this);
        } else {
            check.check(value, this);
        }
    }

    /** Runs a check on an element of the value that is being looked at, so that errors carry the element's index. */
    public <E> void checkElement(Iterable<?> container, int index, @Nullable E element, Check<? super E> check) {
        Place outer = place;
        Getter<?, ?> outerField = field;
        boolean outerMissing = missing;

        place = here().element(container, index, element);
        field = null;
        missing = false;
        try {
            if (place.damage == null || !place.damage.failed()) {
                check(element, check);
            }
        } finally {
            place = outer;
            field = outerField;
            missing = outerMissing;
        }
    }

    /** Whether a value meets a predicate, adding no error. Null never does; a check gets this report's clock. */
    public <V> boolean matches(@Nullable V value, Predicate<? super V> predicate) {
        if (value == null) {
            return false;
        }
        return predicate instanceof Check<? super V> check ? failure(value, check) == null : predicate.test(value);
    }

    /** Whether no further error is wanted, so that a loop can stop. */
    public boolean isFull() {
        return full;
    }

    /** The engine's clock. */
    public Clock clock() {
        return engine.clock();
    }

    /** The first thing that is wrong with a value, or null. */
    static <V> @Nullable Phrase trial(Check<? super V> check, @Nullable V value, Validr engine) {
        Report report = new Report(engine, Wording.PLAIN, Place.root(null, null), true);
        report.check(value, check);
        return report.first;
    }

    <V> @Nullable Phrase failure(@Nullable V value, Check<? super V> check) {
        return trial(check, value, engine);
    }

    /** Runs checks as a field does: all of them, unless the value turns out to be missing. */
    <V> void checkAll(@Nullable V value, Check<? super V>[] checks) {
        boolean more = true;
        for (int i = 0; more && i < checks.length; i++) {
            more = checkAndGoOn(value, checks[i]);
        }
    }

    /** Runs a check, and tells whether the value's later checks should run too. */
    <V> boolean checkAndGoOn(@Nullable V value, Check<? super V> check) {
        check(value, check);
        return !missing && !full;
    }

    /** Runs a check under another code or text. The outermost label wins. */
    <V> void checkAs(@Nullable V value, Check<V> check, @Nullable String newCode, @Nullable String newTemplate) {
        String outerCode = code;
        String outerTemplate = template;
        code = outerCode == null ? newCode : outerCode;
        template = outerTemplate == null ? newTemplate : outerTemplate;
        try {
            check(value, check);
        } finally {
            code = outerCode;
            template = outerTemplate;
        }
    }

    void addMissing() {
        add("required");
        missing = true;
    }

    void add(Phrase phrase) {
        Phrase labelled = code == null && template == null ? phrase : phrase.relabel(code, template);
        if (trial) {
            first = full ? first : labelled;
            full = true;
            found++;
            return;
        }
        Place here = here();
        // Of a value that was bound only in part, just the size is certain.
        if (here.damage == null || (!here.damage.failed() && phrase.code().startsWith("size_"))) {
            List<Segment> path = here.path();
            if (repeatsLast(path, labelled)) {
                found++;
            } else {
                addAt(path, labelled);
            }
        }
    }

    /** Several checks under one label give one error. */
    private boolean repeatsLast(List<Segment> path, Phrase phrase) {
        if (code == null || errors.isEmpty()) {
            return false;
        }
        ValidationError last = errors.get(errors.size() - 1);
        return last.code().equals(phrase.code()) && last.path().equals(path);
    }

    void addAt(List<Segment> path, Phrase phrase) {
        if (full) {
            return;
        }
        if (errors.isEmpty()) {
            errors = new ArrayList<>();
        }
        found++;
        full = errors.size() == engine.maxErrors();
        errors.add(
                full
                        ? new ValidationError(
                                List.of(), Phrase.of("too_many_errors", Map.of("max", engine.maxErrors())), wording)
                        : new ValidationError(path, phrase, wording));
    }

    /** Adds the errors that a constructor threw, under the place of its value. */
    void addUnder(List<Segment> path, List<ValidationError> thrown) {
        for (ValidationError error : thrown) {
            addAt(Paths.join(path, error.path()), error.phrase());
        }
    }

    /** A value mostly has the shape of the one before it: the last element, or itself in the first pass. */
    Shape shapeOf(Object value) {
        Shape shape = lastShape;
        if (shape == null || shape.type != value.getClass()) {
            shape = engine.shapes().of(value.getClass());
            lastShape = shape;
        }
        return shape;
    }

    /** Whether the walk may go on into a value; past the depth limit it ends for good. */
    boolean admits(Place inner) {
        if (inner.depth > engine.maxDepth()) {
            addAt(inner.path(), Phrase.of("too_deep", Map.of("max", engine.maxDepth())));
            full = true;
        }
        return !full;
    }

    void moveTo(Place object) {
        place = object;
        field = null;
        guardFrom = -1;
    }

    /** Turns to a field of the current object; false if rules should leave it alone. */
    boolean moveTo(Getter<?, ?> getter) {
        field = getter;
        missing = false;
        return (place.damage == null && guardFrom < 0) || !hasFailed(here());
    }

    void skipFieldsFailedSince(int errorIndex) {
        guardFrom = errorIndex;
    }

    private boolean hasFailed(Place here) {
        if (here.damage != null && (here.damage.failed() || guardFrom >= 0)) {
            return true;
        }
        if (guardFrom < 0 || guardFrom == errors.size()) {
            return false;
        }
        List<Segment> path = here.path();
        return errors.subList(guardFrom, errors.size()).stream()
                .map(ValidationError::path)
                .anyMatch(other -> other.size() >= path.size()
                        && other.subList(0, path.size()).equals(path));
    }

    /** Whether all of the value that is being looked at was bound. */
    boolean isWhole() {
        return place.damage == null || here().damage == null;
    }

    /** The place of the object whose rules are running. */
    Place object() {
        return place;
    }

    Segment.Field sibling(Getter<?, ?> getter) {
        return place.fieldSegment(NamedGetter.name(getter));
    }

    private Place here() {
        return field == null ? place : place.field(NamedGetter.name(field), null);
    }

    /** A count that grows with each failed check. */
    int found() {
        return found;
    }

    List<ValidationError> errors() {
        return errors;
    }

    Wording wording() {
        return wording;
    }

    <T> ValidationResult<T> result(T value) {
        return errors.isEmpty() ? new ValidationResult.Valid<>(value) : new ValidationResult.Invalid<>(errors);
    }
}
