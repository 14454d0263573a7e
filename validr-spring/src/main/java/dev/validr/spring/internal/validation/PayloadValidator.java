package dev.validr.spring.internal.validation;

import dev.validr.Patch;
import dev.validr.ValidationError;
import dev.validr.ValidationException;
import dev.validr.ValidationResult;
import dev.validr.internal.Access;
import dev.validr.internal.engine.Engine;
import dev.validr.internal.engine.Run;
import dev.validr.internal.engine.Scope;
import dev.validr.internal.message.Fault;
import dev.validr.internal.message.Paths;
import dev.validr.internal.message.Wording;
import dev.validr.internal.plan.Context;
import dev.validr.jackson.internal.JsonPatch;
import dev.validr.jackson.internal.JsonReading;
import dev.validr.spi.Binding;
import dev.validr.spi.FieldNames;
import dev.validr.spi.Segment;
import dev.validr.spring.RequestInfo;
import dev.validr.spring.internal.answer.ErrorResponses;
import dev.validr.spring.internal.form.BindingResultFiller;
import dev.validr.spring.internal.parameter.BoundPayload;
import dev.validr.spring.internal.parameter.ParameterRequest;
import dev.validr.spring.internal.parameter.PayloadParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.MessageSource;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConversionException;
import org.springframework.validation.BindingResult;
import org.springframework.validation.ObjectError;

/** Validates what was bound, and hands the outcome to the handler in the way that its parameters ask for. */
public final class PayloadValidator {
    private final Engine engine;
    private final BinderValidators others;

    public PayloadValidator(Engine engine, MessageSource messages) {
        this.engine = engine;
        this.others = new BinderValidators(engine, messages);
    }

    public static Scope scope(List<Class<?>> scenarios, RequestInfo request) {
        return new Scope(
                new Context(scenarios, Map.of(RequestInfo.class, request)),
                Precognition.isAsked(request) ? Precognition.only(request) : null,
                null);
    }

    /** The errors of one element of a stream.  */
    public static List<ValidationError> under(long index, List<ValidationError> errors) {
        List<Segment> element = List.of(new Segment.Index((int) Math.min(index, Integer.MAX_VALUE)));
        return errors.stream()
                .map(Access.TO::fault)
                .map(fault ->
                        Access.TO.error(new Fault(Paths.join(element, fault.path()), fault.phrase(), fault.wording())))
                .toList();
    }

    /** A validation whose async rules are still to come, and what makes the handler's argument of its result. */
    public record Pending(Run run, Function<ValidationResult<Object>, @Nullable Object> argument) {
        /** Throws {@link ValidationException} where the handler must not run. */
        public @Nullable Object await() {
            return argument.apply(run.await());
        }
    }

    public Pending on(BoundPayload arrival, ParameterRequest exchange) {
        PayloadParameter payload = exchange.payload();
        Run run = new Run(engine, arrival.binding(), exchange.scope());
        int own = run.result().errors().size();
        List<ObjectError> added = others.addTo(run, arrival, exchange);
        return new Pending(run, result -> {
            if (!result.isValid() && (!payload.handlesErrors() || Precognition.isAsked(exchange.info()))) {
                throw new ValidationException(result.errors());
            }
            List<ValidationError> errors = result.errors();
            if (!added.isEmpty()) { // The other validators' errors are published as they made them.
                errors = new ArrayList<>(errors);
                errors.subList(own, Math.min(own + added.size(), errors.size())).clear();
            }
            publish(run.value(), errors, added, arrival, exchange);
            return payload.wrap(payload.takesResult() ? result : run.value(), exchange);
        });
    }

    /** Validates a value that no binder has made. */
    public Pending on(Binding binding, Scope scope) {
        return new Pending(new Run(engine, binding, scope), ValidationResult::orThrow);
    }

    /** The exception for a binding that has no value. */
    public ValidationException refusal(Binding binding) {
        return new ValidationException(
                new Run(engine, binding, Scope.WHOLE).result().errors());
    }

    /** For a body that Spring has read alone: its argument stays, unless an object with lists has turned up. */
    public Pending ifChecked(
            @Nullable Object argument, @Nullable Object value, FieldNames names, ParameterRequest exchange) {
        Run run = new Run(engine, new Binding(value, names, List.of()), exchange.scope());
        return new Pending(
                run, result -> run.metLists() ? exchange.payload().wrap(result.orThrow(), exchange) : argument);
    }

    /**
     * For a body or a part. One that gives no object at all is refused with a status of its own, unless it may be
     * missing or the handler takes a result. A patch is validated when the handler applies it.
     */
    public Pending onBody(BoundPayload arrival, ParameterRequest exchange, IntConsumer status) {
        Binding binding = arrival.binding();
        PayloadParameter payload = exchange.payload();
        if (binding.value() instanceof Patch<?> patch) {
            return done(() -> payload.wrap(patch, exchange));
        } else if (binding.value() == null && binding.failures().isEmpty() && !payload.isRequired()) {
            return done(() -> absent(arrival, exchange));
        } else if (binding.value() == null && (ErrorResponses.statusOf(binding) == 413 || !payload.takesResult())) {
            status.accept(ErrorResponses.statusOf(binding));
            throw refusal(binding);
        }
        return on(arrival, exchange);
    }

    public Pending done(Supplier<@Nullable Object> argument) {
        return new Pending(
                new Run(engine, new Binding(true, Wording.JAVA_NAMES, List.of()), Scope.WHOLE),
                result -> argument.get());
    }

    /** Reads a body as its parameter asks. The binding of a patch holds the patch. */
    public static Binding bind(
            JsonReading json,
            byte[] body,
            MediaType type,
            PayloadParameter payload,
            @Nullable Class<?> view,
            Supplier<Scope> scope) {
        try {
            if (!payload.isPatch()) {
                return json.bind(body, type.getCharset(), payload.type(), view);
            }
            JsonPatch patch = json.in(scope.get().context()).patch(body, type.getCharset(), payload.type(), view);
            return Objects.requireNonNullElseGet(
                    patch.refusal(), () -> new Binding(Access.TO.patch(patch), json.names(), List.of()));
        } catch (RuntimeException e) {
            throw new HttpMessageConversionException(
                    "Type definition error: " + payload.type().getTypeName(), e);
        }
    }

    /** The argument for a body that may be missing, and is. */
    private static @Nullable Object absent(BoundPayload arrival, ParameterRequest exchange) {
        publish(null, List.of(), List.of(), arrival, exchange);
        return exchange.payload().wrap(null, exchange);
    }

    /** Puts a {@code BindingResult} into the model, where a parameter or a form's view finds it. */
    private static void publish(
            @Nullable Object target,
            List<ValidationError> errors,
            List<ObjectError> added,
            BoundPayload arrival,
            ParameterRequest exchange) {
        BindingResult form = arrival.form();
        if (form == null && !exchange.payload().takesErrors()) {
            return;
        }
        BindingResult result = exchange.binder(target, arrival.name()).getBindingResult();
        new BindingResultFiller(result, form, exchange.locale())
                .addAll(errors, exchange.payload().rawType());
        added.forEach(result::addError);
        Map<String, Object> entries =
                form != null ? result.getModel() : Map.of(BindingResult.MODEL_KEY_PREFIX + arrival.name(), result);
        exchange.attributes().keySet().removeAll(entries.keySet()); // An Errors parameter takes the model's last entry.
        exchange.attributes().putAll(entries);
    }
}
