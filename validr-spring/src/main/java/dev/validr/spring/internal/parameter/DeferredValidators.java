package dev.validr.spring.internal.parameter;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.Errors;
import org.springframework.validation.SmartValidator;

/** Takes the place of a binder's validators while Spring binds, since they are to see the cleaned value. */
public final class DeferredValidators implements SmartValidator {
    private @Nullable List<Object> hints;

    /** The hints are those of the parameter's {@code @Valid} or {@code @Validated}; null without either. */
    public DeferredValidators(@Nullable List<Object> hints) {
        this.hints = hints;
    }

    /** Null unless an annotation, or a resolver of the application's, has asked for validation. */
    public @Nullable List<Object> hints() {
        return hints;
    }

    @Override
    public boolean supports(Class<?> type) {
        return true;
    }

    @Override
    public void validate(Object target, Errors errors) {
        validate(target, errors, new Object[0]);
    }

    @Override
    public void validate(Object target, Errors errors, Object... asked) {
        // Spring passes the groups of only the first annotation. Those of all are known already.
        hints = hints == null
                ? List.of(asked)
                : Stream.concat(hints.stream(), Stream.of(asked)).distinct().toList();
    }
}
