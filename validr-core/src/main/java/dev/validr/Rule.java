package dev.validr;

/**
 * Something that a payload must meet. Rules are immutable and come from {@link Rules}.
 *
 * @param <T> the payload
 */
public abstract class Rule<T> {
    Rule() {}

    abstract void apply(T payload, Report report);

    /** What the rule always demands of one field, if that is all it does. */
    Check.Description describe() {
        return Check.Description.UNKNOWN;
    }
}
