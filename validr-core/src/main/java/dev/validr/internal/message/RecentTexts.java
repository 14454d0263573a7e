package dev.validr.internal.message;

import dev.validr.internal.value.Params;
import org.jspecify.annotations.Nullable;

/**
 * Caches the finished messages of the commonest errors: those with no params, or with whole numbers for bounds. Choosing and
 * filling them anew took over a third of a failed validation. MessagesTest holds them equal to fresh ones.
 */
final class RecentTexts {
    private record Entry(String code, Params params, String text) {}

    /** Entries are immutable, so a race only fills a message twice. */
    private final @Nullable Entry[] entries = new Entry[512];

    @Nullable
    String get(String code, Params params) {
        Entry entry = entries[index(code, params)];
        return entry != null && entry.code.equals(code) && entry.params.isSameAs(params) ? entry.text : null;
    }

    void put(String code, Params params, String text) {
        entries[index(code, params)] = new Entry(code, params, text);
    }

    private int index(String code, Params params) {
        return (code.hashCode() + params.orderedHash()) & (entries.length - 1);
    }
}
