package dev.validr.formats;

import dev.validr.Report;
import dev.validr.internal.value.Numbers;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A decimal number written as text, which parses to a {@code BigDecimal} or to {@code Double.NaN}. See
 * {@link Formats#number}.
 */
public final class RealFormat extends Format<Number> {
    static final RealFormat DEFAULT = new RealFormat(Policy.FORBID, Bounds.NONE);

    private final Policy nan;
    private final Bounds bounds;

    private RealFormat(Policy nan, Bounds bounds) {
        super("number");
        this.nan = Objects.requireNonNull(nan);
        this.bounds = bounds;
    }

    /** Sets the policy for the text {@code NaN}; forbidden by default. NaN fails if any bound is set. */
    public RealFormat nan(Policy policy) {
        return new RealFormat(policy, bounds);
    }

    /** Requires a number within inclusive bounds; fails with {@code range}. A null bound means no limit. */
    public RealFormat range(@Nullable Number min, @Nullable Number max) {
        return new RealFormat(nan, bounds.range(min, max));
    }

    /** Rejects numbers within inclusive bounds; fails with {@code outside}. A null bound means no limit. */
    public RealFormat outside(@Nullable Number min, @Nullable Number max) {
        return new RealFormat(nan, bounds.outside(min, max));
    }

    @Override
    @Nullable
    Number read(String text) {
        Number number = unbounded(text);
        return bounds.allow(number) ? number : null;
    }

    private @Nullable Number unbounded(String text) {
        if (!nan.permits(text.equals("NaN"))) {
            return null;
        }
        return text.equals("NaN") ? Double.valueOf(Double.NaN) : Quantities.number(text);
    }

    @Override
    String write(Number number, String text) {
        return Numbers.show(number);
    }

    @Override
    void explain(String text, Report report) {
        bounds.explain(unbounded(text), code, report);
    }
}
