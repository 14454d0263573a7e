package dev.validr;

import dev.validr.internal.Values;
import dev.validr.internal.reflect.Accessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A demand on how many of several fields are given. The error is on the first and names them all. */
final class ChoiceRule<T> extends Rule<T> {
    private final boolean justOne;
    private final List<Getter<T, ?>> getters;
    private final List<String> names = new ArrayList<>();

    ChoiceRule(boolean justOne, List<Getter<T, ?>> getters) {
        if (getters.size() < 2) {
            throw new IllegalArgumentException("A choice needs two fields or more: use required() for one");
        }
        this.justOne = justOne;
        this.getters = getters;
        for (Getter<T, ?> getter : getters) {
            Accessor accessor = NamedGetter.accessor(getter);
            if (accessor.isPrimitive()) {
                throw accessor.neverAbsent("atLeastOneOf or exactlyOneOf");
            }
            names.add(accessor.name());
        }
    }

    @Override
    void apply(T payload, Report report) {
        int given = 0;
        for (int i = names.size() - 1; i >= 0; i--) { // Backwards, to end on the field that takes the error.
            if (!report.moveTo(names.get(i))) {
                return;
            }
            given += Values.isMissing(getters.get(i).apply(payload)) ? 0 : 1;
        }
        if (given == 0 || (justOne && given > 1)) {
            report.add(
                    justOne ? "exactly_one_of" : "at_least_one_of",
                    Map.of("fields", names.stream().map(report::sibling).toList()));
        }
    }
}
