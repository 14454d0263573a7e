package dev.validr.internal.reflect;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Searches the chain of an exception's causes. */
public final class Causes {
    /** The search has a limit, because a chain of causes can be a cycle. */
    private static final int MAX_LENGTH = 32;

    private Causes() {}

    /** The exception itself or the nearest of its causes that has the type, or null. */
    public static <E extends Throwable> @Nullable E find(@Nullable Throwable thrown, Class<E> type) {
        Throwable at = thrown;
        for (int i = 0; at != null && i < MAX_LENGTH; i++, at = at.getCause()) {
            if (type.isInstance(at)) {
                return type.cast(at);
            }
        }
        return null;
    }

    /** The exception and its causes. */
    public static List<Throwable> chain(Throwable thrown) {
        return Stream.iterate(thrown, Objects::nonNull, Throwable::getCause)
                .limit(MAX_LENGTH)
                .toList();
    }
}
