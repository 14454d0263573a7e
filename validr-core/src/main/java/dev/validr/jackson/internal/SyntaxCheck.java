package dev.validr.jackson.internal;

import dev.validr.internal.value.Params;
import dev.validr.spi.Segment;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks that a text is well-formed JSON within the parser's limits, without building anything from it. */
final class SyntaxCheck {
    private SyntaxCheck() {}

    /** Throws unless the text is one JSON value or empty. Gives its first token. */
    static Token check(String json, JacksonAdapter jackson) throws UnreadableBodyException {
        try (TokenStream<?> tokens = jackson.tokens(json)) {
            return check(tokens, jackson);
        } catch (IOException | RuntimeException e) {
            JacksonFailure failure = jackson.explain(e);
            if (failure.kind() == JacksonFailure.Kind.LIMIT) { // The length of the text is checked as it is opened.
                throw new UnreadableBodyException(failure.limit(List.of()));
            }
            throw new IllegalStateException("The mapper cannot open a parser", e);
        }
    }

    private static Token check(TokenStream<?> tokens, JacksonAdapter jackson) throws UnreadableBodyException {
        Token first;
        boolean trailing;
        try {
            first = tokens.next();
            for (int depth = first.opens() ? 1 : 0; depth > 0; ) {
                Token token = tokens.next();
                depth += token.opens() ? 1 : token == Token.END || token == Token.NONE ? -1 : 0;
            }
            trailing = tokens.next() != Token.NONE;
        } catch (Exception e) {
            JacksonFailure failure = jackson.explain(e);
            throw failure.kind() == JacksonFailure.Kind.LIMIT
                    ? new UnreadableBodyException(failure.limit(reached(tokens, e)))
                    : malformed(tokens, e);
        }
        if (trailing) {
            throw malformed(tokens, null);
        }
        return first;
    }

    /** A name that is too long has no path of its own, so the error is reported on its object. */
    private static List<Segment> reached(TokenStream<?> tokens, Exception failure) {
        boolean inName = String.valueOf(failure.getMessage()).startsWith("Name");
        TokenStream.Slot slot = inName ? tokens.around(tokens.context()) : tokens.within(tokens.context());
        return slot == null ? List.of() : tokens.stepsFromRoot(slot);
    }

    /** Jackson's own message is not used, because it quotes the input. */
    private static UnreadableBodyException malformed(TokenStream<?> tokens, @Nullable Exception failure) {
        TokenStream.Position at = tokens.position(failure);
        return new UnreadableBodyException("malformed", Params.of("line", at.line(), "column", at.column()));
    }
}
