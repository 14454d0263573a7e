package dev.validr.internal.engine.errors;

import dev.validr.ValidationError;
import dev.validr.ValidationException;
import dev.validr.ValidationResult;
import dev.validr.internal.Access;
import dev.validr.internal.message.ErrorData;
import dev.validr.internal.message.ErrorFormatter;
import dev.validr.internal.message.ErrorMessage;
import dev.validr.internal.message.Paths;
import dev.validr.internal.reflect.Causes;
import dev.validr.internal.reflect.CleaningException;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The errors of one payload, or of one {@code ValidationResult} field in it, up to the limit. */
public final class ErrorList {
    /** The code for an exception from a {@code logOnly} rule. */
    public static final String EXCEPTION = "exception";

    /** All the result fields of a payload may together hold this many times the limit on errors. */
    private static final int HELD_PER_ERROR = 100;

    private static final int STEPS_PER_ERROR = 16;

    private final int max;
    private final ErrorFormatter wording;
    private final @Nullable PathSelection selection;

    /** The payload's own list, which is this one unless this is for a result field. */
    private final ErrorList payload;

    private final List<Entry> entries = new ArrayList<>(4);
    private boolean full;

    /** The list for the errors of {@code logOnly} rules, once one has run. In that list it is the list itself. */
    private @Nullable ErrorList logOnly;

    /** How many errors the payload's result fields hold. */
    private long held;

    /** The failures to bind that a result field has reported. */
    private Set<BindingFailure> claimed = Set.of();

    private List<PendingLookup> questions = List.of();

    /** The first exception that was put off, and how many there were. */
    private @Nullable RuntimeException deferred;

    private long deferrals;

    /** The first errors that a filter has left out. */
    private List<Entry> filteredOut = List.of();

    /** Where a narrowed run has left errors out. An async rule is not asked about those places either. */
    private List<Place> leftOut = List.of();

    /**
     * An error that is named only when the result is made, since that can start a second read of the request.
     *
     * @param place null for an error that came with its path
     */
    private record Entry(@Nullable Place place, List<Segment> path, ErrorMessage phrase) {}

    public ErrorList(int max, ErrorFormatter wording, @Nullable PathSelection selection) {
        this(max, wording, selection, null);
    }

    private ErrorList(int max, ErrorFormatter wording, @Nullable PathSelection selection, @Nullable ErrorList payload) {
        this.max = max;
        this.wording = wording;
        this.selection = selection;
        this.payload = payload == null ? this : payload;
    }

    /** A list for a result field in this payload, which starts with the failures that the field holds. */
    public ErrorList forResultField(List<BindingFailure> failures) {
        ErrorList field = new ErrorList(max, wording, null, payload);
        for (BindingFailure failure : failures) {
            if (payload.claimed.isEmpty()) {
                payload.claimed = Collections.newSetFromMap(new IdentityHashMap<>());
            }
            payload.claimed.add(failure);
            field.add(failure);
        }
        return field;
    }

    /** The payload's list for the errors of {@code logOnly} rules. */
    public ErrorList logOnly() {
        ErrorList list = payload.logOnly;
        if (list == null) {
            list = new ErrorList(max, wording, null);
            list.logOnly = list;
            payload.logOnly = list;
        }
        return list;
    }

    public boolean hasLogOnly() {
        return logOnly != null;
    }

    public boolean isLogOnly() {
        return logOnly == this;
    }

    /** The message may hold the client's text, so the exception of a {@code logOnly} rule is only for the debug level. */
    public static void logException(Throwable thrown) {
        System.getLogger("dev.validr.logOnly").log(System.Logger.Level.DEBUG, "A logOnly rule has thrown", thrown);
    }

    /** Gives each error's path and code. Only the path of a value that failed to bind is in the client's names. */
    public void forEach(BiConsumer<List<Segment>, String> action) {
        entries.forEach(
                entry -> action.accept(entry.place == null ? entry.path : entry.place.path(), entry.phrase.code()));
    }

    public FieldNames names() {
        return wording.names();
    }

