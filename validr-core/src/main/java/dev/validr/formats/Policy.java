package dev.validr.formats;

/** Whether an optional feature of a format, such as a port, is allowed, required or forbidden. */
public enum Policy {
    /** The feature may be present or absent. */
    ALLOW,
    /** The feature must be present. */
    REQUIRE,
    /** The feature must be absent. */
    FORBID;

    boolean permits(boolean present) {
        return this == ALLOW || present == (this == REQUIRE);
    }
}
