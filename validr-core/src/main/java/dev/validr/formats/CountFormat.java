package dev.validr.formats;

import dev.validr.Report;
import java.math.BigInteger;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * An integer written as text. See {@link Formats#integer}, {@link Formats#byteSize} and {@link Formats#bitSize}.
 *
 * @param <R> the type of the parsed value
 */
public final class CountFormat<R extends Number> extends Format<R> {
    static final CountFormat<BigInteger> INTEGER =
            new CountFormat<>("integer", (text, any) -> Quantities.integer(text), false, Bounds.NONE);
    static final CountFormat<Long> BYTES = new CountFormat<>(
            "byte_size", (text, minds) -> Quantities.size(text, false, minds), false, Bounds.NONE.in("bytes"));
    static final CountFormat<Long> BITS = new CountFormat<>(
            "bit_size", (text, minds) -> Quantities.size(text, true, minds), true, Bounds.NONE.in("bits"));

    private final BiFunction<String, Boolean, @Nullable R> reader;
    private final boolean mindsCase;
    private final Bounds bounds;

    private CountFormat(
            String code, BiFunction<String, Boolean, @Nullable R> reader, boolean mindsCase, Bounds bounds) {
        super(code);
        this.reader = reader;
        this.mindsCase = mindsCase;
        this.bounds = bounds;
    }

    /** Requires a number within inclusive bounds; fails with {@code range}. A null bound means no limit. */
    public CountFormat<R> range(@Nullable Number min, @Nullable Number max) {
        return new CountFormat<>(code, reader, mindsCase, bounds.range(min, max));
    }

    /** Rejects numbers within inclusive bounds; fails with {@code outside}. A null bound means no limit. */
    public CountFormat<R> outside(@Nullable Number min, @Nullable Number max) {
        return new CountFormat<>(code, reader, mindsCase, bounds.outside(min, max));
    }

    /**
     * For sizes, sets whether {@code b} means bits and {@code B} bytes, so that {@code 8Mb} equals {@code 1MB}.
     * Otherwise both letters mean the format's own unit. The default is true for {@code bitSize()} and false for
     * {@code byteSize()}.
     */
    public CountFormat<R> caseSensitive(boolean caseSensitive) {
        return new CountFormat<>(code, reader, caseSensitive, bounds);
    }

    @Override
    @Nullable
    R read(String text) {
        R count = reader.apply(text, mindsCase);
        return bounds.allow(count) ? count : null;
    }

    @Override
    void explain(String text, Report report) {
        bounds.explain(reader.apply(text, mindsCase), code, report);
    }
}
