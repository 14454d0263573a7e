package dev.validr.internal.checks;

import dev.validr.Check;
import dev.validr.Report;
import org.jspecify.annotations.Nullable;

/** A check whose errors get another code or text. */
public final class RelabeledCheck<V> extends Check<V> {
    private final Check<V> check;
    private final @Nullable String code;
    private final @Nullable String template;

    public RelabeledCheck(Check<V> check, @Nullable String code, @Nullable String template) {
        this.check = check;
        this.code = code;
        this.template = template;
    }

    public Check<V> original() {
        return check;
    }

    @Override
    protected void check(V value, Report report) {
        CheckContext.of(report).checkAs(value, check, code, template);
    }

    @Override
    protected void checkAbsent(Report report) {
        CheckContext.of(report).checkAs(null, check, code, template);
    }

    @Override
    public Description describe() {
        return check.describe();
    }
}
