package dev.validr.internal.checks;

import dev.validr.Check;
import dev.validr.Report;
import dev.validr.internal.value.Times;
import java.time.temporal.TemporalAccessor;
import java.util.Map;
import java.util.function.IntPredicate;

/** Compares a date or time with the present, by the engine's clock. */
public final class TimeCheck extends Check<TemporalAccessor> {
    public static final TimeCheck PAST = new TimeCheck("past", order -> order < 0);
    public static final TimeCheck PAST_OR_PRESENT = new TimeCheck("past_or_present", order -> order <= 0);
    public static final TimeCheck FUTURE = new TimeCheck("future", order -> order > 0);
    public static final TimeCheck FUTURE_OR_PRESENT = new TimeCheck("future_or_present", order -> order >= 0);

    private final String code;
    private final IntPredicate accepts;

    private TimeCheck(String code, IntPredicate accepts) {
        this.code = code;
        this.accepts = accepts;
    }

    public static <V extends TemporalAccessor> Check<V> beyond(String code, V limit, int side) {
        return PredicateCheck.builtIn(
                code, Map.of("limit", limit), value -> Integer.signum(Times.compare(value, limit)) == side);
    }

    @Override
    protected void check(TemporalAccessor value, Report report) {
        if (!accepts.test(Times.compareToNow(value, report.clock()))) {
            report.add(code);
        }
    }

    @Override
    public Description describe() {
        return Description.of(code, Map.of());
    }
}
