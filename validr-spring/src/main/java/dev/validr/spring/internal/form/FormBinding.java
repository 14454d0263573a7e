package dev.validr.spring.internal.form;

import dev.validr.ValidationException;
import dev.validr.internal.integration.Bindings;
import dev.validr.internal.integration.CoreEngine;
import dev.validr.internal.integration.TrialChanges;
import dev.validr.spi.Binding;
import dev.validr.spi.BindingFailure;
import dev.validr.spring.internal.parameter.BoundPayload;
import dev.validr.spring.internal.parameter.DeferredValidators;
import dev.validr.spring.internal.parameter.ParameterRequest;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.util.ClassUtils;
import org.springframework.util.ObjectUtils;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;

/**
 * The binding of one form or query object. Spring's resolver runs twice for it: once to find or construct the object,
 * and once to call its setters. In between, a copy can take the place of an object that is stored, or that leads to
 * stored ones. The original is then bound by a second {@code FormBinding}, once the copy has proved valid.
 */
public final class FormBinding {
    /** Which object the setters are called on. */
    public enum Mode {
        /** The object itself. */
        DIRECT,
        /** A copy, where the setters could change stored data. */
        TRIAL,
        /** Always a copy. */
        LIVE
    }

    private final CoreEngine engine;
    private final ParameterRequest request;
    private final String name;
    private final Map<String, List<String>> fields;
    private final Set<String> repeatedFiles;
    private final DeferredValidators validators;
    private @Nullable WebDataBinder constructing;
    private @Nullable WebDataBinder setting;
    private @Nullable Object existing;
    private @Nullable FormTrial trial;
    private @Nullable TrialChanges changes;
    private Set<String> rejectedBefore = Set.of();

    /**
     * Starts the binding.
     *
     * @param fields the names that were sent, each with its texts
     * @param repeatedFiles those under which several files were sent
     */
    public FormBinding(
            CoreEngine engine,
            ParameterRequest request,
            String name,
            Map<String, List<String>> fields,
            Set<String> repeatedFiles) {
        this.repeatedFiles = repeatedFiles;
        this.engine = engine;
        this.request = request;
        this.name = name;
        this.fields = fields;
        this.validators = new DeferredValidators(request.payload().hints());
    }

    /** The binding of the original, for which this one was the trial. */
    public FormBinding forOriginal() {
        FormBinding original = new FormBinding(engine, request, name, fields, repeatedFiles);
        original.changes = changes;
        return original;
    }

    /** Sets the fields in which an earlier request has left rejected values. See {@link RejectedFields}. */
    public void checkAgain(Set<String> rejected) {
        rejectedBefore = rejected;
    }

    /** Its name in the model. */
    public String name() {
        return name;
    }

    /** Sets up the binder of the first run, which calls no setter. */
    public void prepareConstructing(WebDataBinder binder) {
        constructing = binder;
        existing = binder.getTarget();
        binder.replaceValidators(validators);
        binder.setDeclarativeBinding(true);
        binder.setAllowedFields();
        if (existing == null && binder.findCustomEditor(boolean.class, null) == null) {
            binder.registerCustomEditor(boolean.class, new UntickedBoxEditor(binder.getConversionService()));
        }
    }

    /** The object that the first run has found in the model or the session, or by a converter. */
    public @Nullable Object existing() {
        return existing;
    }

    /** The object for the second run, or null if there is to be none. */
    public @Nullable Object targetOfSetters(Mode mode) {
        Object target = target(constructing);
        if (target == null || (target instanceof Record && hasConstructorErrors())) {
            return null;
        } else if (mode == Mode.LIVE || (mode == Mode.TRIAL && mayChangeStoredData(target))) {
            trial = new FormTrial();
            return trial.copyOf(target);
        }
        return target;
    }

    private boolean mayChangeStoredData(Object target) {
        Class<?> type = ClassUtils.getUserClass(target);
        SentFields sent = sent(Objects.requireNonNull(constructing));
        return existing == null ? sent.reachRowsOf(type) : !request.isGetOrHead() || sent.reach(type);
    }

