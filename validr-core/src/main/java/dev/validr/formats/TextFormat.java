package dev.validr.formats;

import dev.validr.Check;
import dev.validr.Checks;
import dev.validr.Report;
import dev.validr.internal.checks.CountCheck;
import dev.validr.internal.value.Params;
import dev.validr.internal.value.Text;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Text with no control characters. See {@link Formats#line} and {@link Formats#text}. */
public final class TextFormat extends Format<String> {
    static final TextFormat LINE = new TextFormat("line");
    static final TextFormat TEXT = new TextFormat("text");

    private final Check<CharSequence> length;
    private final int minBytes;
    private final int maxBytes;
    private final int trimmedMin;

    private final Check<CharSequence> graphemes;

    private TextFormat(String code) {
        this(code, Checks.allOf(), 0, Integer.MAX_VALUE, 0, Checks.allOf());
    }

    private TextFormat(
            String code,
            Check<CharSequence> length,
            int minBytes,
            int maxBytes,
            int trimmedMin,
            Check<CharSequence> graphemes) {
        super(code);
        if (minBytes < 0 || maxBytes < minBytes || trimmedMin < 0) {
            throw new IllegalArgumentException(
                    "The length bounds of Formats." + code + "() can never pass: they must satisfy 0 <= min <= max");
        }
        this.graphemes = graphemes;
        this.length = length;
        this.minBytes = minBytes;
        this.maxBytes = maxBytes;
        this.trimmedMin = trimmedMin;
    }

    /** Limits the length in code points; fails with {@code length_min} or {@code length_max}. */
    public TextFormat length(int min, int max) {
        return new TextFormat(code, Checks.length(min, max), minBytes, maxBytes, trimmedMin, graphemes);
    }

    /**
     * Limits the length in user-perceived characters (grapheme clusters), so that a flag or a family emoji counts as
     * one; fails with {@code length_min} or {@code length_max}. One such character can be arbitrarily long, so set
     * {@link #utf8Length} too.
     */
    public TextFormat graphemeLength(int min, int max) {
        return new TextFormat(code, length, minBytes, maxBytes, trimmedMin, new CountCheck.Graphemes(min, max));
    }

    /**
     * Limits the length in UTF-8 bytes, for example to fit a database column; fails with {@code length_min} or
     * {@code length_max} and the parameter {@code unit}.
     */
    public TextFormat utf8Length(int min, int max) {
        return new TextFormat(code, length, min, max, trimmedMin, graphemes);
    }

    /**
     * Requires at least {@code min} code points, not counting leading and trailing white space; fails with
     * {@code length_min}.
     */
    public TextFormat trimmedMinLength(int min) {
        return new TextFormat(code, length, minBytes, maxBytes, min, graphemes);
    }

    @Override
    @Nullable
    String read(String text) {
        int bytes = Text.utf8Length(text, 0, text.length());
        return length.test(text)
                        && graphemes.test(text)
                        && bytes >= minBytes
                        && bytes <= maxBytes
                        && isLongEnoughTrimmed(text)
                        && isPrintable(text)
                ? text
                : null;
    }

    private boolean isLongEnoughTrimmed(String text) {
        return trimmedMin == 0 || Text.length(Text.trim(text)) >= trimmedMin;
    }

    private boolean isPrintable(String text) {
        boolean oneLine = code.equals("line");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean layout = c == '\n' || c == '\r' || c == '\t' || c == 0x2028 || c == 0x2029;
            if (layout ? oneLine : (Character.isISOControl(c) || Text.isLoneSurrogate(text, i))) {
                return false;
            }
        }
        return true;
    }

    @Override
    void explain(String text, Report report) {
        int bytes = Text.utf8Length(text, 0, text.length());
        if (!isPrintable(text)) {
            report.add(code);
        } else if (!length.test(text)) {
            report.check(text, length);
        } else if (!graphemes.test(text)) {
            report.check(text, graphemes);
        } else if (bytes < minBytes) {
            report.add("length_min", Params.of("unit", "bytes", "min", minBytes));
        } else if (bytes > maxBytes) {
            report.add("length_max", Params.of("unit", "bytes", "max", maxBytes));
        } else {
            report.add("length_min", Map.of("min", trimmedMin));
        }
    }

    @Override
    public Description describe() {
        return Description.of(code, Map.of(), length);
    }
}
