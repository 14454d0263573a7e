package dev.validr.internal.checks;

/**
 * Marks a check whose {@code test} needs no report and calls none of the user's code. The engine may call {@code test}
 * first, and run the full check only if that fails. The marker affects only speed.
 */
public interface DirectlyTestable {}
