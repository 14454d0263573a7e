package dev.validr.internal.engine.interpreter;

import dev.validr.internal.engine.errors.Place;
import dev.validr.internal.engine.input.ErrorFilter;
import dev.validr.internal.engine.input.RuleSite;
import dev.validr.internal.message.ErrorMessage;
import dev.validr.internal.plan.RulePlan;
import dev.validr.internal.reflect.Persistence;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Tracks which rule of an object is running and what encloses it, to put questions to an {@link ErrorFilter}. */
final class FilteredRules {
    private final ErrorFilter filter;
    private final Place object;

    /** The rules that have started and not ended, outermost first. */
    private final List<RulePlan<?>> running = new ArrayList<>();

    FilteredRules(ErrorFilter filter, Place object) {
        this.filter = filter;
        this.object = object;
    }

    void start(RulePlan<?> rule) {
        running.add(rule);
    }

    void end() {
        running.remove(running.size() - 1);
    }

    boolean ignoresExceptions() {
        return filter.ignoresExceptions();
    }

    boolean leavesOut(Place place, ErrorMessage error) {
        return filter.leavesOut(site(), place.path(), error);
    }

    void loadIfNeeded(Object value) {
        if (Persistence.isUnloaded(value) && filter.loadsFor(site())) {
            Persistence.load(value);
        }
    }

    private RuleSite site() {
        int last = running.size() - 1;
        return new RuleSite(
                Objects.requireNonNull(object.value()),
                object.node(),
                running.get(last),
                running.subList(0, last).stream()
                        .filter(outer -> !(outer instanceof RulePlan.Relabeled || outer instanceof RulePlan.LogOnly))
                        .toList());
    }
}
