package dev.validr.internal.checks;

import dev.validr.Check;
import dev.validr.Report;
import dev.validr.internal.value.Params;
import dev.validr.internal.value.Patterns;
import dev.validr.internal.value.Text;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;

/** Checks on the characters of text. */
public final class TextChecks {
    public static final Check<CharSequence> NO_CONTROL_CHARACTERS = PredicateCheck.builtIn(
            "non_control_character", Map.of(), text -> Text.all(text.toString(), c -> !Character.isISOControl(c)));
    public static final Check<CharSequence> ALPHABETIC = madeOf("alphabetic", Text::isLetter);
    public static final Check<CharSequence> ALPHANUMERIC = madeOf("alphanumeric", Text::isLetterOrDigit);
    public static final Check<CharSequence> NUMERIC = madeOf("numeric", c -> c >= '0' && c <= '9');

    private TextChecks() {}

    private static Check<CharSequence> madeOf(String code, IntPredicate kind) {
        return PredicateCheck.builtIn(code, Map.of(), text -> Text.isWordOf(text.toString(), kind));
    }

    public static Check<CharSequence> having(String code, String part, BiPredicate<String, String> test) {
        return PredicateCheck.builtIn(code, Map.of("text", part), text -> test.test(text.toString(), part));
    }

    public static Check<CharSequence> matches(Pattern pattern) {
        return new Check<>() {
            @Override
            protected void check(CharSequence value, Report report) {
                Patterns.Outcome outcome = Patterns.match(pattern, value.toString());
                if (outcome == Patterns.Outcome.NO_MATCH) {
                    report.add("pattern", Map.of("pattern", pattern.pattern()));
                } else if (outcome == Patterns.Outcome.UNDECIDED) {
                    report.add("pattern", Params.of("pattern", pattern.pattern(), "reason", Undecided.REASON));
                }
            }

            @Override
            public Description describe() {
                return pattern.flags() == 0
                        ? Description.of("pattern", Map.of("pattern", pattern.pattern()))
                        : super.describe();
            }
        };
    }
}
