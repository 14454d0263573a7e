package dev.validr;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.api.DynamicTest;

/** Results as short text, so that a table can give the whole expected list. */
public final class Outcomes {
    private Outcomes() {}

    /** Each error's pointer and code, as "/age range, /name required"; empty for a valid result. */
    public static String codes(ValidationResult<?> result) {
        return result.errors().stream()
                .map(error -> (error.pointer() + " " + error.code()).strip())
                .collect(Collectors.joining(", "));
    }

    public static String messages(ValidationResult<?> result) {
        return result.errors().stream().map(ValidationError::message).collect(Collectors.joining("; "));
    }

    /** A row of a table: a check, a value and the codes that it gets. */
    public static <V> DynamicTest row(Check<? super V> check, V value, String expected) {
        String name = check.describe().name() + check.describe().params() + " on " + value;
        return DynamicTest.dynamicTest(name.substring(0, Math.min(name.length(), 120)), () -> {
            assertThat(codes(check.validate(value))).as(name).isEqualTo(expected);
            assertThat(check.test(value)).as(name).isEqualTo(expected.isEmpty());
        });
    }
}
