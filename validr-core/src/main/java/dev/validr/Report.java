package dev.validr;

import dev.validr.internal.checks.CheckContext;
import dev.validr.internal.message.ErrorMessage;
import java.time.Clock;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Takes the errors that a check or a custom rule finds. It knows which value is being looked at, so an error needs
 * only its code. It is valid during that one call.
 */
public final class Report {
    final CheckContext checking;

    Report(CheckContext checking) {
        this.checking = checking;
    }

    /** Adds an error. */
    public void add(String code) {
        add(code, Map.of());
    }

    /** Adds an error with params. Never put the rejected value among them. */
    public void add(String code, Map<String, ?> params) {
        checking.add(ErrorMessage.of(code, params));
    }

    /** Adds an error with its own text, whose slots such as {@code {min}} are filled from the params. */
    public void add(String code, Map<String, ?> params, String template) {
        checking.add(ErrorMessage.of(code, params).relabel(null, template));
    }

    /** Runs another check on the value that is being looked at. */
    public <V> void check(@Nullable V value, Check<? super V> check) {
        if (value == null) {
            check.checkAbsent(this);
        } else {
            check.check(value, this);
        }
    }

    /** Runs a check on an element of the value that is being looked at, so that errors carry the element's index. */
    public <E> void checkElement(Iterable<?> container, int index, @Nullable E element, Check<? super E> check) {
        checking.checkElement(container, index, element, check);
    }

    /** Whether a value meets a predicate, adding no error. Null never does; a check gets this report's clock. */
    public <V> boolean matches(@Nullable V value, Predicate<? super V> predicate) {
        if (value == null) {
            return false;
        }
        return predicate instanceof Check<? super V> check
                ? checking.failure(value, check) == null
                : predicate.test(value);
    }

    /** Whether no further error is wanted, so that a loop can stop. */
    public boolean isFull() {
        return checking.isFull();
    }

    /** The engine's clock. */
    public Clock clock() {
        return checking.clock();
    }
}
