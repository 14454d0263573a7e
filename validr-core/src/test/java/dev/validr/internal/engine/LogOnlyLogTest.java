package dev.validr.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class LogOnlyLogTest {
    private final List<String> lines = new ArrayList<>();
    private final AtomicLong now = new AtomicLong();
    private final LogOnlyLog log = new LogOnlyLog(lines::add, now::get);

    @Test
    void oneErrorIsLoggedFiveTimesAMinuteAndTheRestAreSummedUp() {
        for (int i = 0; i < 1000; i++) {
            log.add("a");
        }
        log.add("b");
        log.add("a");
        now.addAndGet(Duration.ofMinutes(1).toNanos());
        log.add("a");
        assertThat(lines)
                .containsExactly(
                        "a",
                        "a",
                        "a",
                        "a",
                        "a",
                        "b (earlier errors not logged: 995)",
                        "a (earlier errors not logged: 1)");
    }

    @Test
    void differentErrorsAreLimitedToo() {
        for (int i = 0; i < 1000; i++) {
            log.add("line " + i);
        }
        assertThat(lines).hasSize(200);
    }
}
