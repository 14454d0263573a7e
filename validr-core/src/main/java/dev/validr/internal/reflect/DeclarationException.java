package dev.validr.internal.reflect;

/** A declaration that is wrong whatever the data. Its message names the class, the field and the fix. */
public final class DeclarationException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public DeclarationException(String message) {
        super(message);
    }
}
