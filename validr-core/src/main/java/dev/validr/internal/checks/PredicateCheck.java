package dev.validr.internal.checks;

import dev.validr.Check;
import dev.validr.Report;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A check made of a predicate and a code. Only built-in ones are described, since a user may reuse a built-in code. */
public sealed class PredicateCheck<V> extends Check<V> {
    private final String code;
    private final Map<String, Object> params;
    final Predicate<? super V> predicate;

    public PredicateCheck(String code, Map<String, Object> params, Predicate<? super V> predicate) {
        this.code = code;
        this.params = params;
        this.predicate = Objects.requireNonNull(predicate, "predicate");
    }

    static <V> Check<V> builtIn(String code, Map<String, Object> params, Predicate<? super V> predicate) {
        return new BuiltIn<>(code, params, predicate);
    }

    private static final class BuiltIn<V> extends PredicateCheck<V> implements DirectlyTestable {
        BuiltIn(String code, Map<String, Object> params, Predicate<? super V> predicate) {
            super(code, params, predicate);
        }

        @Override
        public boolean test(@Nullable V value) {
            return value == null || predicate.test(value);
        }
    }

    @Override
    protected void check(V value, Report report) {
        if (CheckContext.of(report).isWhole()
                && !(this instanceof BuiltIn<?>
                        ? predicate.test(value)
                        : Undecided.matchesOrReports(report, value, predicate))) {
            report.add(code, params);
        }
    }

    @Override
    public Description describe() {
        return this instanceof BuiltIn<?> ? Description.of(code, params) : super.describe();
    }
}
