package dev.validr.spring.internal.validation;

import dev.validr.Patch;
import dev.validr.ValidationError;
import dev.validr.ValidationException;
import dev.validr.ValidationResult;
import dev.validr.internal.integration.ErrorParts;
import dev.validr.internal.integration.ValidationRun;
import dev.validr.spi.Binding;
import dev.validr.spring.internal.answer.ErrorResponses;
import dev.validr.spring.internal.form.BindingResultFiller;
import dev.validr.spring.internal.parameter.BoundPayload;
import dev.validr.spring.internal.parameter.ParameterCoverage;
import dev.validr.spring.internal.parameter.ParameterRequest;
import dev.validr.spring.internal.parameter.PayloadParameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BeanPropertyBindingResult;
import org.springframework.validation.BindingResult;

/** The validation of one parameter in one request: first its async rules, then the handler's argument. */
public final class PendingValidation {
    private final ErrorResponses responses;
    private final BoundPayload bound;
    private final ParameterRequest request;

    /** Null where there is nothing to validate. */
    private final @Nullable ValidationRun run;

    private @Nullable ValidationResult<Object> result;

    /** The errors of the binder's validators as they made them, and where they stand among all errors. */
    private BinderValidators.Found others = BinderValidators.Found.NOTHING;

    private int otherErrorsFrom;
    private int otherErrorsTo;

    PendingValidation(
            ErrorResponses responses, BoundPayload bound, ParameterRequest request, @Nullable ValidationRun run) {
        this.responses = responses;
        this.bound = bound;
        this.request = request;
        this.run = run;
    }

    void noteOtherErrors(int from, int to, BinderValidators.Found found) {
        otherErrorsFrom = from;
        otherErrorsTo = to;
        others = found;
    }

    /** Whether any object of the payload had rules or modifiers. */
    public boolean metRules() {
        return run != null && run.metRules();
    }

    public boolean hasAsyncRules() {
        return run != null && run.hasAsyncRules();
    }

    /**
     * Waits for the async rules, if there are any, and accepts the result.
     *
     * @throws ValidationException if the handler must not run
     */
    public PendingValidation await() {
        return run == null ? this : accept(run.await());
    }

    /** Starts the async rules, of which there must be some. The result is for {@link #accept}. */
    public CompletableFuture<ValidationResult<Object>> later() {
        return Objects.requireNonNull(run).later();
    }

    /**
     * Takes the result of all rules.
     *
     * @throws ValidationException if the handler must not run
     */
    public PendingValidation accept(ValidationResult<Object> known) {
        // Method validation would find fault with values that the client never sent, or trip over them.
        boolean handled = (request.payload().takesResult()
                        || (request.payload().takesErrors() && !(bound.isPartOfBody() && others.runsAgain())))
                && (bound.kind() == BoundPayload.Kind.BODY || bound.kind() == BoundPayload.Kind.FORM);
        if (!known.isValid() && !handled && (bound.kind() != BoundPayload.Kind.UNDECLARED || metRules())) {
            throw PayloadValidator.throwsAsSpring(responses, request)
                    ? request.invalid(known.errors(), bindingResult(value(), known.errors()))
                    : ErrorParts.refusal(known.errors());
        }
        result = known;
        return this;
    }

    /** False too where Spring's method validation is going to refuse it. */
    public boolean isValid() {
        return run == null || (accepted().isValid() && !others.failsMethodValidation());
    }

    public List<ValidationError> errors() {
        return run == null ? List.of() : accepted().errors();
    }

    /** The cleaned value, without the parameter's wrappers. */
    public @Nullable Object value() {
        return run == null ? bound.binding().value() : run.value();
    }

    /** The handler's argument. Where a parameter or a view needs a {@code BindingResult}, this puts it into the model. */
    public @Nullable Object argument() {
        return run == null ? argument(value(), null) : argument(run.value(), accepted());
    }

    /** The same where a copy of a stored form has proved valid, and the form has now been bound to the original. */
    public @Nullable Object argumentFrom(Binding original) {
        if (!original.failures().isEmpty()) { // A converter has answered differently the second time.
            throw ErrorParts.refusal(
                    responses.engine().errorsOf(new Binding(null, original.names(), original.failures())));
        }
        Object cleaned = responses.engine().clean(original, request.context());
        return argument(cleaned, new ValidationResult.Valid<>(cleaned));
    }

    private @Nullable Object argument(@Nullable Object value, @Nullable ValidationResult<Object> known) {
        PayloadParameter payload = request.payload();
        if (bound.kind() == BoundPayload.Kind.NAMED) {
            return value == null || payload.valueClass() == null
                    ? value
                    : payload.valueClass().unbox(value);
        } else if (bound.form() != null || (payload.takesErrors() && bound.kind() == BoundPayload.Kind.BODY)) {
            publish(value instanceof Patch<?> ? null : value, known == null ? List.of() : known.errors());
        }
        return payload.wrap(payload.takesResult() && known != null ? known : value, request);
    }

    private ValidationResult<Object> accepted() {
        return Objects.requireNonNull(result, "The async rules have not completed yet");
    }

    /** The key of the {@code BindingResult} that {@link #argument} has put into the model. */
    public String errorsKey() {
        return BindingResult.MODEL_KEY_PREFIX + bound.name();
    }

    BindingResult bindingResult(@Nullable Object target, List<ValidationError> all) {
        List<ValidationError> own = new ArrayList<>(all);
        own.subList(otherErrorsFrom, otherErrorsTo).clear();
        PayloadParameter payload = request.payload();
        BindingResult errors = bound.kind() == BoundPayload.Kind.NAMED
                ? new BeanPropertyBindingResult(null, ParameterCoverage.nameOf(payload))
                : request.binder(target, bound.name()).getBindingResult();
        BindingResultFiller filler =
                new BindingResultFiller(errors, bound.form(), error -> responses.message(error, request.locale()));
        if (responses.throwsSpring() && bound.kind() != BoundPayload.Kind.NAMED) {
            filler.addAllAsSpring(own, payload.type(), target, bound.binding());
        } else {
            filler.addAll(own, payload.rawType());
        }
        others.errors().forEach(errors::addError);
        return errors;
    }

    private void publish(@Nullable Object target, List<ValidationError> all) {
        BindingResult published = bindingResult(target, all);
        Map<String, Object> entries = bound.form() != null ? published.getModel() : Map.of(errorsKey(), published);
        // In Spring MVC, an Errors parameter takes the model's last entry.
        request.attributes().keySet().removeAll(entries.keySet());
        request.attributes().putAll(entries);
    }
}
