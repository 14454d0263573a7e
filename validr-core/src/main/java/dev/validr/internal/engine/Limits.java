package dev.validr.internal.engine;

/** The limits on the work for one payload. {@code Validr.Builder} says what each means. */
public record Limits(int errors, int depth, int bodySize, int values) {
    public static final Limits DEFAULT = new Limits(100, 200, 10 * 1024 * 1024, 2_000_000);
}
