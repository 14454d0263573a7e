package dev.validr.jackson.internal.v2;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import dev.validr.jackson.internal.Token;
import dev.validr.jackson.internal.TokenStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** A Jackson 2 parser as the shared code sees it. */
record ParserTokens(JsonParser parser) implements TokenStream<IOException> {
    @Override
    public Token token() {
        JsonToken token = parser.currentToken();
        return token == null ? Token.NONE : Token.of(token.id());
    }

    @Override
    public Token next() throws IOException {
        parser.nextToken();
        return token();
    }

    @Override
    public String text() throws IOException {
        return parser.getText();
    }

    @Override
    public Object context() {
        return parser.getParsingContext();
    }

    @Override
    public @Nullable Object filling(Object context) {
        return ((JsonStreamContext) context).getCurrentValue();
    }

    @Override
    public Slot within(Object context) {
        JsonStreamContext at = (JsonStreamContext) context;
        return new Slot(at, at.inObject() ? at.getCurrentName() : null, at.inArray() ? at.getCurrentIndex() : -1);
    }

    @Override
    public @Nullable Slot around(Object context) {
        JsonStreamContext parent = ((JsonStreamContext) context).getParent();
        return parent == null ? null : within(parent);
    }

    @Override
    public int entries(Object context) {
        return ((JsonStreamContext) context).getEntryCount();
    }

    @Override
    public Position position(@Nullable Exception failure) {
        JsonLocation at =
                failure instanceof com.fasterxml.jackson.core.JacksonException known ? known.getLocation() : null;
        if (at == null || at.getLineNr() < 1) {
            at = failure == null ? parser.currentTokenLocation() : parser.currentLocation();
        }
        return new Position(at.getLineNr(), at.getColumnNr());
    }

    @Override
    public void close() {
        try {
            parser.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
