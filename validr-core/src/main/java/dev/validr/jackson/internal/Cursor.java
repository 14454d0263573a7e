package dev.validr.jackson.internal;

import org.jspecify.annotations.Nullable;

/**
 * A parser of either Jackson.
 *
 * @param <X> what it throws
 */
public interface Cursor<X extends Exception> {
    /** Where a value stands: in which of the parser's contexts, under which name or else at which index, if any. */
    record Slot(Object context, @Nullable String name, int index) {}

    record Position(int line, int column) {}

    Token token();

    Token next() throws X;

    String text() throws X;

    /** The object or array that is open, by identity. */
    Object context();

    /** What the parser's reader is filling in one of its contexts. */
    @Nullable
    Object filling(Object context);

    /** The slot of the value that starts at this token. */
    Slot slot();

    String pointer();

    /** Where a syntax error is, or else this token. */
    Position position(@Nullable Exception failure);

    void close();
}
