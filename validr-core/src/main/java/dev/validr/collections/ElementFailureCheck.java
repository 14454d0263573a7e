package dev.validr.collections;

import dev.validr.Check;
import dev.validr.Report;
import dev.validr.internal.checks.Undecided;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reports each element that meets a predicate, which may depend on the elements before it. Null never does. */
final class ElementFailureCheck<E> extends Check<Iterable<? extends E>> {
    private final String code;
    /** Makes the test for one pass, which may remember what it has seen. */
    private final Supplier<Predicate<? super E>> offends;

    ElementFailureCheck(String code, Supplier<Predicate<? super E>> offends) {
        this.code = code;
        this.offends = offends;
    }

    /** Tests each element against the one before it, or else against the first. */
    static <E> ElementFailureCheck<E> unrelated(
            String code, boolean toPrevious, BiPredicate<? super E, ? super E> related) {
        Objects.requireNonNull(related, "related");
        return new ElementFailureCheck<E>(code, () -> new Predicate<E>() {
            private @Nullable E other;

            @Override
            public boolean test(E element) {
                E earlier = other;
                other = earlier == null || toPrevious ? element : earlier;
                return earlier != null && !related.test(earlier, element);
            }
        });
    }

    @Override
    protected void check(Iterable<? extends E> elements, Report report) {
        Predicate<? super E> test = offends.get();
        int index = 0;
        for (Iterator<? extends E> each = elements.iterator(); !report.isFull() && each.hasNext(); index++) {
            E element = each.next();
            if (Undecided.<E>matchesOrReports(report, element, test)) {
                report.<E>checkElement(elements, index, element, Check.of(code, any -> false));
            }
        }
    }

    @Override
    public Description describe() {
        return Description.of(code, Map.of());
    }
}
