package dev.validr.jackson.internal;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How a value names its subtype.
 *
 * @param known Jackson's own list of the ids, as {@code [card, transfer]}
 */
public record TypeIdInfo(
        JsonTypeInfo.@Nullable As inclusion, @Nullable String property, Supplier<@Nullable String> known) {
    boolean isExternal() {
        return inclusion == JsonTypeInfo.As.EXTERNAL_PROPERTY;
    }

    boolean isInsideObject() {
        return inclusion == JsonTypeInfo.As.PROPERTY || inclusion == JsonTypeInfo.As.EXISTING_PROPERTY;
    }

    /** The params of the error for an unknown type id. There are none if the ids are class names. */
    Map<String, Object> allowed() {
        String list = known.get();
        return list == null || !list.startsWith("[") || list.length() == 2
                ? Map.of()
                : Map.of("values", List.of(list.substring(1, list.length() - 1).split(", ", -1)));
    }
}
