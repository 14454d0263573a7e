package dev.validr.formats;

import dev.validr.Check;
import dev.validr.Report;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A check that validates the format of text and can also parse it. Formats are immutable: each option method returns a
 * new instance. Create them with {@link Formats}.
 *
 * @param <R> the type of the parsed value
 */
public abstract class Format<R> extends Check<CharSequence> {
    private static final Map<String, Object> LOCAL = Map.of("reason", "local");

    final String code;

    Format(String code) {
        this.code = code;
    }

    /** What the text means, or null if it is invalid. */
    abstract @Nullable R read(String text);

    /** A format overrides this to skip building the result; FormatPropertiesTest holds the two equal. */
    boolean accepts(String text) {
        return read(text) != null;
    }

    String write(R value, String text) {
        return value.toString();
    }

    /** Reports why the text is invalid. */
    void explain(String text, Report report) {
        report.add(code);
    }

    /** Tells an address that is well formed but not public from one that is no address. */
    final void explainLocal(String text, Report report, Policy local, Format<R> withLocalAllowed) {
        report.add(code, local == Policy.FORBID && withLocalAllowed.accepts(text) ? LOCAL : Map.of());
    }

    /** Returns the parsed value, or an empty {@code Optional} if the text is invalid or null. */
    public final Optional<R> parse(@Nullable CharSequence text) {
        return text == null ? Optional.empty() : Optional.ofNullable(read(text.toString()));
    }

    /**
     * Returns a step for {@link dev.validr.Modifiers#modify} that rewrites valid text to its canonical form. Invalid
     * text is left unchanged, so that a rule can report it.
     */
    public final UnaryOperator<String> canonical() {
        return text -> {
            R value = read(text);
            String canonical = value == null ? text : write(value, text);
            return canonical.equals(text) || !accepts(canonical) ? text : canonical;
        };
    }

    @Override
    public final boolean test(@Nullable CharSequence text) {
        return text == null || accepts(text.toString());
    }

    @Override
    protected final void check(CharSequence value, Report report) {
        String text = value.toString();
        if (!accepts(text)) {
            explain(text, report);
        }
    }

    @Override
    public Description describe() {
        return Description.of(code, Map.of());
    }
}
