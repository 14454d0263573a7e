package dev.validr.internal.checks;

import dev.validr.Check;
import dev.validr.Report;
import dev.validr.internal.message.ErrorMessage;
import dev.validr.internal.value.Numbers;
import dev.validr.internal.value.Params;
import org.jspecify.annotations.Nullable;

/** Inclusive bounds on a number, either of which may be open. */
public final class RangeCheck extends Check<Number> implements DirectlyTestable {
    private final @Nullable Number min;
    private final @Nullable Number max;

    /** Made at the first failure. A phrase is immutable, so a race only makes it twice. */
    private @Nullable ErrorMessage phrase;

    public RangeCheck(@Nullable Number min, @Nullable Number max) {
        this.min = isInfinity(min, Double.NEGATIVE_INFINITY) ? null : min;
        this.max = isInfinity(max, Double.POSITIVE_INFINITY) ? null : max;
        requireBounds("range", this.min, this.max);
    }

    static void requireBounds(String check, @Nullable Number min, @Nullable Number max) {
        if ((min != null && !Numbers.isFinite(min))
                || (max != null && !Numbers.isFinite(max))
                || (min != null && max != null && Numbers.compare(min, max) > 0)) {
            throw new IllegalArgumentException("Checks." + check + " has the bounds " + min + " and " + max
                    + ": use finite numbers, with the lower bound first");
        }
    }

    private static boolean isInfinity(@Nullable Number bound, double infinity) {
        return bound != null && !Numbers.isFinite(bound) && bound.doubleValue() == infinity;
    }

    @Override
    public boolean test(@Nullable Number value) {
        return value == null || Numbers.isWithin(value, min, max);
    }

    @Override
    public void check(Number value, Report report) {
        if (!test(value)) {
            ErrorMessage known = phrase;
            if (known == null) {
                known = ErrorMessage.of("range", Params.bounds(min, max));
                phrase = known;
            }
            CheckContext.of(report).add(known);
        }
    }

    @Override
    public Description describe() {
        return Description.of("range", Params.bounds(min, max));
    }
}
