package dev.validr.internal.integration;

import dev.validr.internal.engine.LookupStarter;
import dev.validr.internal.plan.Context;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;

/** What the rules of one request know beyond the payload. */
public final class RunContext {
    final Context context;

    private RunContext(Context context) {
        this.context = context;
    }

    /** A context in these scenarios, with one value for {@code given}. */
    public static <V> RunContext of(List<Class<?>> scenarios, Class<V> type, V value) {
        return new RunContext(new Context(scenarios, Map.of(type, value)));
    }

    /** As {@link #of(List, Class, Object)}, where each async rule starts through an executor. That must run it at once, on the calling thread. */
    public static <V> RunContext of(List<Class<?>> scenarios, Class<V> type, V value, Executor lookups) {
        LookupStarter starter = lookups::execute;
        return new RunContext(new Context(scenarios, Map.of(type, value, LookupStarter.class, starter)));
    }
}
