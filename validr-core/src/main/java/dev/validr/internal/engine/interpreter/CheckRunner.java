package dev.validr.internal.engine.interpreter;

import dev.validr.Check;
import dev.validr.Report;
import dev.validr.internal.Access;
import dev.validr.internal.checks.CheckContext;
import dev.validr.internal.message.ErrorMessage;
import java.time.Clock;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** Runs checks on one value at a time. A subclass decides what becomes of their errors. */
abstract class CheckRunner implements CheckContext {
    private static final int MISSING = 1;
    private static final int OVERSIZED = 2;

    final Report report = Access.TO.report(this);

    /** Null for the system's clock, whose time zone can change. */
    final @Nullable Clock clock;

    /** What the checks so far have said about the current value. */
    int marks;

    private int found;
    private @Nullable String code;
    private @Nullable String template;

    CheckRunner(@Nullable Clock clock) {
        this.clock = clock;
    }

    /**
     * Takes the error of a check.
     *
     * @param relabeled whether {@code withCode} gave its code, so that several checks may report the same one
     * @return whether the error counts as a failed check
     */
    abstract boolean accept(ErrorMessage phrase, boolean relabeled);

    @Override
    public final void add(ErrorMessage phrase) {
        if (accept(labeled(phrase), code != null)) {
            found++;
        }
    }

    /** A phrase with the code and the text of the labels around the current check. */
    final ErrorMessage labeled(ErrorMessage phrase) {
        return code == null && template == null ? phrase : phrase.relabel(code, template);
    }

    @Override
    public final void addMissing() {
        report.add("required");
        marks |= MISSING;
    }

    @Override
    public final void markOversized() {
        marks |= OVERSIZED;
    }

    @Override
    public final boolean isOversized() {
        return (marks & OVERSIZED) != 0;
    }

    @Override
    public final <V> void checkAll(@Nullable V value, Check<? super V>[] checks) {
        boolean more = true;
        for (int i = 0; more && i < checks.length; i++) {
            report.check(value, checks[i]);
            more = wantsMoreChecks();
        }
    }

    /** Whether the current value's later checks should run. */
    final boolean wantsMoreChecks() {
        return (marks & MISSING) == 0 && !isFull();
    }

    @Override
    public final <V> void checkAs(
            @Nullable V value, Check<V> check, @Nullable String newCode, @Nullable String newTemplate) {
        withLabel(newCode, newTemplate, () -> report.check(value, check));
    }

    /** Runs checks or rules under another code or text. The outermost label wins. */
    final void withLabel(@Nullable String newCode, @Nullable String newTemplate, Runnable work) {
        String outerCode = code;
        String outerTemplate = template;
        code = outerCode == null ? newCode : outerCode;
        template = outerTemplate == null ? newTemplate : outerTemplate;
        try {
            work.run();
        } finally {
            code = outerCode;
            template = outerTemplate;
        }
    }

    @Override
    public <E> void checkElement(Iterable<?> container, int index, @Nullable E element, Check<? super E> check) {
        int outerMarks = marks;
        marks = 0;
        try {
            report.check(element, check);
        } finally {
            marks = outerMarks;
        }
    }

    @Override
    public final <V> @Nullable ErrorMessage failure(@Nullable V value, Check<? super V> check) {
        return FirstFailure.of(value, check, clock);
    }

    @Override
    public final int found() {
        return found;
    }

    @Override
    public final Clock clock() {
        return clock == null ? Clock.system(ZoneId.systemDefault()) : clock;
    }
}
