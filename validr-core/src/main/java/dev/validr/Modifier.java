package dev.validr;

/**
 * A way in which a payload is cleaned. Modifiers are immutable and come from {@link Modifiers}.
 *
 * @param <T> the payload
 */
public abstract class Modifier<T> {
    Modifier() {}

    abstract void apply(Draft draft);

    /** What a schema must know of this modifier. */
    Check.Description describe() {
        return Check.Description.UNKNOWN;
    }
}
