package dev.validr.jackson.internal.v2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import dev.validr.Checks;
import dev.validr.ValidationResult;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads a {@link ValidationResult} field as its bare value. The engine later decides whether it is valid. */
final class ResultDeserializer extends JsonDeserializer<ValidationResult<?>> implements ContextualDeserializer {
    private final @Nullable JavaType content;

    ResultDeserializer(@Nullable JavaType content) {
        this.content = content;
    }

    @Override
    public JsonDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property) {
        JavaType type = context.getContextualType();
        return new ResultDeserializer(type == null ? content : type.containedTypeOrUnknown(0));
    }

    @Override
    public ValidationResult<?> deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        return Checks.notNull().<@Nullable Object>validate(context.readValue(parser, content));
    }

    @Override
    public Class<?> handledType() {
        return ValidationResult.class;
    }
}
