package example;

import dev.validr.ValidationException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.springframework.core.NestedExceptionUtils;

/** What listeners and error handlers have received, in order. */
public class Inbox {
    private final BlockingQueue<String> items = new LinkedBlockingQueue<>();

    void add(Object item) {
        items.add(String.valueOf(item));
    }

    void addFailure(Throwable thrown) {
        add(
                NestedExceptionUtils.getMostSpecificCause(thrown) instanceof ValidationException invalid
                        ? invalid.errors().stream()
                                .map(error -> error.field() + " " + error.code())
                                .collect(Collectors.joining(", "))
                        : thrown);
    }

    List<String> take(int count) throws InterruptedException {
        List<String> taken = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            taken.add(Objects.requireNonNull(items.poll(30, TimeUnit.SECONDS), () -> "Only " + taken + " arrived"));
        }
        return taken;
    }
}
