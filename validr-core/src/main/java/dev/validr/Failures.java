package dev.validr;

import dev.validr.internal.Causes;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.Segment;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The values that failed to bind, sorted by who answers for them: the payload, or a {@link ValidationResult} field. */
final class Failures {
    static final Failures NONE = new Failures(List.of());

    private final List<BindingFailure> own = new ArrayList<>();
    private final Map<String, List<BindingFailure>> held = new LinkedHashMap<>();

    Failures(List<BindingFailure> failures) {
        for (BindingFailure failure : failures) {
            List<Segment> holder = failure.holder();
            (holder == null ? own : held.computeIfAbsent(Paths.pointer(holder), key -> new ArrayList<>())).add(failure);
        }
    }

    List<BindingFailure> own() {
        return own;
    }

    /** Validates what a result field holds, with a report of its own. */
    ValidationResult<?> settle(ValidationResult<?> field, Place place, Validr engine, Report outer) {
        Wording wording = outer.wording();
        List<BindingFailure> claimed = held.isEmpty() ? null : held.remove(Paths.pointer(wording.name(place.path())));
        Object value = field instanceof ValidationResult.Valid<?> valid ? valid.value() : null;
        if (claimed == null && value == null) {
            return field;
        }
        Damage damage = claimed == null ? null : Damage.of(claimed, wording);
        Place inner = place.holding(value).damaged(damage == null ? null : damage.at(place.path()));
        Report report = new Report(engine, wording, inner);
        addTo(report, claimed == null ? List.of() : claimed);
        Object cleaned = value == null ? null : engine.run(value, inner, report, this);
        if (cleaned == null || !report.errors().isEmpty()) {
            return new ValidationResult.Invalid<>(report.errors());
        }
        return cleaned == value ? field : new ValidationResult.Valid<>(cleaned);
    }

    /** Failures whose result field was never reached, as when its owner could not be built, fail the payload. */
    void addUnclaimedTo(Report report) {
        held.values().forEach(failures -> addTo(report, failures));
    }

    static void addTo(Report report, List<BindingFailure> failures) {
        for (BindingFailure failure : failures) {
            ValidationException thrown = Causes.find(failure.cause(), ValidationException.class);
            if (thrown != null && !thrown.errors().isEmpty()) {
                report.addUnder(failure.path(), thrown.errors());
            } else {
                report.addAt(failure.path(), Phrase.of(failure.code(), failure.params()));
            }
        }
    }
}
