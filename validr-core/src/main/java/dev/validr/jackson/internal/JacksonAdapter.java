package dev.validr.jackson.internal;

import dev.validr.jackson.internal.patch.ValueMapping;
import java.io.IOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** One mapper of one Jackson, with the copies of it that do the reading. */
public interface JacksonAdapter {
    /**
     * Reads all of the input or throws.
     *
     * @param json a {@code String}, or a {@code byte[]} of ASCII
     */
    @Nullable
    Object read(Object json, Type type, @Nullable Class<?> view) throws IOException;

    /** Reads well-formed JSON, leaving each failure to the recovery. */
    @Nullable
    Object recover(String json, Type type, @Nullable Class<?> view, RecoveringRead recovery) throws IOException;

    TokenStream<?> tokens(String json) throws IOException;

    JacksonFailure explain(Exception thrown);

    WireNames names();

    /** How the mapper that reads patches reads a type. */
    ValueMapping patchMapping(Type type);
}
