package dev.validr.jackson.internal.v3;

import dev.validr.Checks;
import dev.validr.ValidationResult;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;

/** Reads a {@link ValidationResult} field as its bare value. The engine later decides whether it is valid. */
final class ResultDeserializer extends ValueDeserializer<ValidationResult<?>> {
    private final @Nullable JavaType content;

    ResultDeserializer(@Nullable JavaType content) {
        this.content = content;
    }

    @Override
    public ValueDeserializer<?> createContextual(DeserializationContext context, @Nullable BeanProperty property) {
        JavaType type = context.getContextualType();
        return new ResultDeserializer(type == null ? content : type.containedTypeOrUnknown(0));
    }

    @Override
    public ValidationResult<?> deserialize(JsonParser parser, DeserializationContext context) {
        return Checks.notNull().<@Nullable Object>validate(context.readValue(parser, content));
    }

    @Override
    public Class<?> handledType() {
        return ValidationResult.class;
    }
}
