package dev.validr.jackson.internal.v3;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.deser.DeserializationContextExt;

/** A reader whose parsers refuse JSON past a depth. A rebuilt Jackson 3 mapper cannot be given another parser factory. */
final class DepthLimitedReader extends ObjectReader {
    private final TokenStreamFactory parsers;

    DepthLimitedReader(ObjectReader reader, TokenStreamFactory parsers) {
        super(reader, reader.getConfig());
        this.parsers = parsers;
    }

    static TokenStreamFactory limit(TokenStreamFactory parsers, int maxDepth) {
        StreamReadConstraints limits = parsers.streamReadConstraints();
        return limits.getMaxNestingDepth() <= maxDepth
                ? parsers
                : parsers.rebuild()
                        .streamReadConstraints(
                                limits.rebuild().maxNestingDepth(maxDepth).build())
                        .build();
    }

    /**
     * Reads a {@code String} or a {@code byte[]}.
     *
     * @param attributes the state of this read, each under its class. {@code withAttribute} would put it into the
     *     configuration, which every deserializer that is made during the read keeps for good
     */
    @Nullable
    Object read(Object json, List<Object> attributes) {
        DeserializationContextExt context = _deserializationContext();
        for (int i = 0; i < attributes.size(); i++) {
            context.setAttribute(attributes.get(i).getClass(), attributes.get(i));
        }
        return _bindAndClose(
                context,
                json instanceof byte[] bytes
                        ? parsers.createParser(context, bytes)
                        : parsers.createParser(context, (String) json));
    }

    @Override
    public JsonParser createParser(String json) {
        DeserializationContextExt context = _deserializationContext();
        return context.assignAndReturnParser(parsers.createParser(context, json));
    }
}
