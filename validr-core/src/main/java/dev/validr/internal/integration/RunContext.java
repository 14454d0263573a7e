package dev.validr.internal.integration;

import dev.validr.internal.engine.DeclaredType;
import dev.validr.internal.engine.LookupStarter;
import dev.validr.internal.plan.Context;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** What the rules of one request know beyond the payload. */
public final class RunContext {
    final Context context;

    private RunContext(Context context) {
        this.context = context;
    }

    /**
     * A context for a payload of a declared type, in these scenarios, with one value for {@code given}.
     *
     * @param lookups starts each async rule, and must do so at once, on the calling thread; null to start them directly
     */
    public static <V> RunContext of(
            Type payload, List<Class<?>> scenarios, Class<V> type, V value, @Nullable Executor lookups) {
        DeclaredType declared = new DeclaredType(payload);
        return new RunContext(new Context(
                scenarios,
                lookups == null
                        ? Map.of(type, value, DeclaredType.class, declared)
                        : Map.of(type, value, DeclaredType.class, declared, LookupStarter.class, (LookupStarter)
                                lookups::execute)));
    }
}
