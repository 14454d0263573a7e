package dev.validr.jackson.internal;

/** A value that Jackson would have changed or guessed. */
final class InexactValueException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final boolean tooLarge;

    InexactValueException(boolean tooLarge) {
        super("The value does not fit its type", null, false, false);
        this.tooLarge = tooLarge;
    }

    boolean isTooLarge() {
        return tooLarge;
    }
}
