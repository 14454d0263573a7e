package dev.validr.internal.checks;

import dev.validr.internal.value.CaseMapping;
import dev.validr.internal.value.Text;
import java.util.function.UnaryOperator;

/** The built-in steps on text. They share one class, so that the JIT can inline a call that sees several of them. */
public enum TextStep implements UnaryOperator<String> {
    TRIM,
    LOWERCASE,
    UPPERCASE,
    CAPITALIZE,
    CAPITALIZE_WORDS,
    COLLAPSE_SPACES,
    LINE_ENDS,
    NORMALIZE;

    @Override
    public String apply(String text) {
        return this == TRIM ? Text.trim(text) : applyOther(text); // Small enough to be inlined.
    }

    private String applyOther(String text) {
        return switch (this) {
            case TRIM -> Text.trim(text);
            case LOWERCASE -> Text.lowercase(text);
            case UPPERCASE -> CaseMapping.uppercase(text);
            case CAPITALIZE -> Text.capitalize(text);
            case CAPITALIZE_WORDS -> Text.capitalizeWords(text);
            case COLLAPSE_SPACES -> Text.collapseSpaces(text);
            case LINE_ENDS ->
                text.replace("\r\n", "\n")
                        .replace('\r', '\n')
                        .replace('\u0085', '\n')
                        .replace('\u2028', '\n')
                        .replace('\u2029', '\n');
            case NORMALIZE -> Text.normalize(text);
        };
    }
}
