package dev.validr.jackson.internal;

import dev.validr.internal.engine.Limits;
import dev.validr.internal.value.Text;
import dev.validr.spi.BindingFailure;
import java.lang.reflect.Type;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Refuses a body that is past one of the engine's limits, before anything is built from it. */
final class BodyLimits {
    /** A body is not counted if it would stay within the limit even with this many values in each byte. */
    private static final int VALUES_PER_BYTE = 200;

    /** A token in one of Jackson's buffers takes about a quarter of the memory of a small value. */
    private static final int TOKENS_PER_VALUE = 4;

    private final Limits limits;
    private final JacksonAdapter jackson;
    private final Map<Type, ValueCounter> counters = new ConcurrentHashMap<>();

    BodyLimits(Limits limits, JacksonAdapter jackson) {
        this.limits = limits;
        this.jackson = jackson;
    }

    void checkSize(byte[] body) throws UnreadableBodyException {
        if (body.length > limits.bodySize()) {
            throw past("too_large", limits.bodySize());
        }
    }

    void checkSize(String json) throws UnreadableBodyException {
        int max = limits.bodySize();
        if (json.length() > max || (json.length() > max / 3 && Text.utf8Length(json, 0, json.length()) > max)) {
            throw past("too_large", max);
        }
    }

    /** Checks a {@code String}, or a {@code byte[]} of ASCII. */
    void checkValues(Object json, int length, Type type) throws UnreadableBodyException {
        if (length <= limits.values() / VALUES_PER_BYTE) {
            return;
        }
        ValueCounter counter = counters.computeIfAbsent(type, key -> new ValueCounter(key, jackson.names()));
        if (counter.exceeds(json, length, limits.values()) || overfillsBuffers(json, length, counter.buffers)) {
            throw past("too_many_values", limits.values());
        }
    }

    private boolean overfillsBuffers(Object json, int length, BufferCounter buffers) {
        long max = (long) TOKENS_PER_VALUE * limits.values();
        if (!buffers.mayBuffer() || (long) length * limits.depth() <= max) {
            return false;
        }
        try (TokenStream<?> tokens = jackson.tokens(JsonReading.text(json))) {
            return buffers.exceeds(tokens, max);
        } catch (Exception malformed) {
            return false; // The read will stop at the same place, and report it.
        }
    }

    BindingFailure tooDeep() {
        return past("too_deep", limits.depth()).failure();
    }

    private static UnreadableBodyException past(String code, int max) {
        return new UnreadableBodyException(code, Map.of("max", max));
    }
}
