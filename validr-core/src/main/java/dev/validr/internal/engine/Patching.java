package dev.validr.internal.engine;

import dev.validr.Getter;
import dev.validr.Patch;
import dev.validr.ValidationError;
import dev.validr.internal.reflect.GetterTarget;
import java.util.List;
import java.util.function.Function;

/** The implementation of a {@link Patch}. It is immutable. */
public interface Patching {
    Run applyTo(Object current);

    boolean has(GetterTarget field);

    Patching only(List<Getter<?, ?>> fields);

    Patching except(List<Getter<?, ?>> fields);

    Patching ignoringNulls();

    /**
     * This patch with other validators, which run on the merged value. One of their errors is left out if it is on a
     * field that was not sent, and they find it in the current value too.
     *
     * @param others gives the errors of a value, with paths in Java's names
     */
    Patching alsoChecking(Function<Object, List<ValidationError>> others);
}
