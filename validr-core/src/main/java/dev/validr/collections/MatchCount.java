package dev.validr.collections;

import dev.validr.Check;
import dev.validr.Report;
import dev.validr.internal.checks.Undecided;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** Bounds on how many elements match a predicate. It stops as soon as the answer is known. */
final class MatchCount<E> extends Check<Iterable<? extends E>> {
    static final int OPEN = Integer.MAX_VALUE;

    private final String code;
    private final int min;
    private final int max;
    private final Predicate<? super E> predicate;

    MatchCount(String code, int min, int max, Predicate<? super E> predicate) {
        if (min < 0 || max < 0) {
            throw new IllegalArgumentException(
                    "The count passed to Quantifiers.exactly, atLeast or atMost must not be negative, but is "
                            + Math.min(min, max));
        }
        this.code = code;
        this.min = min;
        this.max = max;
        this.predicate = Objects.requireNonNull(predicate, "predicate");
    }

    @Override
    protected void check(Iterable<? extends E> elements, Report report) {
        int enough = max == OPEN ? min : max + 1;
        int count = 0;
        for (Iterator<? extends E> each = elements.iterator(); count < enough && !report.isFull() && each.hasNext(); ) {
            count += Undecided.<E>matchesOrReports(report, each.next(), predicate) ? 1 : 0;
        }
        if (count < min || count > max) {
            report.add(
                    code,
                    switch (code) {
                        case "exactly_one", "single" -> Map.of("found", count == 0 ? "none" : "several");
                        case "exists", "exists_for_all" -> Map.of();
                        default -> Map.of("count", max == OPEN ? min : max);
                    });
        }
    }
}
