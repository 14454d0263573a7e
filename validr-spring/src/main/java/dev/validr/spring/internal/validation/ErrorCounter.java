package dev.validr.spring.internal.validation;

import dev.validr.internal.integration.CoreEngine;
import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tags;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.util.function.SingletonSupplier;

/** The counter {@code validr.errors}. This class is loaded only where Micrometer is. */
final class ErrorCounter implements CoreEngine.Listener {
    /** No tag comes from a client, but a client picks the path through classes that refer to each other. */
    private static final int MAX_SERIES = 2000;

    private record Series(Class<?> payload, String field, String code, boolean refused) {}

    private final SingletonSupplier<Optional<MeterRegistry>> registry;
    private final Map<Series, Counter> counters = new ConcurrentHashMap<>();

    ErrorCounter(BeanFactory beans) {
        this.registry = SingletonSupplier.of(() ->
                Optional.ofNullable(beans.getBeanProvider(MeterRegistry.class).getIfUnique()));
    }

    @Override
    public void found(Class<?> payload, String field, String code, boolean refused) {
        MeterRegistry meters = registry.obtain().orElse(null);
        if (meters == null) {
            return;
        }
        Series series = new Series(payload, field, code, refused);
        Counter counter = counters.get(series);
        if (counter == null) {
            counter = counters.computeIfAbsent(
                    counters.size() < MAX_SERIES ? series : new Series(payload, "(other)", "(other)", refused),
                    key -> register(key, meters));
        }
        counter.increment();
    }

    private static Counter register(Series series, MeterRegistry meters) {
        return Counter.builder("validr.errors")
                .description("Errors found in payloads")
                .tags(Tags.of("payload", series.payload.getSimpleName(), "field", series.field, "code", series.code))
                .tag("outcome", series.refused ? "refused" : "logged")
                .register(meters);
    }
}
