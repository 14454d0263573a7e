package dev.validr.jackson.internal;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Counts the tokens that Jackson would hold in buffers at one time. In {@code {"next":{...},"type":"a"}} it copies all
 * that comes before the type id, and it does so again at each level. So for a class that can hold itself, a body of one
 * megabyte could otherwise take hundreds.
 */
final class BufferCounter {
    private final Set<String> typeIdKeys = new HashSet<>();

    /** Whether an object without a type id may be copied whole: to deduce its class, or for an unwrapped bean. */
    private boolean copiesWholeObjects;

    /** What was counted in one value: its own tokens, and the most that are in buffers while it is read. */
    private record Count(long tokens, long buffered) {
        static final Count SCALAR = new Count(1, 0);
    }

    /** Learns how a field is read that can lead back to its own class. */
    void add(ClassNames owner, String field) {
        ClassNames.Wire wire = owner.wire(field);
        copiesWholeObjects |= wire != null && wire.unwrapping() != null;
        add(owner.typeWrapper);
        add(wire == null ? null : wire.typeWrapper());
    }

    private void add(@Nullable TypeWrapper wrapper) {
        JsonTypeInfo.Value info = wrapper == null ? null : wrapper.info();
        if (info != null
                && info.getIdType() != JsonTypeInfo.Id.NONE
                && info.getInclusionType() != JsonTypeInfo.As.WRAPPER_ARRAY
                && info.getInclusionType() != JsonTypeInfo.As.WRAPPER_OBJECT) {
            String key = Objects.requireNonNullElse(info.getPropertyName(), "");
            typeIdKeys.add(key.isEmpty() ? String.valueOf(info.getIdType().getDefaultPropertyName()) : key);
            copiesWholeObjects |= info.getIdType() == JsonTypeInfo.Id.DEDUCTION || info.getDefaultImpl() != null;
        }
    }

    boolean mayBuffer() {
        return copiesWholeObjects || !typeIdKeys.isEmpty();
    }

    boolean exceeds(TokenStream<?> tokens, long max) throws Exception {
        return count(tokens.next(), tokens, max).buffered > max;
    }

    /** Stops as soon as the limit is passed, so that a syntax error further on cannot hide it. */
    private Count count(Token first, TokenStream<?> tokens, long max) throws Exception {
        if (!first.opens()) {
            return Count.SCALAR;
        }
        boolean isObject = first == Token.OBJECT;
        long size = 2;
        long beforeTypeId = -1;
        long inside = 0;
        while (inside <= max && tokens.next() != Token.END) {
            beforeTypeId = isObject && typeIdKeys.contains(tokens.text()) ? size : beforeTypeId;
            Count part = count(isObject ? tokens.next() : tokens.token(), tokens, max);
            size += part.tokens + (isObject ? 1 : 0);
            inside = Math.max(inside, part.buffered);
        }
        return new Count(size, inside + (beforeTypeId >= 0 ? beforeTypeId : isObject && copiesWholeObjects ? size : 0));
    }
}
