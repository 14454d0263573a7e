package dev.validr.spi;

import java.lang.reflect.Type;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Reads JSON without validating it, for a framework that has work to do between the two. */
public interface JsonBinder {
    /**
     * Binds as much of the body as can be bound.
     *
     * @param charset the declared encoding, if any; a byte-order mark overrules it
     * @param view the active JSON view, if any
     */
    Binding bind(byte[] body, @Nullable Charset charset, Type type, @Nullable Class<?> view);

    /** The names that the mapper gives to fields. */
    FieldNames names();
}
