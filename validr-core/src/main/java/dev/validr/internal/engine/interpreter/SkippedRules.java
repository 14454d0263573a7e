package dev.validr.internal.engine.interpreter;

import dev.validr.Getter;
import dev.validr.internal.plan.NamedGetter;
import dev.validr.internal.plan.RulePlan;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rules of one object that a narrowed run has skipped. {@code using} must know whether its field is valid, even if
 * that field is not among those that count, so it has them run after all.
 */
final class SkippedRules {
    private record Skipped(String field, RulePlan<?> rule) {}

    private final List<Skipped> skipped = new ArrayList<>(0);
    private @Nullable RulePlan<?> current;
    private boolean catchingUp;

    void start(RulePlan<?> rule) {
        current = rule;
    }

    /** Notes that the current rule is on a field that does not count. Returns false if it has to run all the same. */
    boolean skip(Getter<?, ?> field) {
        // An async rule's answer would come too late.
        if (!catchingUp && current != null && !(current instanceof RulePlan.Async)) {
            skipped.add(new Skipped(NamedGetter.name(field), current));
        }
        return !catchingUp;
    }

    /** Runs the skipped rules of a field. Their errors are noted, but not reported. */
    @SuppressWarnings("unchecked") // They are this payload's rules.
    <T> void runFor(Getter<T, ?> getter, T payload, RuleCursor cursor) {
        String field = NamedGetter.name(getter);
        catchingUp = true;
        for (Iterator<Skipped> each = skipped.iterator(); each.hasNext(); ) {
            Skipped next = each.next();
            if (next.field.equals(field)) {
                each.remove();
                RuleInterpreter.check((RulePlan<T>) next.rule, payload, cursor);
            }
        }
        catchingUp = false;
    }
}
