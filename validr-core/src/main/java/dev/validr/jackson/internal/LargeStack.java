package dev.validr.jackson.internal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * Reads very deep JSON on a thread of its own, while the caller waits. Jackson takes up to 3 KB of stack for each level,
 * so the default depth limit fits the usual stack of 1 MB, but the highest limit does not.
 */
final class LargeStack {
    /** The default of {@code maxDepth}. An application that keeps it never gets another thread. */
    static final int USUAL_DEPTH = 200;

    private static final String THREAD = "validr-deep-json";
    private static final long BYTES = 16L << 20;

    private LargeStack() {}

    static boolean isNeededFor(String json) {
        if (Thread.currentThread().getName().equals(THREAD)) {
            return false;
        }
        int depth = 0;
        boolean quoted = false;
        for (int i = 0; i < json.length() && depth <= USUAL_DEPTH; i++) {
            char c = json.charAt(i);
            if (c == '\\') {
                i++;
            } else if (c == '"') {
                quoted = !quoted;
            } else if (!quoted) {
                depth += c == '{' || c == '[' ? 1 : c == '}' || c == ']' ? -1 : 0;
            }
        }
        return depth > USUAL_DEPTH;
    }

    static <T> T run(Supplier<T> read) {
        try {
            return CompletableFuture.supplyAsync(read, task -> new Thread(null, task, THREAD, BYTES).start())
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException own ? own : e;
        }
    }
}
