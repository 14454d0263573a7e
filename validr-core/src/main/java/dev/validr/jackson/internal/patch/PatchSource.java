package dev.validr.jackson.internal.patch;

import dev.validr.internal.engine.input.Input;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The text of one patch, with the mapper that reads it. */
public interface PatchSource {
    /** The mapping of the payload's type. */
    ValueMapping mapping();

    @Nullable
    Class<?> view();

    /** A well-formed JSON object. */
    String text();

    /** Well-formed JSON as a new {@link JsonTree}. */
    @Nullable
    Object parse(String json);

    /** Runs work that recurses as deep as the text is nested. */
    String onLargeEnoughStack(Supplier<String> work);

    /** Reads JSON as the payload's type, noting all that fails. */
    Input read(String json, PatchRead state);
}
