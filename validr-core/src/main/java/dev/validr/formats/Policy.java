package dev.validr.formats;

/** Whether a feature of a format, such as a port, may be there. */
public enum Policy {
    /** With it or without. */
    ALLOW,
    /** Only with it. */
    REQUIRE,
    /** Only without it. */
    FORBID;

    boolean permits(boolean present) {
        return this == ALLOW || present == (this == REQUIRE);
    }
}
