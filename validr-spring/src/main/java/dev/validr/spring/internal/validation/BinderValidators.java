package dev.validr.spring.internal.validation;

import dev.validr.ValidationError;
import dev.validr.internal.integration.CoreEngine;
import dev.validr.spring.internal.answer.SpringErrors;
import dev.validr.spring.internal.parameter.BoundPayload;
import dev.validr.spring.internal.parameter.ParameterRequest;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Conventions;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;
import org.springframework.validation.ObjectError;
import org.springframework.validation.Validator;
import org.springframework.validation.annotation.Validated;
import org.springframework.web.bind.WebDataBinder;

/** Runs what {@code @Valid} asks for, Jakarta constraints and a binder's own validators, on the cleaned value. */
public final class BinderValidators {
    private final CoreEngine engine;
    private final SpringErrors errors;

    public BinderValidators(CoreEngine engine, SpringErrors errors) {
        this.engine = engine;
        this.errors = errors;
    }

    /**
     * What the validators have found.
     *
     * @param errors those that the validation has taken, as the validators made them
     * @param failsMethodValidation whether a form breaks constraints that were left to Spring's method validation
     * @param runsAgain whether Spring's method validation will run the constraints on the handler's argument
     */
    record Found(List<ObjectError> errors, boolean failsMethodValidation, boolean runsAgain) {
        static final Found NOTHING = new Found(List.of(), false, false);
    }

    /** Offers their errors to a validation. */
    Found run(Object value, Predicate<ValidationError> validation, BoundPayload bound, ParameterRequest request) {
        // Method validation comes later: too late for one answer, but it does fill a BindingResult.
        boolean leavesJakarta =
                request.payload().takesErrors() && !bound.isPartOfBody() && !Precognition.isAsked(request.info());
        return run(value, validation, bound, request, leavesJakarta, false);
    }

    /**
     * The same for a value without errors of validr's, so that the answer can be the one that Spring would give alone.
     * Only what Spring's binder would find is found, in its order. The rest is left to Spring's method validation.
     */
    Found runAsSpring(
            Object value, Predicate<ValidationError> validation, BoundPayload bound, ParameterRequest request) {
        // Method validation does not look into a Mono or the like.
        return run(
                value, validation, bound, request, request.payload().wrappers().isEmpty(), true);
    }

    private Found run(
            Object value,
            Predicate<ValidationError> validation,
            BoundPayload bound,
            ParameterRequest request,
            boolean leavesJakarta,
            boolean asSpring) {
        WebDataBinder binder = request.binder(value, bound.name());
        BindingResult result = binder.getBindingResult();
        if (bound.form() != null) {
            bound.form().getAllErrors().forEach(result::addError); // A validator may ask which fields have failed.
        }
        int before = result.getErrorCount();
        List<Object> hints = Objects.requireNonNull(bound.hints());
        // For a List<@Valid Line> without a @Valid of its own, Spring has only method validation.
        boolean onlyElements = (value instanceof Collection<?> || value instanceof Map<?, ?>)
                && request.payload().marksOnlyElements();
        List<Validator> springs = onlyElements ? List.of() : binder.getValidatorsToApply();
        List<Validator> now = leavesJakarta ? springs : binder.getValidators();
        ValidatorPass pass = new ValidatorPass(engine, errors, now, hints, request.locale(), validation);
        try {
            pass.validate(value, result, !asSpring);
        } catch (RuntimeException e) {
            // Given a value that was bound only in part, they may trip over a null; it is then invalid anyway.
            if (bound.binding().failures().isEmpty()) {
                throw e;
            }
        }
        List<ObjectError> found = asSpring ? result.getAllErrors().subList(before, result.getErrorCount()) : pass.taken;
        // A stored object must not be bound before it is known that the form will pass.
        boolean failsLater = false;
        if (bound.isCopy()
                && now.size() < binder.getValidators().size()
                && bound.binding().failures().isEmpty()) {
            List<Validator> later = new ArrayList<>(binder.getValidators());
            later.removeAll(now);
            ValidatorPass trial = new ValidatorPass(engine, errors, later, hints, request.locale(), error -> true);
            trial.validate(value, new BeanPropertyBindingResult(value, bound.name()), false);
            failsLater = !trial.taken.isEmpty();
        }
        boolean runsAgain = springs.size() < binder.getValidators().size()
                || (bound.isPartOfBody()
                        && AnnotatedElementUtils.hasAnnotation(
                                request.payload().parameter().getContainingClass(), Validated.class));
        return new Found(found, failsLater, runsAgain);
    }

    /** Gives the errors of a patched value. Null unless the parameter has {@code @Valid} or {@code @Validated}. */
    @Nullable
    Function<Object, List<ValidationError>> forPatch(ParameterRequest request) {
        List<Object> hints = request.payload().hints();
        if (hints == null) {
            return null;
        }
        // The handler may apply the patch on another thread, so all that belongs to the request is read now.
        String name = Conventions.getVariableNameForParameter(request.payload().bare());
        List<Validator> validators = request.binder(null, name).getValidators();
        Locale locale = request.locale();
        return value -> {
            List<ValidationError> found = new ArrayList<>();
            List<Validator> applicable = validators.stream()
                    .filter(validator -> validator.supports(value.getClass()))
                    .toList();
            new ValidatorPass(engine, errors, applicable, hints, locale, found::add)
                    .validate(value, new BeanPropertyBindingResult(value, name), true);
            return found;
        };
    }
}
