package dev.validr.internal.checks;

import dev.validr.Check;
import dev.validr.internal.value.Numbers;
import dev.validr.internal.value.Params;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks on numbers other than a plain range. NaN fails them all. */
public final class NumberChecks {
    public static final Check<Number> POSITIVE = beyond("positive", Map.of(), 0, 1);
    public static final Check<Number> NEGATIVE = beyond("negative", Map.of(), 0, -1);
    public static final Check<Number> FINITE = PredicateCheck.builtIn("finite", Map.of(), Numbers::isFinite);
    public static final Check<Number> EVEN =
            PredicateCheck.builtIn("even", Map.of(), value -> Numbers.isMultiple(value, 2));
    public static final Check<Number> ODD = PredicateCheck.builtIn(
            "odd", Map.of(), value -> Numbers.isMultiple(value, 1) && !Numbers.isMultiple(value, 2));

    public static final Check<Number> LATITUDE = degrees("latitude", 90);
    public static final Check<Number> LONGITUDE = degrees("longitude", 180);

    private NumberChecks() {}

    private static Check<Number> degrees(String code, int most) {
        return PredicateCheck.builtIn(code, Params.bounds(-most, most), value -> Numbers.isWithin(value, -most, most));
    }

    public static Check<Number> greaterThan(Number min) {
        RangeCheck.requireBounds("greaterThan", min, null);
        return beyond("greater_than", Map.of("min", min), min, 1);
    }

    public static Check<Number> lessThan(Number max) {
        RangeCheck.requireBounds("lessThan", null, max);
        return beyond("less_than", Map.of("max", max), max, -1);
    }

    private static Check<Number> beyond(String code, Map<String, Object> params, Number bound, int side) {
        return PredicateCheck.builtIn(
                code, params, value -> !Numbers.isNaN(value) && Integer.signum(Numbers.compare(value, bound)) == side);
    }

    public static Check<Number> outside(@Nullable Number min, @Nullable Number max) {
        if (min == null && max == null) {
            throw new IllegalArgumentException(
                    "Checks.outside(null, null) can never pass: at least one bound must not be null");
        }
        RangeCheck.requireBounds("outside", min, max);
        return PredicateCheck.builtIn(
                "outside",
                Params.bounds(min, max),
                value -> !Numbers.isNaN(value) && !Numbers.isWithin(value, min, max));
    }

    public static Check<Number> multipleOf(Number factor) {
        if (!Numbers.isFinite(factor) || Numbers.compare(factor, 0) <= 0) {
            throw new IllegalArgumentException("Checks.multipleOf(" + factor + ") needs a factor greater than 0");
        }
        return PredicateCheck.builtIn(
                "multiple_of", Map.of("factor", factor), value -> Numbers.isMultiple(value, factor));
    }

    public static Check<Number> digits(int integer, int fraction) {
        if (integer < 0 || fraction < 0) {
            throw new IllegalArgumentException(
                    "Checks.digits(" + integer + ", " + fraction + ") needs digit counts of 0 or more");
        }
        return PredicateCheck.builtIn(
                "digits",
                Params.of("integer", integer, "fraction", fraction),
                value -> Numbers.hasDigits(value, integer, fraction));
    }
}
