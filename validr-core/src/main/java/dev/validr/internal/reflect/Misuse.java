package dev.validr.internal.reflect;

/** A declaration that is wrong whatever the data. Its message names the class, the field and the fix. */
public final class Misuse extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public Misuse(String message) {
        super(message);
    }
}
