package dev.validr.spring.internal.validation;

import dev.validr.ValidationError;
import dev.validr.internal.engine.Engine;
import dev.validr.internal.engine.Run;
import dev.validr.internal.message.Paths;
import dev.validr.spi.Segment;
import dev.validr.spring.internal.answer.SpringErrors;
import dev.validr.spring.internal.parameter.BoundPayload;
import dev.validr.spring.internal.parameter.ParameterRequest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.SmartValidator;
import org.springframework.validation.Validator;
import org.springframework.web.bind.WebDataBinder;

/** Runs what {@code @Valid} asks for, Jakarta constraints and a binder's own validators, on the cleaned value. */
final class BinderValidators {
    private final Engine engine;
    private final SpringErrors errors;

    BinderValidators(Engine engine, MessageSource messages) {
        this.engine = engine;
        this.errors = new SpringErrors(engine, messages);
    }

    /** Adds their errors to a run, and gives those that it has taken. */
    List<ObjectError> addTo(Run run, BoundPayload arrival, ParameterRequest exchange) {
        Object value = run.value();
        List<Object> hints = arrival.hints();
        if (value == null || hints == null) {
            return List.of();
        }
        WebDataBinder binder = exchange.binder(value, arrival.name());
        BindingResult result = binder.getBindingResult();
        if (arrival.form() != null) {
            arrival.form().getAllErrors().forEach(result::addError); // A validator may ask which fields have failed.
        }
        int before = result.getErrorCount();
        // Method validation comes later: too late for one answer, but it does fill a BindingResult.
        List<Validator> validators =
                exchange.payload().takesErrors() ? binder.getValidatorsToApply() : binder.getValidators();
        List<ObjectError> taken = new ArrayList<>();
        try {
            validators.forEach(validator -> validate(validator, value, result, hints));
            take(result.getAllErrors().subList(before, result.getErrorCount()), List.of(), value, run, exchange, taken);
            forEachElement(value, List.of(), (element, path) -> {
                BindingResult own = new BeanPropertyBindingResult(element, arrival.name());
                validators.stream()
                        .filter(validator ->
                                taken.size() <= engine.limits().errors() && validator.supports(element.getClass()))
                        .forEach(validator -> validate(validator, element, own, hints));
                take(own.getAllErrors(), path, element, run, exchange, taken);
            });
        } catch (RuntimeException e) {
            // Given a value that was bound only in part, they may trip over a null; it is then invalid anyway.
            if (arrival.binding().failures().isEmpty()) {
                throw e;
            }
        }
        return taken;
    }

    private static void validate(Validator validator, Object value, BindingResult result, List<Object> hints) {
        // Any class names a scenario, but only an interface names a Jakarta group.
        Object[] groups = hints.stream()
                .filter(hint -> !(hint instanceof Class<?> type) || type.isInterface())
                .toArray();
        if (validator instanceof SmartValidator smart && groups.length > 0) {
            smart.validate(value, result, groups);
        } else {
            validator.validate(value, result);
        }
    }

    private void take(
            List<ObjectError> found,
            List<Segment> under,
            Object value,
            Run run,
            ParameterRequest exchange,
            List<ObjectError> taken) {
        for (ObjectError error : SpringErrors.sorted(found)) {
            ValidationError converted = errors.convert(error, under, value, exchange.locale());
            if (run.add(converted)) {
                taken.add(
                        under.isEmpty()
                                ? error
                                : new FieldError(
                                        error.getObjectName(),
                                        converted.field(),
                                        null,
                                        false,
                                        error.getCodes(),
                                        error.getArguments(),
                                        error.getDefaultMessage()));
            }
        }
    }

    /** A body that is a plain collection or map stands for its elements. */
    private static void forEachElement(
            @Nullable Object value, List<Segment> path, BiConsumer<Object, List<Segment>> action) {
        if (value instanceof Map<?, ?> map) {
            map.forEach(
                    (key, element) -> forEachElement(element, Paths.join(path, List.of(new Segment.Key(key))), action));
        } else if (value instanceof Collection<?> || value instanceof Object[]) {
            int index = 0;
            for (Object element : value instanceof Object[] array ? Arrays.asList(array) : (Collection<?>) value) {
                Segment step = value instanceof Set<?> ? new Segment.Element() : new Segment.Index(index++);
                forEachElement(element, Paths.join(path, List.of(step)), action);
            }
        } else if (value != null && !path.isEmpty()) {
            action.accept(value, path);
        }
    }
}
