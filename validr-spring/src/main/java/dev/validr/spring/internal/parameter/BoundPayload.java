package dev.validr.spring.internal.parameter;

import dev.validr.spi.Binding;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindingResult;

/**
 * A payload as Spring and the reader have left it.
 *
 * @param name its name in the model
 * @param hints the groups for the binder's own validators; null if they are not to run
 * @param form for a form: the result of Spring's binder, with the text of the fields that it could not convert
 */
public record BoundPayload(
        Binding binding,
        String name,
        @Nullable List<Object> hints,
        @Nullable BindingResult form) {}