    /** Adds the failures that belong to no result field. */
    public void addOwn(List<BindingFailure> failures) {
        for (BindingFailure failure : failures) {
            if (failure.holder() == null) {
                add(failure);
            }
        }
    }

    /** Adds the failures whose result field was never reached, as when the object that has it could not be built. */
    public void addUnclaimed(List<BindingFailure> failures) {
        for (BindingFailure failure : failures) {
            if (failure.holder() != null && !claimed.contains(failure)) {
                add(failure);
            }
        }
    }

    private void add(BindingFailure failure) {
        for (ErrorData fault : faultsIn(failure.cause(), ErrorMessage.of(failure.code(), failure.params()))) {
            List<Segment> path = fault.path().isEmpty() ? failure.path() : Paths.join(failure.path(), fault.path());
            if (selection == null || selection.keeps(wording.name(path))) {
                append(new Entry(null, path, fault.phrase()));
            }
        }
    }

    /** Adds what the constructor or a setter of the object at a place threw when it was given a cleaned value. */
    public void add(Place object, CleaningException refusal) {
        String field = refusal.field();
        Place place = field == null ? object : object.field(field, null);
        for (ErrorData fault : faultsIn(refusal, ErrorMessage.of("invalid", Map.of()))) {
            add(place.follow(fault.path()), fault.phrase());
        }
    }

    /** The errors of a {@link ValidationException} among the causes, or else one error with the given phrase. */
    private List<ErrorData> faultsIn(@Nullable Throwable cause, ErrorMessage otherwise) {
        ValidationException thrown = Causes.find(cause, ValidationException.class);
        return thrown == null || thrown.errors().isEmpty()
                ? List.of(new ErrorData(List.of(), otherwise, wording))
                : thrown.errors().stream().map(Access.TO::fault).toList();
    }

    public void add(Place place, ErrorMessage phrase) {
        if (selection == null || selection.keeps(place, wording)) {
            append(new Entry(place, List.of(), phrase));
        } else {
            leftOut = leftOut.isEmpty() ? new ArrayList<>() : leftOut;
            leftOut.add(place);
        }
    }

    /** Adds the error of a limit, which ends the work. */
    public void addLast(Place place, ErrorMessage phrase) {
        append(new Entry(place, List.of(), phrase));
        full = true;
    }

    private void append(Entry entry) {
        if (full) {
            return;
        }
        if (entries.size() == max) {
            overflow();
        } else {
            entries.add(entry);
        }
        if (payload != this && payload.overspends(entry)) {
            full = true;
            payload.overflow();
        }
    }

    /** Counts an error of a result field. One with a long path counts as several, since it takes that much more room. */
    private boolean overspends(Entry entry) {
        held += 1 + (entry.place == null ? entry.path.size() : entry.place.depth() - 1) / STEPS_PER_ERROR;
        return held > (long) HELD_PER_ERROR * max;
    }

    private void overflow() {
        if (!full) {
            entries.add(new Entry(null, List.of(), ErrorMessage.of("too_many_errors", Map.of("max", max))));
            full = true;
        }
    }

    /**
     * Puts off the exception of a rule that may have read a missing or invalid field. If another rule reports an error, the client is
     * better served by that. Each exception is costly, so too many end the work.
     */
    public void defer(RuntimeException thrown) {
        deferred = deferred == null ? thrown : deferred;
        if (++payload.deferrals > (long) HELD_PER_ERROR * max) {
            if (entries.isEmpty() && filteredOut.isEmpty() && !payload.isNarrowed()) {
                throw deferred;
            }
            overflow();
        }
    }

    /** Keeps an error that a filter has left out. It is reported after all if it may explain the exception of a rule. */
    public void keepInReserve(Place place, ErrorMessage phrase) {
        filteredOut = filteredOut.isEmpty() ? new ArrayList<>() : filteredOut;
        if (filteredOut.size() < max) {
            filteredOut.add(new Entry(place, List.of(), phrase));
        }
    }

    /** Leaves it to another list to decide on an exception that no error of this one explains. */
    public void passExceptionTo(ErrorList outer) {
        if (deferred != null && entries.isEmpty()) {
            outer.defer(deferred);
        }
    }

