package dev.validr.jackson.internal.v3;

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

    /** Reads a {@code String} or a {@code byte[]}. */
    @Nullable
    Object read(Object json) {
        DeserializationContextExt context = _deserializationContext();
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
