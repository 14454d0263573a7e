package dev.validr.spring.internal.parameter;

import dev.validr.Patch;
import dev.validr.internal.integration.Bindings;
import dev.validr.spi.Binding;
import dev.validr.spi.FieldNames;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;

/**
 * A parameter's value as Spring and the reader have left it. No rule has run yet.
 *
 * @param name its name in the model
 * @param hints the groups for the binder's own validators; null if they are not to run
 * @param form for a form: the result of Spring's binder, with the text of the fields that it could not convert
 * @param isCopy whether the value is the copy of a stored form, which is bound itself only once the copy has passed
 */
public record BoundPayload(
        Kind kind,
        Binding binding,
        String name,
        @Nullable List<Object> hints,
        @Nullable BindingResult form,
        boolean isCopy) {
    public enum Kind {
        /** A body, a part or one element of a stream. */
        BODY,
        FORM,
        /** A path variable, a request parameter, a header or a cookie. */
        NAMED,
        /** A body that Spring has read alone, since its declared type has no rules. A subclass may still have some. */
        UNDECLARED
    }

    /** Stands for a parameter that has nothing to validate. */
    public static final BoundPayload NOTHING = undeclared(null, Bindings.JAVA_NAMES);

    public static BoundPayload body(Binding binding, String name, @Nullable List<Object> hints) {
        return new BoundPayload(Kind.BODY, binding, name, hints, null, false);
    }

    public static BoundPayload named(Binding binding) {
        return new BoundPayload(Kind.NAMED, binding, "", null, null, false);
    }

    public static BoundPayload undeclared(@Nullable Object value, FieldNames names) {
        return new BoundPayload(Kind.UNDECLARED, new Binding(value, names, List.of()), "", null, null, false);
    }

    /** Whether it is a body with null or zero in place of values that failed to bind. Spring alone never has one. */
    public boolean isPartOfBody() {
        return kind == Kind.BODY && !binding.failures().isEmpty();
    }

    /** Whether there is nothing to validate now: no value where none is needed, or a patch, which the handler applies. */
    public boolean needsNoValidation(PayloadParameter parameter) {
        boolean absent = binding.value() == null && binding.failures().isEmpty();
        return binding.value() instanceof Patch<?> || (absent && (kind != Kind.BODY || !parameter.isRequired()));
    }
}
