package dev.validr.internal.engine.interpreter;

import dev.validr.Check;
import dev.validr.internal.message.ErrorMessage;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/** Runs a check only to learn the first thing that is wrong with a value. */
public final class FirstFailure extends CheckRunner {
    private @Nullable ErrorMessage first;

    private FirstFailure(@Nullable Clock clock) {
        super(clock);
    }

    /** Null if the value passes. */
    public static <V> @Nullable ErrorMessage of(@Nullable V value, Check<? super V> check, @Nullable Clock clock) {
        FirstFailure runner = new FirstFailure(clock);
        runner.report.check(value, check);
        return runner.first;
    }

    @Override
    boolean accept(ErrorMessage phrase, boolean relabeled) {
        first = first == null ? phrase : first;
        return true;
    }

    @Override
    public boolean isFull() {
        return first != null;
    }

    @Override
    public boolean isWhole() {
        return true;
    }

    @Override
    public boolean droppedRepeats() {
        return false;
    }
}
