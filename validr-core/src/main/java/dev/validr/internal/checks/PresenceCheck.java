package dev.validr.internal.checks;

import dev.validr.Check;
import dev.validr.Report;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The checks for presence and absence. Most other checks let null pass. */
public final class PresenceCheck extends Check<Object> implements DirectlyTestable {
    public static final Check<Object> REQUIRED = new PresenceCheck(true);
    public static final Check<Object> NOT_NULL = new PresenceCheck(false);
    public static final Check<Object> ABSENT = PredicateCheck.builtIn("absent", Map.of(), Values::isAbsent);

    public static final Check<Boolean> ACCEPTED = new Accepted();

    private static final class Accepted extends Check<Boolean> implements DirectlyTestable {
        @Override
        public boolean test(@Nullable Boolean value) {
            return value != null && value;
        }

        @Override
        protected void check(Boolean value, Report report) {
            if (!value) {
                checkAbsent(report);
            }
        }

        @Override
        protected void checkAbsent(Report report) {
            report.add("accepted");
        }

        @Override
        public Description describe() {
            return Description.of("accepted", Map.of());
        }
    }

    private final boolean refusesEmpty;

    private PresenceCheck(boolean refusesEmpty) {
        this.refusesEmpty = refusesEmpty;
    }

    /** Whether a check is about null, and so is a mistake on a primitive field. */
    public static boolean needsNull(Check<?> check) {
        return check instanceof PresenceCheck
                || check == ABSENT
                || (check instanceof RelabeledCheck<?> relabeled && needsNull(relabeled.original()))
                || (check instanceof CompositeChecks.All<?> all
                        && Arrays.stream(all.checks).anyMatch(PresenceCheck::needsNull));
    }

    @Override
    public boolean test(@Nullable Object value) {
        return !(refusesEmpty ? Values.isMissing(value) : Values.isAbsent(value));
    }

    @Override
    protected void check(Object value, Report report) {
        if (!test(value)) {
            CheckContext.of(report).addMissing();
        }
    }

    @Override
    protected void checkAbsent(Report report) {
        CheckContext.of(report).addMissing();
    }

    @Override
    public Description describe() {
        return Description.of(refusesEmpty ? "required" : "not_null", Map.of());
    }
}
