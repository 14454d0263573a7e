package dev.validr.internal.engine;

/** Is told of each error that a finished validation has found. No argument holds text from a client. */
public interface ErrorListener {
    /**
     * Takes one error. It may be called from any thread.
     *
     * @param field the path in Java's names, without indexes and keys; empty for the payload itself
     * @param refused false for the error of a {@code logOnly} rule
     */
    void found(Class<?> payload, String field, String code, boolean refused);
}
