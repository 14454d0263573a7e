package dev.validr.jackson.internal.v3;

import dev.validr.jackson.internal.Token;
import dev.validr.jackson.internal.TokenStream;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.TokenStreamContext;
import tools.jackson.core.TokenStreamLocation;

/** A Jackson 3 parser as the shared code sees it. */
record ParserTokens(JsonParser parser) implements TokenStream<RuntimeException> {
    @Override
    public Token token() {
        JsonToken token = parser.currentToken();
        return token == null ? Token.NONE : Token.of(token.id());
    }

    @Override
    public Token next() {
        parser.nextToken();
        return token();
    }

    @Override
    public String text() {
        return parser.getString();
    }

    @Override
    public Object context() {
        return parser.streamReadContext();
    }

    @Override
    public @Nullable Object filling(Object context) {
        return ((TokenStreamContext) context).currentValue();
    }

    @Override
    public Slot within(Object context) {
        TokenStreamContext at = (TokenStreamContext) context;
        return new Slot(at, at.inObject() ? at.currentName() : null, at.inArray() ? at.getCurrentIndex() : -1);
    }

    @Override
    public @Nullable Slot around(Object context) {
        TokenStreamContext parent = ((TokenStreamContext) context).getParent();
        return parent == null ? null : within(parent);
    }

    @Override
    public int entries(Object context) {
        return ((TokenStreamContext) context).getEntryCount();
    }

    @Override
    public Position position(@Nullable Exception failure) {
        TokenStreamLocation at =
                failure instanceof tools.jackson.core.JacksonException known ? known.getLocation() : null;
        if (at == null || at.getLineNr() < 1) {
            at = failure == null ? parser.currentTokenLocation() : parser.currentLocation();
        }
        return new Position(at.getLineNr(), at.getColumnNr());
    }

    @Override
    public void close() {
        parser.close();
    }
}
