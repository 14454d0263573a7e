package dev.validr.spring.internal.form;

import dev.validr.internal.engine.Document;
import dev.validr.internal.engine.Engine;
import dev.validr.internal.engine.Origin;
import dev.validr.spi.Binding;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import dev.validr.spring.internal.parameter.BoundPayload;
import dev.validr.spring.internal.parameter.DeferredValidators;
import dev.validr.spring.internal.parameter.ParameterRequest;
import dev.validr.spring.internal.validation.PayloadValidator;
import java.beans.PropertyEditorSupport;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.InvalidPropertyException;
import org.springframework.beans.NotWritablePropertyException;
import org.springframework.beans.PropertyAccessException;
import org.springframework.beans.SimpleTypeConverter;
import org.springframework.beans.TypeMismatchException;
import org.springframework.core.convert.ConversionService;
import org.springframework.util.ClassUtils;
import org.springframework.util.ObjectUtils;
import org.springframework.util.StringUtils;
import org.springframework.validation.BindingResult;
import org.springframework.validation.FieldError;
import org.springframework.validation.ObjectError;
import org.springframework.web.bind.WebDataBinder;

/** One form or query object, from the moment that Spring makes its binder until it is bound. */
public final class FormBinding {
    private final Engine engine;
    private final ParameterRequest exchange;
    private final DeferredValidators validators;
    private @Nullable WebDataBinder binder;
    private boolean existed;

    public FormBinding(Engine engine, ParameterRequest exchange) {
        this.engine = engine;
        this.exchange = exchange;
        this.validators = new DeferredValidators(exchange.payload().hints());
    }

    /** Takes the binder that Spring is about to use. */
    public void watch(WebDataBinder made) {
        binder = made;
        existed = made.getTarget() != null;
        made.replaceValidators(validators);
        if (!existed && made.findCustomEditor(boolean.class, null) == null) {
            made.registerCustomEditor(boolean.class, new Unticked(made.getConversionService()));
        }
    }

    /** Null unless Spring has made a binder. */
    public @Nullable WebDataBinder binder() {
        return binder;
    }

    /** A constructor argument that fails keeps Spring from the setters; gives the object for which that is so. */
    public @Nullable Object withoutSetters() {
        Object target = binder == null ? null : ObjectUtils.unwrapOptional(binder.getTarget());
        return binder != null
                        && target != null
                        && !(target instanceof Record)
                        && binder.getBindingResult().getTarget() == null
                ? target
                : null;
    }

    /**
     * What was bound.
     *
     * @param fields the names that were sent, each with its texts
     * @param isContext whether another validated object stands beside this one in the handler
     */
    public BoundPayload arrival(
            @Nullable Object value,
            String name,
            BindingResult bound,
            Map<String, List<String>> fields,
            boolean isContext) {
        WebDataBinder used = binder == null ? exchange.binder(value, name) : binder;
        SentFields sent = SentFields.of(fields, used, bound);
        if (value != null && !engine.isLenient()) {
            FormNumbers.refuseGuesses(sent, value, used, bound);
        }
        List<BindingFailure> failures =
                bound.getAllErrors().stream().map(FormBinding::failure).toList();
        Origin origin = value == null ? null : origin(value, sent, isContext, new LookedUpValues(engine, used));
        return new BoundPayload(
                new Binding(value, new Names(value, sent, origin), failures), name, validators.hints(), bound);
    }

    private Origin origin(Object value, SentFields sent, boolean besideAnother, LookedUpValues lookups) {
        Class<?> type = ClassUtils.getUserClass(value);
        if (!existed) {
            return new FormNode(type, sent, FormNode.Age.NEW, lookups);
        }
        boolean written = sent.reach(type);
        boolean context = besideAnother
                && validators.hints() == null
                && !exchange.payload().handlesErrors();
        return !written && (context || exchange.onlyAsks())
                ? Origin.STORED
                : new FormNode(
                        type, written ? sent : null, context ? FormNode.Age.CONTEXT : FormNode.Age.EARLIER, lookups);
    }

