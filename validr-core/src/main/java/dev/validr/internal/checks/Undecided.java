package dev.validr.internal.checks;

import dev.validr.Check;
import dev.validr.Report;
import dev.validr.internal.message.ErrorMessage;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The failure of a check that gave up because the answer would cost too much, such as a regular expression that ran out
 * of steps. It must not count as an ordinary "no": {@code not(matches(...))} would then let the value through.
 */
public final class Undecided {
    /** The value of the error's param {@code reason}. */
    static final String REASON = "too_complex";

    private static final ErrorMessage ERROR = ErrorMessage.of("invalid", Map.of("reason", REASON));

    private Undecided() {}

    static boolean is(@Nullable ErrorMessage failure) {
        return failure != null && REASON.equals(failure.params().get("reason"));
    }

    public static void addTo(Report report) {
        CheckContext.of(report).add(ERROR);
    }

    /** As {@link Report#matches}, but if the predicate is a check that gives up, an error is added too. */
    public static <V> boolean matchesOrReports(Report report, @Nullable V value, Predicate<? super V> predicate) {
        if (value == null || !(predicate instanceof Check<? super V> check)) {
            return report.matches(value, predicate);
        } else if (check instanceof DirectlyTestable || check instanceof MemberCheck<?>) {
            return check.test(value); // These always decide, and this way they build no error.
        }
        ErrorMessage failure = CheckContext.of(report).failure(value, check);
        if (is(failure)) {
            addTo(report);
        }
        return failure == null;
    }
}
