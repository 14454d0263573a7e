package dev.validr.spring.internal.json;

import dev.validr.Validr;
import dev.validr.jackson.JsonValidator;
import dev.validr.spi.JsonBinder;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.ObjectMapper;

/** Loaded only for a mapper of Jackson 3. */
final class Jackson3Bridge {
    private Jackson3Bridge() {}

    static JsonBinder binder(Object mapper, Validr engine) {
        return JsonValidator.of((ObjectMapper) mapper, engine).binder();
    }

    static @Nullable String format(Object mapper) {
        return ((ObjectMapper) mapper).tokenStreamFactory().getFormatName();
    }
}