    /** Throws an exception that was put off, unless there is an error. A narrowed run may have skipped the rule for one. */
    public void throwIfRuleFailed() {
        if (deferred != null && entries.isEmpty() && !isNarrowed()) {
            if (filteredOut.isEmpty()) {
                throw deferred;
            }
            filteredOut.forEach(this::append);
        }
    }

    /** Whether the last error has this place and code. */
    public boolean endsWith(Place place, String code) {
        return !entries.isEmpty() && matches(entries.get(entries.size() - 1), place, code);
    }

    public boolean contains(Place place, String code) {
        return entries.stream().anyMatch(entry -> matches(entry, place, code));
    }

    private static boolean matches(Entry entry, Place place, String code) {
        return entry.place != null && entry.phrase.code().equals(code) && entry.place.isSameAs(place);
    }

    /** Whether no further error is wanted. */
    public boolean isFull() {
        return full;
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    /** How many more errors it takes to fill the list. */
    public int room() {
        return max == Integer.MAX_VALUE ? max : max + 1 - entries.size();
    }

    /** Whether only some paths count. */
    public boolean isNarrowed() {
        return selection != null;
    }

    /** Whether a rule on this place can give an error that counts. */
    public boolean wants(Place place) {
        return selection == null || selection.leadsToSelected(place, wording);
    }

    /** Keeps an async rule until all other rules have run. */
    public void ask(PendingLookup question) {
        questions = questions.isEmpty() ? new ArrayList<>() : questions;
        questions.add(question);
    }

    public boolean hasQuestions() {
        return !questions.isEmpty() || (logOnly != null && !logOnly.questions.isEmpty());
    }

    /** The questions about values that have no error, neither of their own nor in any part. */
    public List<PendingLookup> openQuestions() {
        if (full || questions.isEmpty()) {
            return List.of();
        } else if (entries.isEmpty() && leftOut.isEmpty()) {
            return questions;
        }
        return withoutErrors(questions);
    }

    /** The same for {@code logOnly} rules. Call it after {@link #openQuestions}, which their errors must not affect. */
    public List<PendingLookup> openLogOnlyQuestions() {
        return full || logOnly == null || logOnly.questions.isEmpty()
                ? List.of()
                : withoutErrors(logOnly.withoutErrors(logOnly.questions));
    }

    private List<PendingLookup> withoutErrors(List<PendingLookup> asked) {
        entries.forEach(entry -> markError(entry.place));
        leftOut.forEach(ErrorList::markError);
        return asked.stream()
                .filter(question -> !question.place().notes().hasError)
                .toList();
    }

    private static void markError(@Nullable Place place) {
        for (Place at = place; at != null && at.depth() > 0 && !at.notes().hasError; at = at.parent()) {
            at.notes().hasError = true;
        }
    }

    /** The value, or the errors if there are any. Null is {@code required}, unless another error explains it. */
    public <T> ValidationResult<T> result(@Nullable T value) {
        if (entries.isEmpty()) {
            if (value != null) {
                return new ValidationResult.Valid<>(value);
            }
            entries.add(new Entry(null, List.of(), ErrorMessage.of("required", Map.of())));
        }
        // For a longer list the JDK copies and checks an array, which would be a tenth of the work for a few errors.
        return new ValidationResult.Invalid<>(
                switch (entries.size()) {
                    case 1 -> List.of(error(0));
                    case 2 -> List.of(error(0), error(1));
                    case 3 -> List.of(error(0), error(1), error(2));
                    default ->
                        IntStream.range(0, entries.size()).mapToObj(this::error).toList();
                });
    }

    private ValidationError error(int index) {
        Entry entry = entries.get(index);
        Place place = entry.place;
        if (place == null || !place.hasInput()) {
            return Access.TO.error(new ErrorData(place == null ? entry.path : place.path(), entry.phrase, wording));
        }
        ErrorMessage phrase = place.depth() == 1
                ? entry.phrase
                : entry.phrase.withFieldNames(
                        field -> place.parent().follow(List.of(field)).errorPath());
        return Access.TO.error(new ErrorData(place.errorPath(), phrase, wording));
    }
}
