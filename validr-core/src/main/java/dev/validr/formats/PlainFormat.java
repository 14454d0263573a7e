package dev.validr.formats;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A format with no options. */
final class PlainFormat<R> extends Format<R> {
    private final int maxLength;
    private final Function<String, @Nullable R> reader;
    private final Function<R, String> writer;

    PlainFormat(String code, int maxLength, Function<String, @Nullable R> reader, Function<R, String> writer) {
        super(code);
        this.maxLength = maxLength;
        this.reader = reader;
        this.writer = writer;
    }

    @Override
    @Nullable
    R read(String text) {
        return text.length() > maxLength ? null : reader.apply(text);
    }

    @Override
    String write(R value, String text) {
        return writer.apply(value);
    }
}
