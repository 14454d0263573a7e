package dev.validr;

import dev.validr.internal.checks.CheckContext;
import dev.validr.internal.message.ErrorMessage;
import java.time.Clock;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Collects the errors that a {@link Check} or a {@linkplain Rules#custom custom rule} finds. Call {@link #add(String)}
 * to report an error, or {@link #check} to run an existing check.
 *
 * <p>A report knows the path of the value being validated, so an error needs only a code. Use it only during the call
 * that it was passed to.
 */
public final class Report {
    final CheckContext checking;

    Report(CheckContext checking) {
        this.checking = checking;
    }

    /** Adds an error with the given code. */
    public void add(String code) {
        add(code, Map.of());
    }

    /** Adds an error with parameters. They are sent to the client, and must never include the rejected value. */
    public void add(String code, Map<String, ?> params) {
        checking.add(ErrorMessage.of(code, params));
    }

    /**
     * Adds an error with parameters and its own message. Placeholders such as {@code {min}} in the template are
     * replaced with the parameters.
     */
    public void add(String code, Map<String, ?> params, String template) {
        checking.add(ErrorMessage.of(code, params).relabel(null, template));
    }

    /** Runs a check on a value, and adds its errors at the path that is being validated. */
    public <V> void check(@Nullable V value, Check<? super V> check) {
        if (value == null) {
            check.checkAbsent(this);
        } else {
            check.check(value, this);
        }
    }

    /**
     * Runs a check on an element of the collection being validated. The path of each error includes the element's
     * index.
     *
     * @param container the collection that contains the element
     */
    public <E> void checkElement(Iterable<?> container, int index, @Nullable E element, Check<? super E> check) {
        checking.checkElement(container, index, element, check);
    }

    /**
     * Returns whether a value matches a predicate, without adding an error. Null never matches. If the predicate is a
     * {@link Check}, it uses this report's clock.
     */
    public <V> boolean matches(@Nullable V value, Predicate<? super V> predicate) {
        if (value == null) {
            return false;
        }
        return predicate instanceof Check<? super V> check
                ? checking.failure(value, check) == null
                : predicate.test(value);
    }

    /** Returns whether this report needs no more errors, so that a loop can stop early. */
    public boolean isFull() {
        return checking.isFull();
    }

    /** Returns the clock to use for the current time; see {@link Validr.Builder#clock}. */
    public Clock clock() {
        return checking.clock();
    }
}