    /** Sets up the binder of the second run. */
    public void prepareSetting(WebDataBinder binder) {
        setting = binder;
        binder.replaceValidators(validators);
        if (trial != null) {
            trial.copyConvertedRows(binder, fields.keySet());
        }
    }

    /** False for an object that a GET has only shown, so that no rule has run on it. */
    public boolean wasChecked() {
        return existing == null || trial != null;
    }

    /** Whether a copy was bound, so that the original is still as it was. */
    public boolean isTrial() {
        return trial != null;
    }

    /**
     * What was bound.
     *
     * @param besideAnother whether the handler has another validated object, so that this one may be mere context
     */
    public BoundPayload finish(boolean besideAnother) {
        WebDataBinder binder =
                setting != null ? setting : constructing != null ? constructing : request.binder(null, name);
        BindingResult bound = results(binder);
        Object value = target(binder);
        SentFields sent = sent(binder);
        if (value != null && !engine.isLenient()) {
            MisreadFields.refuse(sent, repeatedFiles, value, binder, bound);
        }
        List<BindingFailure> failures = bound.getAllErrors().stream()
                .filter(error -> !FormFailures.isEmptyBox(error, value))
                .map(error -> FormFailures.of(error, request.payload().type()))
                .toList();
        changes = value == null || trial == null ? changes : trial.changes(value);
        Binding binding = value == null
                ? new Binding(null, FormNames.INSTANCE, failures)
                : binding(trial == null ? value : trial.finish(value, sent), failures, sent, besideAnother, binder);
        return new BoundPayload(BoundPayload.Kind.FORM, binding, name, validators.hints(), bound, isTrial());
    }

    private Binding binding(
            Object value, List<BindingFailure> failures, SentFields sent, boolean besideAnother, WebDataBinder binder) {
        boolean context = besideAnother
                && rejectedBefore.isEmpty()
                && validators.hints() == null
                && !request.payload().handlesErrors();
        FormNode.Age age = existing == null ? FormNode.Age.NEW : context ? FormNode.Age.CONTEXT : FormNode.Age.EARLIER;
        FormNode.Form form = new FormNode.Form(value, age, new LookedUpValues(engine, binder), changes, rejectedBefore);
        return Bindings.partlySent(
                value, FormNames.INSTANCE, failures, names -> FormNode.root(names, form, sent, request.isGetOrHead()));
    }

    /** The errors of both runs. Those of a constructor come with the values that a view shows in place of the object. */
    private BindingResult results(WebDataBinder last) {
        if (constructing == null || constructing == last || !hasConstructorErrors()) {
            return last.getBindingResult();
        }
        BindingResult bound = constructing.getBindingResult();
        BindingResult second = last.getBindingResult();
        Arrays.stream(second.getSuppressedFields()).forEach(bound::recordSuppressedField);
        second.getFieldErrors().stream()
                .filter(error -> !bound.hasFieldErrors(error.getField()))
                .forEach(bound::addError);
        return bound;
    }

    /**
     * What was bound where Spring has thrown. A constructor's refusal can be shown on the form; a field name that no
     * page has is answered at once.
     *
     * @throws RuntimeException the exception itself, if the application is at fault
     */
    public BoundPayload refused(RuntimeException thrown) {
        BindingFailure failure = FormFailures.ofThrown(thrown);
        if (failure == null) {
            throw thrown;
        }
        Binding binding = new Binding(null, FormNames.INSTANCE, List.of(failure));
        if (!(thrown instanceof BeanInstantiationException)
                && !request.payload().takesResult()) {
            throw new ValidationException(engine.errorsOf(binding));
        }
        return new BoundPayload(
                BoundPayload.Kind.FORM,
                binding,
                name,
                null,
                request.binder(null, name).getBindingResult(),
                false);
    }

    private boolean hasConstructorErrors() {
        return constructing != null && constructing.getBindingResult().hasErrors();
    }

    private SentFields sent(WebDataBinder binder) {
        return SentFields.of(fields, binder);
    }

    private static @Nullable Object target(@Nullable WebDataBinder binder) {
        return binder == null ? null : ObjectUtils.unwrapOptional(binder.getTarget());
    }
}
