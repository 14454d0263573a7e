package dev.validr.internal.engine.input;

import dev.validr.internal.message.ErrorMessage;
import dev.validr.spi.Segment;
import java.util.List;

/**
 * Decides which errors of rules are left out of a result. A patch uses it for the errors that the stored value already
 * had. It is not asked about failures to bind, the errors of limits, or the rules of an object that was sent
 * completely.
 */
public interface ErrorFilter {
    /**
     * Whether to leave out an error. For an async rule this is asked before the lookup, which then does not start.
     *
     * @param path the location of the error, in Java's names
     */
    boolean leavesOut(RuleSite rule, List<Segment> path, ErrorMessage error);

    /** Whether a rule is to load a lazy collection that it reads. If not, the rule is skipped. */
    boolean loadsFor(RuleSite rule);

    /** Whether an exception from a rule only ends that rule. If not, it ends the run. */
    default boolean ignoresExceptions() {
        return false;
    }
}
