package dev.validr.internal.engine;

/**
 * Starts the lookups of async rules inside a request's context. An integration whose context is not tied to a thread
 * puts one into the validation's context, under this type.
 */
public interface LookupStarter {
    /** Runs the code that starts one lookup, on this thread and before it returns. */
    void start(Runnable lookup);
}
