package dev.validr.jackson.internal;

/** What a copy of the application's mapper is for. */
public enum ReadMode {
    /** Valid input. */
    EXACT,
    /** The second read, which notes each failure and goes on. */
    RECOVERY,
    /** The same, starting from an old value. */
    PATCH
}
