package dev.validr.internal.engine.interpreter;

import dev.validr.Check;
import dev.validr.Getter;
import dev.validr.internal.engine.errors.ErrorList;
import dev.validr.internal.engine.errors.PendingLookup;
import dev.validr.internal.engine.errors.Place;
import dev.validr.internal.engine.input.ErrorFilter;
import dev.validr.internal.message.ErrorMessage;
import dev.validr.internal.plan.Context;
import dev.validr.internal.plan.NamedGetter;
import dev.validr.internal.plan.RulePlan;
import dev.validr.internal.reflect.DeclarationException;
import dev.validr.spi.Segment;
import java.time.Clock;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Knows which field of one object the rules are looking at, and puts their errors into the list. */
public final class RuleCursor extends CheckRunner {
    /** Where errors go. Inside {@code logOnly} it is another list. */
    private ErrorList errors;

    private final Context context;
    private final boolean lenient;
    private final Place object;

    /** Null unless a patch has left some of the object as it was. */
    private final @Nullable FilteredRules filtered;

    /** Whether the object is complete and every path counts, so that no field needs a closer look. */
    private final boolean plain;

    /** The field that is being checked. It gets a place of its own only if one is needed. */
    private @Nullable Getter<?, ?> field;

    /** The element of that field that is being checked, if any. */
    private @Nullable Place element;

    /** Whether a {@code Validator}'s rules are running, which skip the fields that have failed. */
    private boolean inValidator;

    private @Nullable FailedField failedFields;

    /** The fields that {@code requiredIf} or a rule like it has found missing. Their checks are skipped. */
    private @Nullable FailedField missingFields;

    /** Whether the filter has left out an error of this object. */
    private boolean hasOldFault;

    /** Null unless the run is narrowed. */
    private final @Nullable SkippedRules skipped;

    /** The exception that is on its way out through the rules around the one that threw it. */
    private @Nullable RuntimeException escaping;

    private record FailedField(
            Getter<?, ?> getter, @Nullable FailedField earlier) {}

    public RuleCursor(
            Place object,
            ErrorList errors,
            Context context,
            @Nullable ErrorFilter filter,
            boolean lenient,
            @Nullable Clock clock) {
        super(clock);
        this.object = object;
        this.errors = errors;
        this.context = context;
        this.lenient = lenient;
        this.filtered = filter == null || object.isComplete() ? null : new FilteredRules(filter, object);
        this.skipped = errors.isNarrowed() ? new SkippedRules() : null;
        this.plain = object.isComplete() && !errors.isNarrowed();
    }

    /** Runs a check on the value that the cursor is on. */
    public <V> void checkValue(@Nullable V value, Check<? super V> check) {
        report.check(value, check);
    }

    Context context() {
        return context;
    }

    /** From here on the rules are those of registered validators. */
    public void enterValidators() {
        inValidator = true;
    }

    /** Turns to the field that takes a rule's error. Returns false if the rule is to be skipped. */
    public boolean moveTo(Getter<?, ?> getter) {
        return canRead(getter) && (skipped == null || errors.wants(here()) || !skipped.skip(getter));
    }

    /** The same for a field that a rule only reads. */
    boolean canRead(Getter<?, ?> getter) {
        field = getter;
        marks = 0;
        return (plain || isBound(getter)) && !(inValidator && hasFailed(getter));
    }

    private boolean isBound(Getter<?, ?> getter) {
        if (object.isComplete()) {
            return true;
        } else if (object.node().checksOnlySentFields()) {
            return isWhole() && object.wasSent(NamedGetter.name(getter));
        }
        return !object.hasFailures() || !(inValidator ? here().hasFailures() : here().failed());
    }

    /** Whether one of this object's rules has found an error at or under a field. */
    public boolean hasFailed(Getter<?, ?> getter) {
        return contains(failedFields, getter);
    }

    /** Adds {@code required} on a field, and keeps the checks of later rules away from it. */
    void addMissing(Getter<?, ?> getter) {
        addMissing();
        if (hasFailed(getter)) { // Not so for an old fault that is left out.
            missingFields = new FailedField(getter, missingFields);
        }
    }

    public boolean wasFoundMissing(Getter<?, ?> getter) {
        return missingFields != null && contains(missingFields, getter);
    }

    boolean hasOldFault() {
        return hasOldFault;
    }

    private static boolean contains(@Nullable FailedField fields, Getter<?, ?> getter) {
        for (FailedField failed = fields; failed != null; failed = failed.earlier) {
            if (NamedGetter.name(failed.getter).equals(NamedGetter.name(getter))) {
                return true;
            }
        }
        return false;
    }

