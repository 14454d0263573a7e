package dev.validr;

import dev.validr.internal.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Checks on one field. Most rules have one check or two; those are kept in fields, so that the JIT drops the varargs
 * array, and the commonest are called directly. RulesTest holds this equal to {@link Report#checkAll}.
 */
final class FieldRule<T, V> extends Rule<T> {
    private final Getter<T, V> getter;
    private final @Nullable Check<? super V> first;
    private final Check<? super V> last;

    private FieldRule(Getter<T, V> getter, @Nullable Check<? super V> first, Check<? super V> last) {
        this.getter = getter;
        this.first = first;
        this.last = last;
    }

    static <T, V> Rule<T> of(Getter<T, V> getter, Check<? super V>[] checks) {
        Check<? super V> first = checks.length == 2 ? Objects.requireNonNull(checks[0], "check") : null;
        Check<? super V> last =
                checks.length == 2 ? checks[1] : checks.length == 1 ? checks[0] : new Logic.All<V>(checks, false);
        if (NamedGetter.verify(getter)
                && ((first != null && PresenceCheck.needsNull(first)) || PresenceCheck.needsNull(last))) {
            throw NamedGetter.accessor(getter).neverAbsent("required(), notNull() or absent()");
        }
        return new FieldRule<>(getter, first, Objects.requireNonNull(last, "check"));
    }

    @Override
    void apply(T payload, Report report) {
        if (!report.moveTo(getter)) {
            return;
        }
        V value = getter.apply(payload);
        if (first == PresenceCheck.REQUIRED) {
            if (Values.isMissing(value)) {
                report.addMissing();
                return;
            }
        } else if (first != null && !report.checkAndGoOn(value, first)) {
            return;
        }
        if (last instanceof CountCheck.Length length && value instanceof String text) {
            length.check(text, report);
        } else if (last instanceof RangeCheck range && value instanceof Number number) {
            range.check(number, report);
        } else {
            report.check(value, last);
        }
    }

    @Override
    Check.Description describe() {
        if (getter instanceof NamedGetter<?, ?>) {
            return super.describe(); // A function that was given a name may compute anything.
        }
        List<Check.Description> parts = new ArrayList<>(first == null ? List.of() : List.of(first.describe()));
        parts.addAll(last instanceof Logic.All<?> ? last.describe().parts() : List.of(last.describe()));
        return new Check.Description("field", Map.of("name", NamedGetter.name(getter)), parts);
    }
}
