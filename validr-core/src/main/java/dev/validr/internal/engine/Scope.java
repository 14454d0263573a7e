package dev.validr.internal.engine;

import dev.validr.internal.plan.Context;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one validation is about.
 *
 * @param only the paths whose errors count, in the client's names and with {@code *} for any step; null for all
 * @param isLive whether it only checks a form that is being typed, so that its errors are neither logged nor counted
 */
public record Scope(Context context, @Nullable List<List<String>> only, boolean isLive) {
    public static final Scope WHOLE = of(Context.NONE);

    public static Scope of(Context context) {
        return new Scope(context, null, false);
    }
}
