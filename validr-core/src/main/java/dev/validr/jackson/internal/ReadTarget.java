package dev.validr.jackson.internal;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.validr.Patch;
import dev.validr.ValidationResult;
import dev.validr.internal.reflect.DeclarationException;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What one deserializer reads.
 *
 * @param property the main name of the property whose value, or whose elements, it reads
 * @param pattern the pattern of that property's {@code @JsonFormat}, or an empty text
 * @param foreign whether a user wrote it. It may catch an exception to try something else, so it must see them all
 * @param renaming for an unwrapped bean: how the mapper renames its properties
 */
public record ReadTarget(
        Class<?> type,
        @Nullable String property,
        String pattern,
        boolean bean,
        boolean foreign,
        @Nullable UnaryOperator<String> renaming) {
    public static ReadTarget of(Class<?> type, @Nullable Class<?> deserializer, boolean bean) {
        boolean foreign = deserializer != null
                && !isJacksons(deserializer)
                // That of JsonNullable only wraps what Jackson reads, as the one for Optional does.
                && !deserializer.getName().startsWith("org.openapitools.jackson.nullable.")
                && type != ValidationResult.class;
        return new ReadTarget(type, null, "", bean, foreign && !bean, null);
    }

    static boolean isJacksons(Class<?> type) {
        return type.getName().startsWith("tools.jackson.") || type.getName().startsWith("com.fasterxml.jackson.");
    }

    public ReadTarget at(Class<?> declared, @Nullable String name, JsonFormat.@Nullable Value format) {
        return new ReadTarget(declared, name, format == null ? "" : format.getPattern(), bean, foreign, renaming);
    }

    public ReadTarget asUnwrapped(UnaryOperator<String> outer) {
        return new ReadTarget(type, property, pattern, bean, foreign, name -> outer.apply(rename(name)));
    }

    String rename(String name) {
        return renaming == null ? name : renaming.apply(name);
    }

    /** Jackson would take a {@link Patch} for a bean, and fail with a message about its constructors. */
    public static void refuseNestedPatch(Class<?> type) {
        if (type == Patch.class) {
            throw new DeclarationException(
                    "A Patch must be the whole body, and cannot be nested in another value: declare each"
                            + " part as a JsonNode, and pass its text to JsonValidator.readPatch");
        }
    }

    /** Jackson builds an inner class only if it sees its own deserializer for it. */
    public static boolean canBeWrapped(Class<?> type) {
        return !type.isMemberClass() || java.lang.reflect.Modifier.isStatic(type.getModifiers());
    }
}
