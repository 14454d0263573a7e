package dev.validr.formats;

import dev.validr.Check;
import dev.validr.Checks;
import dev.validr.Report;
import java.math.BigInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A whole number in text. See {@link Formats#integer}, {@link Formats#byteSize} and {@link Formats#bitSize}.
 *
 * @param <R> what it parses to
 */
public final class CountFormat<R extends Number> extends Format<R> {
    private static final Check<Number> OPEN = Checks.range(null, null);

    static final CountFormat<BigInteger> INTEGER = new CountFormat<>("integer", Quantities::integer, OPEN);
    static final CountFormat<Long> BYTES = new CountFormat<>("byte_size", text -> Quantities.size(text, false), OPEN);
    static final CountFormat<Long> BITS = new CountFormat<>("bit_size", text -> Quantities.size(text, true), OPEN);

    private final Function<String, @Nullable R> reader;
    private final Check<Number> bounds;

    private CountFormat(String code, Function<String, @Nullable R> reader, Check<Number> bounds) {
        super(code);
        this.reader = reader;
        this.bounds = bounds;
    }

    /** Inclusive bounds, of which null is open. A number outside them fails with {@code range}. */
    public CountFormat<R> range(@Nullable Number min, @Nullable Number max) {
        return new CountFormat<>(code, reader, Checks.range(min, max));
    }

    @Override
    @Nullable
    R read(String text) {
        R count = reader.apply(text);
        return bounds.test(count) ? count : null;
    }

    @Override
    void explain(String text, Report report) {
        R count = reader.apply(text);
        if (count == null) {
            report.add(code);
        } else {
            report.check(count, bounds);
        }
    }
}
