package dev.validr.internal.checks;

import dev.validr.Check;
import org.jspecify.annotations.Nullable;

/** A check that does nothing but run another on elements, so that compiled code can test them in a loop of its own. */
public abstract class EachElementCheck<E> extends Check<Iterable<? extends E>> {
    private final @Nullable Check<? super E> elementCheck;

    /** Takes null if this check runs any other code of the user's, such as a test for which elements to skip. */
    protected EachElementCheck(@Nullable Check<? super E> elementCheck) {
        this.elementCheck = elementCheck;
    }

    public final @Nullable Check<? super E> elementCheck() {
        return elementCheck;
    }
}