    private static BindingFailure failure(ObjectError error) {
        List<Segment> path = PropertyPaths.parse(error instanceof FieldError field ? field.getField() : "", null);
        PropertyAccessException cause =
                error.contains(PropertyAccessException.class) ? error.unwrap(PropertyAccessException.class) : null;
        if (cause instanceof TypeMismatchException mismatch) {
            return ConversionFailures.failure(path, mismatch);
        }
        String code = "required".equals(error.getCode())
                ? "required"
                : "typeMismatch".equals(error.getCode()) ? "type" : "invalid";
        return new BindingFailure(path, code, Map.of(), cause, null);
    }

    /**
     * For what Spring has thrown while it bound. A constructor's refusal can be shown on the form; a field name that no
     * page has is answered at once.
     */
    public PayloadValidator.Pending refuse(RuntimeException thrown, String name, PayloadValidator verdict) {
        Binding refusal = refusal(thrown);
        if (refusal != null
                && (thrown instanceof BeanInstantiationException
                        || exchange.payload().takesResult())) {
            return verdict.on(
                    new BoundPayload(
                            refusal, name, null, exchange.binder(null, name).getBindingResult()),
                    exchange);
        }
        throw refusal == null ? thrown : verdict.refusal(refusal);
    }

    /** Adds what a second binder has noted as it ran the setters. */
    public static void addAll(BindingResult second, BindingResult bound) {
        Arrays.stream(second.getSuppressedFields()).forEach(bound::recordSuppressedField);
        second.getFieldErrors().stream()
                .filter(error -> !bound.hasFieldErrors(error.getField()))
                .forEach(bound::addError);
    }

    /** Null if the application is at fault. */
    private static @Nullable Binding refusal(Throwable thrown) {
        BindingFailure failure = null;
        if (thrown instanceof InvalidPropertyException property
                && !(thrown.getCause() instanceof InvocationTargetException)) {
            String code = thrown instanceof NotWritablePropertyException ? "unknown_field" : "invalid";
            failure = BindingFailure.of(PropertyPaths.parse(property.getPropertyName(), null), code, Map.of());
        } else if (thrown instanceof BeanInstantiationException made
                ? made.getCause() instanceof RuntimeException
                        || String.valueOf(made.getMessage()).contains("Nesting depth")
                : isFromBinder(thrown)) {
            failure = new BindingFailure(List.of(), "invalid", Map.of(), thrown, null);
        }
        return failure == null ? null : new Binding(null, FormNames.INSTANCE, List.of(failure));
    }

    /** The binder parses indexes and keys and fills containers, and lets what fails in that through as it is. */
    private static boolean isFromBinder(Throwable thrown) {
        return !(thrown instanceof IllegalStateException)
                && Arrays.stream(thrown.getStackTrace())
                        .filter(frame -> !frame.getClassName().matches("(java|jdk)\\..*"))
                        .limit(1)
                        .anyMatch(
                                frame -> frame.getClassName().startsWith("org.springframework.")
                                        && frame.getMethodName()
                                                .matches(
                                                        "getIndexes|create(List|Map|Array)|processKeyedProperty|getPropertyValue"));
    }

    private record Names(
            @Nullable Object value,
            SentFields sent,
            @Nullable Origin origin) implements Document {
        @Override
        public List<Segment> name(List<Segment> path) {
            return names().name(path);
        }

        @Override
        public FieldNames names() {
            return FormNames.INSTANCE;
        }

        @Override
        public boolean droppedRepeats(List<Segment> path) {
            SentFields field = sent;
            for (Segment step : path) {
                field = field == null ? null : field.at(step);
            }
            return field != null
                    && field.path != null
                    && value != null
                    && PropertyPaths.valueAt(field.path, value) instanceof Set<?> set
                    && field.elements().stream().filter(StringUtils::hasText).count() > set.size();
        }
    }

    /** A browser sends nothing for a box that is not ticked, and a constructor's {@code boolean} cannot take nothing. */
    private static final class Unticked extends PropertyEditorSupport {
        private final SimpleTypeConverter converter = new SimpleTypeConverter();

        Unticked(@Nullable ConversionService conversions) {
            converter.setConversionService(conversions);
        }

        @Override
        public void setValue(@Nullable Object value) {
            super.setValue(value != null && Boolean.TRUE.equals(converter.convertIfNecessary(value, boolean.class)));
        }

        @Override
        public void setAsText(String text) {
            setValue(text);
        }
    }
}
