package dev.validr.spring.internal.validation;

import dev.validr.ValidationError;
import dev.validr.internal.integration.CoreEngine;
import dev.validr.internal.integration.ErrorParts;
import dev.validr.spi.Segment;
import dev.validr.spring.internal.answer.SpringErrors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeansException;
import org.springframework.context.i18n.LocaleContext;
import org.springframework.context.i18n.LocaleContextHolder;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.validation.SmartValidator;
import org.springframework.validation.Validator;

/** One run of Spring's validators on a value. It offers their errors to a validation, and keeps those that were taken. */
final class ValidatorPass {
    final List<ObjectError> taken = new ArrayList<>();
    private final CoreEngine engine;
    private final SpringErrors errors;
    private final List<Validator> validators;
    private final Object[] groups;
    private final Locale locale;
    private final Predicate<ValidationError> validation;

    ValidatorPass(
            CoreEngine engine,
            SpringErrors errors,
            List<Validator> validators,
            List<Object> hints,
            Locale locale,
            Predicate<ValidationError> validation) {
        this.engine = engine;
        this.errors = errors;
        this.validators = validators;
        // Any class names a scenario, but only an interface names a Jakarta group.
        this.groups = hints.stream()
                .filter(hint -> !(hint instanceof Class<?> type) || type.isInterface())
                .toArray();
        this.locale = locale;
        this.validation = validation;
    }

    /** Jakarta's messages are in the thread's locale, which WebFlux does not set. */
    void validate(Object value, BindingResult result, boolean withElements) {
        LocaleContext outer = LocaleContextHolder.getLocaleContext();
        LocaleContextHolder.setLocale(locale);
        try {
            int before = result.getErrorCount();
            validators.forEach(validator -> call(validator, value, result));
            take(result.getAllErrors().subList(before, result.getErrorCount()), List.of(), value);
            if (withElements) {
                forEachElement(value, List.of(), (element, path) -> validateElement(element, path, result));
            }
        } finally {
            LocaleContextHolder.setLocaleContext(outer);
        }
    }

    private void validateElement(Object element, List<Segment> path, BindingResult whole) {
        BindingResult own = new BeanPropertyBindingResult(element, whole.getObjectName());
        validators.stream()
                .filter(validator -> taken.size() <= engine.maxErrors() && validator.supports(element.getClass()))
                .forEach(validator -> call(validator, element, own));
        take(own.getAllErrors(), path, element);
    }

    private void call(Validator validator, Object value, BindingResult result) {
        int before = result.getErrorCount();
        try {
            callOnce(validator, value, result);
        } catch (RuntimeException e) {
            if (ErrorParts.findCause(e, BeansException.class) == null) {
                throw e;
            }
            Set<String> known = result.getAllErrors().stream()
                    .skip(before)
                    .map(ValidatorPass::identity)
                    .collect(Collectors.toSet());
            BindingResult all = new UnreadablePathResult(value, result.getObjectName());
            callOnce(validator, value, all);
            all.getAllErrors().stream()
                    .filter(error -> !known.contains(identity(error)))
                    .forEach(result::addError);
        }
    }

    private void callOnce(Validator validator, Object value, BindingResult result) {
        if (validator instanceof SmartValidator smart && groups.length > 0) {
            smart.validate(value, result, groups);
        } else {
            validator.validate(value, result);
        }
    }

    private void take(List<ObjectError> found, List<Segment> under, Object value) {
        for (ObjectError error : SpringErrors.sorted(found)) {
            if (taken.size() > engine.maxErrors()) {
                return;
            }
            ValidationError converted = errors.convert(error, under, value, locale);
            if (validation.test(converted)) {
                taken.add(under.isEmpty() ? error : renamed(error, converted.field()));
            }
        }
    }

    private static String identity(ObjectError error) {
        return error.getCode() + " " + (error instanceof FieldError field ? field.getField() : "") + " "
                + error.getDefaultMessage();
    }

    private static FieldError renamed(ObjectError error, String field) {
        return new FieldError(
                error.getObjectName(),
                field,
                error instanceof FieldError ofField ? ofField.getRejectedValue() : null,
                false,
                error.getCodes(),
                error.getArguments(),
                error.getDefaultMessage());
    }

    /** A body that is a plain collection or map stands for its elements. */
    private static void forEachElement(
            @Nullable Object value, List<Segment> path, BiConsumer<Object, List<Segment>> action) {
        if (value instanceof Map<?, ?> map) {
            map.forEach((key, element) ->
                    forEachElement(element, ErrorParts.join(path, List.of(new Segment.Key(key))), action));
        } else if (value instanceof Collection<?> || value instanceof Object[]) {
            int index = 0;
            for (Object element : value instanceof Object[] array ? Arrays.asList(array) : (Collection<?>) value) {
                Segment step = value instanceof Set<?> ? new Segment.Element() : new Segment.Index(index++);
                forEachElement(element, ErrorParts.join(path, List.of(step)), action);
            }
        } else if (value != null && !path.isEmpty()) {
            action.accept(value, path);
        }
    }
}
