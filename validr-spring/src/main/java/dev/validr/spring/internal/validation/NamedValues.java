package dev.validr.spring.internal.validation;

import dev.validr.ValidationException;
import dev.validr.internal.integration.CoreEngine;
import dev.validr.internal.integration.PayloadClasses;
import dev.validr.spi.Binding;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import dev.validr.spring.internal.form.ConversionFailures;
import dev.validr.spring.internal.parameter.BoundPayload;
import dev.validr.spring.internal.parameter.KotlinValueClass;
import dev.validr.spring.internal.parameter.ParameterCoverage;
import dev.validr.spring.internal.parameter.PayloadParameter;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;

/** A path variable, a request parameter, a header or a cookie whose type is refined or has rules. */
public final class NamedValues {
    private final PayloadParameter payload;
    private final FieldNames names;
    private final boolean mayBeLookedUp;

    public NamedValues(PayloadParameter payload, CoreEngine engine) {
        Segment name = new Segment.Name(ParameterCoverage.nameOf(payload));
        this.payload = payload;
        this.names =
                path -> Stream.concat(Stream.of(name), path.stream().limit(1).filter(Segment.Index.class::isInstance))
                        .toList();
        this.mayBeLookedUp = payload.valueClass() == null && engine.declaresRulesOrModifiers(payload.type());
    }

    /** Looking a row up is the application's affair, and so is a failure to. */
    public boolean isRow() {
        return PayloadClasses.reaches(payload.type(), PayloadClasses::isRow);
    }

    /** Whether {@link #bound} needs the value a second time. */
    public boolean needsSecond(@Nullable Object value) {
        return mayBeLookedUp
                && elements(value).stream()
                        .anyMatch(element -> element != null && !PayloadClasses.isRow(element.getClass()));
    }

    /** Null for a value that is left alone since it was looked up: a row, or the very same instance a second time. */
    public @Nullable BoundPayload bound(@Nullable Object value, @Nullable Object second) {
        Set<@Nullable Object> again = Collections.newSetFromMap(new IdentityHashMap<>());
        again.addAll(elements(second));
        boolean stored = elements(value).stream()
                .anyMatch(element ->
                        element != null && (again.contains(element) || PayloadClasses.isRow(element.getClass())));
        if (value == null || stored) {
            return null;
        }
        KotlinValueClass valueClass = payload.valueClass();
        try {
            return BoundPayload.named(
                    new Binding(valueClass == null ? value : valueClass.box(value), names, List.of()));
        } catch (IllegalArgumentException | ValidationException e) {
            return refused(new BindingFailure(List.of(), "invalid", Map.of(), e, null));
        }
    }

    private static Collection<?> elements(@Nullable Object value) {
        Object content = PayloadClasses.content(value);
        return content instanceof Collection<?> many
                ? many
                : content instanceof Object[] array ? Arrays.asList(array) : Collections.singleton(content);
    }

    /** For text that could not be converted, or else for none at all. */
    public BoundPayload unconverted(@Nullable TypeMismatchException mismatch) {
        return refused(
                mismatch == null
                        ? BindingFailure.of(List.of(), "required", Map.of())
                        : ConversionFailures.failure(List.of(), mismatch));
    }

    /** It has a value, so that a live request about other fields gets past it. */
    private BoundPayload refused(BindingFailure failure) {
        return BoundPayload.named(new Binding("", names, List.of(failure)));
    }
}
