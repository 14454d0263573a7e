package dev.validr.jackson.internal.v2;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.deser.DefaultDeserializationContext;
import java.util.List;

/**
 * A reader that gives the state of one read to its context. {@code withAttribute} would put it into the configuration,
 * which every deserializer that is made during the read keeps for good.
 */
final class AttributeReader extends ObjectReader {
    private static final long serialVersionUID = 1L;

    private final transient List<Object> attributes;

    /** The key of each attribute is its class. */
    AttributeReader(ObjectReader reader, List<Object> attributes) {
        super(reader, reader.getConfig());
        this.attributes = attributes;
    }

    @Override
    protected DefaultDeserializationContext createDeserializationContext(JsonParser parser) {
        DefaultDeserializationContext context = super.createDeserializationContext(parser);
        attributes.forEach(attribute -> context.setAttribute(attribute.getClass(), attribute));
        return context;
    }
}