    /** Whether a field was bound and has passed its rules so far. A narrowed run first runs those that it has skipped. */
    <T> boolean isValidSoFar(Getter<T, ?> getter, T payload) {
        if (skipped != null) {
            skipped.runFor(getter, payload, this);
        }
        return canRead(getter) && isWhole() && !hasFailed(getter);
    }

    /** Runs rules whose errors are only logged. The later rules go on as if these had passed. */
    void logOnly(Runnable rules) {
        if (errors.isNarrowed()) {
            return;
        }
        ErrorList outer = errors;
        FailedField failed = failedFields;
        FailedField missing = missingFields;
        boolean hadOldFault = hasOldFault;
        errors = outer.logOnly();
        field = null;
        try {
            rules.run();
        } finally {
            errors = outer;
            failedFields = failed;
            missingFields = missing;
            hasOldFault = hadOldFault;
        }
    }

    /** Notes that a rule starts. {@link #endRule} must follow. */
    void startRule(RulePlan<?> rule) {
        if (filtered != null) {
            filtered.start(rule);
        }
        if (skipped != null) {
            skipped.start(rule);
        }
    }

    void endRule() {
        if (filtered != null) {
            filtered.end();
        }
    }

    /**
     * Takes the exception of a rule, and throws it unless the other rules are to go on. Code that trips over the null in
     * place of a value that failed to bind has read that value, and the payload is invalid anyway.
     *
     * @param rule null if the exception is from {@code rules()} itself
     */
    public void ruleThrew(@Nullable RulePlan<?> rule, RuntimeException thrown) {
        if ((thrown instanceof NullPointerException && object.hasFailures())
                || (filtered != null && filtered.ignoresExceptions())) {
            return;
        } else if (errors.isLogOnly()) {
            ErrorList.logException(thrown);
            errors.add(here(), ErrorMessage.of(ErrorList.EXCEPTION, Map.of()));
            return;
        }
        if (!Objects.equals(thrown, escaping)) {
            escaping = thrown;
            Class<?> type = Objects.requireNonNull(object.value()).getClass();
            RuleNote.addTo(thrown, type, rule);
            // Without a patch, an error that the stored value already has would have kept a using or a validator from
            // running.
            boolean explained = hasOldFault && !(thrown instanceof DeclarationException);
            if (rule != null
                    && (explained || (thrown instanceof NullPointerException && RuleNote.readsAnyField(rule, type)))) {
                errors.defer(thrown);
                escaping = null; // The JVM may throw the same instance again.
                return;
            }
        }
        throw thrown;
    }

    /** A field's value for the current rule. A lazy collection is loaded if the rule can report an error on it. */
    <T, V> @Nullable V read(Getter<T, V> getter, T payload) {
        V value = getter.apply(payload);
        if (filtered != null && value != null) {
            filtered.loadIfNeeded(value);
        }
        return value;
    }

    void ask(String code, Supplier<? extends CompletionStage<Boolean>> question) {
        Place place = here();
        ErrorMessage error = labeled(ErrorMessage.of(code, Map.of()));
        if (filtered == null || !filtered.leavesOut(place, error)) {
            errors.ask(new PendingLookup(place, error, question));
        }
    }

    private Place here() {
        if (element != null) {
            return element;
        }
        return field == null ? object : object.field(NamedGetter.name(field), null);
    }

    /** Another field of the object, as the param of an error. */
    Segment.Field sibling(Getter<?, ?> getter) {
        return object.fieldSegment(NamedGetter.name(getter));
    }

    @Override
    boolean accept(ErrorMessage phrase, boolean relabeled) {
        Place place = here();
        // Of a value that was bound only in part, just the size is certain.
        if (place.hasFailures() && (place.failed() || !phrase.code().startsWith("size_"))) {
            return false;
        }
        // An error that the client never sees must not switch off the rules that skip a failed field.
        if (filtered != null && filtered.leavesOut(place, phrase)) {
            hasOldFault = true;
            errors.keepInReserve(place, phrase);
            return true;
        }
        if (field != null && (failedFields == null || failedFields.getter != field)) {
            failedFields = new FailedField(field, failedFields);
        }
        if (!(relabeled && errors.endsWith(place, phrase.code()))) {
            errors.add(place, phrase);
        }
        return true;
    }

    @Override
    public <E> void checkElement(Iterable<?> container, int index, @Nullable E value, Check<? super E> check) {
        Place outer = element;
        Place place = here().element(container, index, value);
        element = place;
        try {
            if (!place.failed()) {
                super.checkElement(container, index, value, check);
            }
        } finally {
            element = outer;
        }
    }

    @Override
    public boolean isFull() {
        return errors.isFull();
    }

    @Override
    public boolean isWhole() {
        return !object.hasFailures() || !here().hasFailures();
    }

    @Override
    public boolean droppedRepeats() {
        return !lenient && here().droppedRepeats();
    }
}
