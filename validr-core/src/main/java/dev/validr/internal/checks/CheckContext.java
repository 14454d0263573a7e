package dev.validr.internal.checks;

import dev.validr.Check;
import dev.validr.Report;
import dev.validr.internal.Access;
import dev.validr.internal.message.ErrorMessage;
import java.time.Clock;
import org.jspecify.annotations.Nullable;

/** The engine's side of a {@link Report}. Built-in checks use it for what the public class does not offer. */
public interface CheckContext {
    static CheckContext of(Report report) {
        return Access.TO.checking(report);
    }

    void add(ErrorMessage phrase);

    /** Adds {@code required}, and skips the value's later checks. */
    void addMissing();

    /** Notes that the current value has failed its maximum size. The note ends when another value's checks begin. */
    default void markOversized() {}

    /** Whether the current value has failed its maximum size, so that a costly check on it may stop early. */
    default boolean isOversized() {
        return false;
    }

    /** Runs checks as a field does: all of them, unless the value turns out to be missing. */
    <V> void checkAll(@Nullable V value, Check<? super V>[] checks);

    /** Runs a check under another code or text. If such calls are nested, the outermost one decides. */
    <V> void checkAs(@Nullable V value, Check<V> check, @Nullable String code, @Nullable String template);

    <E> void checkElement(Iterable<?> container, int index, @Nullable E element, Check<? super E> check);

    /** The first thing that is wrong with a value, or null. No error is added. */
    <V> @Nullable ErrorMessage failure(@Nullable V value, Check<? super V> check);

    /** A count that grows with each failed check. */
    int found();

    boolean isFull();

    /** Whether the current value was bound completely, with no type error inside it. */
    boolean isWhole();

    /** Whether the current value is a set that lost repeats, either when it was read or when it was cleaned. */
    boolean droppedRepeats();

    Clock clock();
}
