package dev.validr;

import java.time.temporal.TemporalAccessor;
import java.util.Map;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** A relation between two fields. The error is on the first and names the other. */
final class PairRule<T, V> extends Rule<T> {
    private final String code;
    private final Getter<T, ? extends V> getter;
    private final Getter<T, ? extends V> otherGetter;
    private final BiPredicate<@Nullable V, @Nullable V> holds;

    PairRule(
            String code,
            Getter<T, ? extends V> getter,
            Getter<T, ? extends V> other,
            BiPredicate<@Nullable V, @Nullable V> holds) {
        this.code = code;
        this.getter = getter;
        this.otherGetter = other;
        NamedGetter.verify(getter);
        NamedGetter.verify(other);
        this.holds = holds;
    }

    @Override
    void apply(T payload, Report report) {
        if (report.moveTo(otherGetter) && report.isWhole() && report.moveTo(getter)) {
            V value = getter.apply(payload);
            if (!holds.test(value, otherGetter.apply(payload))) {
                Phrase phrase = Phrase.of(code, Map.of("other", report.sibling(otherGetter)));
                boolean inTime = code.equals("ordered") && value instanceof TemporalAccessor;
                report.add(inTime ? phrase.withText("ordered_in_time") : phrase);
            }
        }
    }
}
