package dev.validr.spring.internal.validation;

import dev.validr.internal.engine.Engine;
import dev.validr.internal.reflect.Persistence;
import dev.validr.internal.reflect.Reach;
import dev.validr.internal.reflect.Wrapper;
import dev.validr.spi.Binding;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import dev.validr.spring.internal.form.ConversionFailures;
import dev.validr.spring.internal.parameter.ParameterCoverage;
import dev.validr.spring.internal.parameter.ParameterRequest;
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

/** A path variable, a request parameter, a header or a cookie whose type is refined or has lists. */
public final class NamedValues {
    private final FieldNames names;
    private final PayloadValidator verdict;
    private final boolean mayBeLookedUp;

    public NamedValues(PayloadParameter payload, Engine engine, PayloadValidator verdict) {
        Segment name = new Segment.Name(ParameterCoverage.nameOf(payload));
        this.names =
                path -> Stream.concat(Stream.of(name), path.stream().limit(1).filter(Segment.Index.class::isInstance))
                        .toList();
        this.verdict = verdict;
        this.mayBeLookedUp = Reach.names(payload.type(), engine.shapes()::hasLists);
    }

    /** Looking a row up is the application's affair, and so is a failure to. */
    public static boolean isRow(PayloadParameter payload) {
        return Reach.names(payload.type(), Persistence::isRow);
    }

    /** Whether {@link #check} needs the value a second time. */
    public boolean needsSecond(@Nullable Object value) {
        return mayBeLookedUp
                && elements(value).stream()
                        .anyMatch(element -> element != null && !Persistence.isRow(element.getClass()));
    }

    /** The cleaned value. What is a row, or the very same instance a second time, was looked up and is left alone. */
    public PayloadValidator.Pending check(@Nullable Object value, @Nullable Object second, ParameterRequest exchange) {
        Set<@Nullable Object> again = Collections.newSetFromMap(new IdentityHashMap<>());
        again.addAll(elements(second));
        boolean stored = elements(value).stream()
                .anyMatch(element ->
                        element != null && (again.contains(element) || Persistence.isRow(element.getClass())));
        return value == null || stored
                ? verdict.done(() -> value)
                : verdict.on(new Binding(value, names, List.of()), exchange.scope());
    }

    private static Collection<?> elements(@Nullable Object value) {
        Object content = Wrapper.content(value);
        return content instanceof Collection<?> many
                ? many
                : content instanceof Object[] array ? Arrays.asList(array) : Collections.singleton(content);
    }

    /** For text that could not be converted, or else none. Only a live request about other fields gets past it. */
    public PayloadValidator.Pending refusal(@Nullable TypeMismatchException mismatch, ParameterRequest exchange) {
        BindingFailure failure = mismatch == null
                ? BindingFailure.of(List.of(), "required", Map.of())
                : ConversionFailures.failure(List.of(), mismatch);
        return verdict.on(new Binding("", names, List.of(failure)), exchange.scope());
    }
}
