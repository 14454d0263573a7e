package dev.validr;

import dev.validr.internal.Values;
import java.util.List;
import java.util.Map;

/** A demand on how many of several fields are given. The error is on the first and names them all. */
final class ChoiceRule<T> extends Rule<T> {
    private final boolean justOne;
    private final List<Getter<T, ?>> getters;

    ChoiceRule(boolean justOne, List<Getter<T, ?>> getters) {
        if (getters.size() < 2) {
            throw new IllegalArgumentException("A choice needs two fields or more: use required() for one");
        }
        this.justOne = justOne;
        this.getters = getters;
        for (Getter<T, ?> getter : getters) {
            if (NamedGetter.verify(getter)) {
                throw NamedGetter.accessor(getter).neverAbsent("atLeastOneOf or exactlyOneOf");
            }
        }
    }

    @Override
    void apply(T payload, Report report) {
        int given = 0;
        for (int i = getters.size() - 1; i >= 0; i--) { // Backwards, to end on the field that takes the error.
            if (!report.moveTo(getters.get(i))) {
                return;
            }
            given += Values.isMissing(getters.get(i).apply(payload)) ? 0 : 1;
        }
        if (given == 0 || (justOne && given > 1)) {
            report.add(
                    justOne ? "exactly_one_of" : "at_least_one_of",
                    Map.of("fields", getters.stream().map(report::sibling).toList()));
        }
    }
}
