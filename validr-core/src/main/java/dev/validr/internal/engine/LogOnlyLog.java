package dev.validr.internal.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Logs the errors of {@code logOnly} rules. Clients decide how many there are, so the lines in a minute are limited. */
final class LogOnlyLog {
    static final LogOnlyLog SHARED = new LogOnlyLog(
            line -> System.getLogger("dev.validr.logOnly").log(System.Logger.Level.WARNING, line), System::nanoTime);

    private static final int LINES_OF_ONE_KIND = 5;
    private static final int LINES = 200;

    private final Consumer<String> log;
    private final LongSupplier nanoTime;

    /** How often each line was logged in the current minute. */
    private final Map<String, Integer> logged = new HashMap<>();

    private long minuteStart;
    private int lines;
    private long leftOut;

    LogOnlyLog(Consumer<String> log, LongSupplier nanoTime) {
        this.log = log;
        this.nanoTime = nanoTime;
        this.minuteStart = nanoTime.getAsLong();
    }

    void add(String line) {
        long skipped = admit(line);
        if (skipped >= 0) {
            log.accept(skipped == 0 ? line : line + " (earlier errors not logged: " + skipped + ")");
        }
    }

    /** How many errors were left out since the last line, or -1 if this one is to be left out too. */
    private synchronized long admit(String line) {
        long now = nanoTime.getAsLong();
        if (now - minuteStart >= TimeUnit.MINUTES.toNanos(1)) {
            minuteStart = now;
            lines = 0;
            logged.clear();
        }
        if (lines == LINES || logged.getOrDefault(line, 0) == LINES_OF_ONE_KIND) {
            leftOut++;
            return -1;
        }
        lines++;
        logged.merge(line, 1, Integer::sum);
        long skipped = leftOut;
        leftOut = 0;
        return skipped;
    }
}
