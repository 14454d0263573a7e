package dev.validr;

import dev.validr.internal.reflect.Accessor;
import java.util.Map;

/** Checks on one field. */
final class FieldRule<T, V> extends Rule<T> {
    private final String name;
    private final Getter<T, V> getter;
    private final Check<? super V>[] checks;

    FieldRule(Getter<T, V> getter, Check<? super V>[] checks) {
        Accessor accessor = NamedGetter.accessor(getter);
        this.name = accessor.name();
        this.getter = getter;
        this.checks = checks;
        if (accessor.isPrimitive()) {
            for (Check<? super V> check : checks) {
                if (PresenceCheck.needsNull(check)) {
                    throw accessor.neverAbsent("required(), notNull() or absent()");
                }
            }
        }
    }

    @Override
    void apply(T payload, Report report) {
        if (report.moveTo(name)) {
            report.checkAll(getter.apply(payload), checks);
        }
    }

    @Override
    Check.Description describe() {
        // A function that was given a name may compute anything.
        return getter instanceof NamedGetter<?, ?>
                ? super.describe()
                : Check.Description.of("field", Map.of("name", name), checks);
    }
}
