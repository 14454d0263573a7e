package dev.validr.spring.internal.json;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.validr.Validr;
import dev.validr.jackson2.JsonValidator;
import dev.validr.spi.JsonBinder;
import org.jspecify.annotations.Nullable;

/** Loaded only for a mapper of Jackson 2. */
final class Jackson2Bridge {
    private Jackson2Bridge() {}

    static JsonBinder binder(Object mapper, Validr engine) {
        return JsonValidator.of((ObjectMapper) mapper, engine).binder();
    }

    static @Nullable String format(Object mapper) {
        return ((ObjectMapper) mapper).getFactory().getFormatName();
    }
}
