package dev.validr.jackson.internal;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.validr.spi.Segment;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The object or array that some mappers put around a value to name its subtype. */
public record TypeWrapper(JsonTypeInfo.Value info, Map<Class<?>, String> ids) {
    public static @Nullable TypeWrapper of(JsonTypeInfo.@Nullable Value info, Supplier<Map<Class<?>, String>> ids) {
        if (info == null) {
            return null;
        }
        return new TypeWrapper(info, info.getInclusionType() == JsonTypeInfo.As.WRAPPER_OBJECT ? ids.get() : Map.of());
    }

    /** The step from the wrapper to a value of this class; null where the subtype is named in another way. */
    @Nullable
    Segment step(Class<?> type) {
        if (info.getIdType() == JsonTypeInfo.Id.NONE || info.getIdType() == JsonTypeInfo.Id.DEDUCTION) {
            return null;
        } else if (info.getInclusionType() != JsonTypeInfo.As.WRAPPER_OBJECT) {
            return info.getInclusionType() == JsonTypeInfo.As.WRAPPER_ARRAY ? new Segment.Index(1) : null;
        }
        String unqualified = type.getName().substring(type.getName().lastIndexOf('.') + 1);
        return new Segment.Name(
                switch (info.getIdType()) {
                    case CLASS -> type.getName();
                    case MINIMAL_CLASS -> "." + unqualified;
                    case SIMPLE_NAME -> ids.getOrDefault(type, type.getSimpleName());
                    default -> ids.getOrDefault(type, unqualified);
                });
    }
}
