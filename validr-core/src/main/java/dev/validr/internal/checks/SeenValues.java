package dev.validr.internal.checks;

import dev.validr.internal.reflect.CleaningException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds repeats among values, by {@link Values#equal}, in time that is proportional to their number.
 *
 * <p>That needs a hash which tells the values apart. For a class whose {@code hashCode} does not, and whose fields
 * cannot stand in for it, all pairs would have to be compared. The search then gives up after a fixed number of
 * comparisons, and the caller must refuse the input.
 */
public final class SeenValues {
    public enum Outcome {
        NEW,
        REPEATED,
        UNDECIDED
    }

    /** Enough for some 2,800 values with one hash code. */
    private static final long FULL_ALLOWANCE = 4_000_000;

    private static final long SMALL_ALLOWANCE = 1_000;
    private static final int ALLOWANCE_PER_VALUE = 8;

    /** A link in the chain of different values that have one hash. */
    private static final class Entry {
        final @Nullable Object value;
        boolean repeated;

        @Nullable
        Entry next;

        Entry(@Nullable Object value) {
            this.value = value;
        }
    }

    private final long allowance;
    private final Map<Long, Entry> byHash = new HashMap<>();
    private final List<Entry> entries = new ArrayList<>();
    private ValueHash hash = ValueHash.OF_RECORDS;

    /** The comparisons so far, less those that the values have paid for by being there. */
    private long excess;

    /** @param giveUpEarly whether the input is refused anyway, so that an answer is not worth much work */
    public SeenValues(boolean giveUpEarly) {
        this.allowance = giveUpEarly ? SMALL_ALLOWANCE : FULL_ALLOWANCE;
    }

    public Outcome add(@Nullable Object value) {
        if (excess > SMALL_ALLOWANCE && hash == ValueHash.OF_RECORDS) {
            hash = ValueHash.OF_RECORDS_AND_BEANS;
            excess = 0;
            byHash.clear();
            entries.forEach(entry -> entry.next = byHash.put(hash.of(entry.value), entry));
        }
        if (excess > allowance) {
            return Outcome.UNDECIDED;
        }
        excess -= ALLOWANCE_PER_VALUE;
        Long key = hash.of(value);
        for (Entry entry = byHash.get(key); entry != null; entry = entry.next) {
            excess++;
            if (Values.equal(value, entry.value)) {
                entry.repeated = true;
                return Outcome.REPEATED;
            }
        }
        Entry entry = new Entry(value);
        entry.next = byHash.put(key, entry);
        entries.add(entry);
        return Outcome.NEW;
    }

    /** Returns whether the value is new, for code that has no report. The engine turns the exception into an error. */
    public boolean addOrRefuse(@Nullable Object value) {
        Outcome outcome = add(value);
        if (outcome == Outcome.UNDECIDED) {
            throw new CleaningException(
                    null,
                    new IllegalArgumentException(
                            "Too many values have the same hash code to search them for duplicates"));
        }
        return outcome == Outcome.NEW;
    }

    /** The first of each value that was added more than once, or else those that were added only once; in order. */
    public List<@Nullable Object> select(boolean repeated) {
        return entries.stream()
                .filter(entry -> entry.repeated == repeated)
                .<@Nullable Object>map(entry -> entry.value)
                .toList();
    }
}
