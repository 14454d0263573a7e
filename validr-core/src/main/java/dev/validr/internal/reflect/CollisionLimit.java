package dev.validr.internal.reflect;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Limits the work of filling a hash table with cleaned values. Cleaning can give many different values the same hash code,
 * and the table then compares each with all the others.
 */
public final class CollisionLimit {
    /** Enough for some 1,400 values with one hash code, as entities with a constant one have. */
    private static final long MAX_COMPARISONS = 1_000_000;

    /** This few values cannot reach the limit. */
    private static final int FEW = 1_400;

    private static final int ALLOWED_PER_VALUE = 8;

    private final Map<Integer, Integer> valuesByHash = new HashMap<>();
    private long comparisons;

    /** Throws if it would take too long to put these elements into a set. */
    static void check(List<@Nullable Object> elements) {
        // The JDK sorts values that collide if it can.
        if (elements.size() > FEW
                && !elements.stream().allMatch(value -> value == null || value instanceof Comparable<?>)) {
            CollisionLimit limit = new CollisionLimit();
            Set<@Nullable Object> set = new HashSet<>();
            elements.forEach(value -> limit.count(value, set.add(value)));
        }
    }

    /**
     * Counts a value that was put into the table.
     *
     * @throws CleaningException once the table has had to compare too many
     */
    public void count(@Nullable Object value, boolean wasNew) {
        comparisons += valuesByHash.merge(Objects.hashCode(value), wasNew ? 1 : 0, Integer::sum) - ALLOWED_PER_VALUE;
        if (comparisons > MAX_COMPARISONS) {
            throw new CleaningException(null, new IllegalArgumentException("Too many values have the same hash code"));
        }
    }
}
