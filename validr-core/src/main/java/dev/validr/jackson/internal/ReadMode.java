package dev.validr.jackson.internal;

/** What a copy of the application's mapper is for. */
public enum ReadMode {
    /** The first read, which refuses inexact values and stops at the first failure. */
    EXACT,
    /** The second read, which notes each failure and goes on. */
    RECOVERY,
    /** The same, with the deserializers that merge a patch into an old value. */
    PATCH
}
