package dev.validr.jackson.internal;

import dev.validr.spi.BindingFailure;
import java.util.List;
import java.util.Map;

/** A body that is refused as a whole. */
final class UnreadableBodyException extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient BindingFailure failure;

    UnreadableBodyException(String code, Map<String, Object> params) {
        this(BindingFailure.of(List.of(), code, params));
    }

    UnreadableBodyException(BindingFailure failure) {
        super(failure.code(), null, false, false);
        this.failure = failure;
    }

    BindingFailure failure() {
        return failure;
    }
}
