package dev.validr.internal.engine;

import dev.validr.internal.engine.errors.PendingLookup;
import dev.validr.internal.plan.Context;
import dev.validr.internal.reflect.DeclarationException;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import org.jspecify.annotations.Nullable;

/**
 * Runs the async rules of one validation, a few at a time. The result has the indexes of those that answered false.
 * No further rule starts after {@code enough} of them have, or once the result is cancelled.
 */
final class AsyncLookups {
    private static final int AT_ONCE = 16;

    private final CompletableFuture<BitSet> result = new CompletableFuture<>();
    private final List<PendingLookup> questions;
    private final int enough;
    private final @Nullable LookupStarter starter;

    /** Where the work goes on after an answer. */
    private final Executor continuation;

    private final BitSet refused = new BitSet();
    private int refusals;
    private int next;
    private int running;

    /** Whether a thread is in the loop that starts lookups. An answer that comes at once would otherwise recurse. */
    private boolean starting;

    private AsyncLookups(List<PendingLookup> questions, int enough, Context context, Executor continuation) {
        this.questions = questions;
        this.enough = enough;
        this.starter = (LookupStarter) context.values().get(LookupStarter.class);
        this.continuation = continuation;
    }

    /** Does not wait. Each lookup after the first few starts on the thread that has completed an earlier one. */
    static CompletableFuture<BitSet> start(List<PendingLookup> questions, int enough, Context context) {
        AsyncLookups lookups = new AsyncLookups(questions, enough, context, Runnable::run);
        lookups.proceed();
        return lookups.result;
    }

    /**
     * Waits for the result. Every lookup starts on this thread, so each has its thread-locals, such as the signed-in
     * user. A stage that fails throws its own exception.
     */
    static BitSet await(List<PendingLookup> questions, int enough, Context context) {
        BlockingQueue<Runnable> work = new LinkedBlockingQueue<>();
        AsyncLookups lookups = new AsyncLookups(questions, enough, context, work::add);
        try {
            lookups.proceed();
            while (!lookups.result.isDone()) {
                work.take().run();
            }
            return lookups.result.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CompletionException(e);
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException own ? own : e;
        }
    }

    private void proceed() {
        if (!takeTurn()) {
            return;
        }
        for (int index = claim(); index >= 0; index = claim()) {
            int claimed = index;
            if (starter == null) {
                ask(claimed);
            } else {
                starter.start(() -> ask(claimed));
            }
        }
        if (isOver()) {
            result.complete(refused);
        }
    }

    private synchronized boolean takeTurn() {
        boolean free = !starting;
        starting = true;
        return free;
    }

    /** The next question to ask, or -1, which ends this thread's turn. */
    private synchronized int claim() {
        starting = running < AT_ONCE && hasMore() && !result.isDone();
        running += starting ? 1 : 0;
        return starting ? next++ : -1;
    }

    private synchronized boolean hasMore() {
        return next < questions.size() && refusals < enough;
    }

    private synchronized boolean isOver() {
        return running == 0 && !hasMore();
    }

    private synchronized void record(int index, boolean holds) {
        running--;
        refusals += holds ? 0 : 1;
        refused.set(index, !holds);
    }

    private void ask(int index) {
        try {
            questions.get(index).ask().get().whenComplete((holds, failure) -> {
                if (failure != null) {
                    result.completeExceptionally(failure);
                } else if (holds == null) {
                    result.completeExceptionally(new DeclarationException(
                            "The async rule \"" + questions.get(index).error().code()
                                    + "\" completed with null: its CompletionStage must complete with true or false"));
                } else {
                    record(index, holds);
                }
                continuation.execute(this::proceed);
            });
        } catch (RuntimeException | Error e) {
            result.completeExceptionally(e);
        }
    }
}
