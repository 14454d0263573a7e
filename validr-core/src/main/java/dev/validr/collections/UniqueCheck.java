package dev.validr.collections;

import dev.validr.Check;
import dev.validr.Report;
import dev.validr.internal.checks.CheckContext;
import dev.validr.internal.checks.SeenValues;
import dev.validr.internal.checks.Undecided;
import dev.validr.internal.reflect.CollectionCopies;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reports each element whose key an earlier element has. Null elements and null keys never repeat. */
final class UniqueCheck<E> extends Check<Iterable<? extends E>> {
    private final String code;
    private final Function<? super E, ? extends @Nullable Object> key;

    UniqueCheck(String code, Function<? super E, ? extends @Nullable Object> key) {
        this.code = code;
        this.key = Objects.requireNonNull(key, "key");
    }

    @Override
    protected void check(Iterable<? extends E> elements, Report report) {
        CheckContext checking = CheckContext.of(report);
        if (CollectionCopies.isUnordered(elements) && checking.droppedRepeats()) {
            report.add(code, Map.of("reason", "repeated_item"));
            return;
        }
        boolean alreadyRefused = checking.isOversized();
        SeenValues seen = new SeenValues(alreadyRefused);
        int index = 0;
        for (Iterator<? extends E> each = elements.iterator(); !report.isFull() && each.hasNext(); index++) {
            E element = each.next();
            Object value = element == null ? null : key.apply(element);
            SeenValues.Outcome outcome = value == null ? SeenValues.Outcome.NEW : seen.add(value);
            if (outcome == SeenValues.Outcome.REPEATED) {
                report.<E>checkElement(elements, index, element, Check.of(code, any -> false));
            } else if (outcome == SeenValues.Outcome.UNDECIDED) {
                if (!alreadyRefused) {
                    Undecided.addTo(report);
                }
                return;
            }
        }
    }

    @Override
    public Description describe() {
        return Description.of(code, Map.of());
    }
}
