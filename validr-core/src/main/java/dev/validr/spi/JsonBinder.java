package dev.validr.spi;

import java.lang.reflect.Type;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Reads JSON without validating it, for a framework that performs binding and validation as separate steps. */
public interface JsonBinder {
    /**
     * Binds as much of the body as possible, and records a failure for each value that cannot be bound.
     *
     * @param charset the declared encoding, if any; a byte-order mark takes precedence
     * @param view the active JSON view, if any
     */
    Binding bind(byte[] body, @Nullable Charset charset, Type type, @Nullable Class<?> view);

    /** Returns the field names that the mapper uses. */
    FieldNames names();
}
