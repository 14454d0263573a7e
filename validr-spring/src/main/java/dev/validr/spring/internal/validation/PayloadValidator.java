package dev.validr.spring.internal.validation;

import dev.validr.ValidationError;
import dev.validr.ValidationException;
import dev.validr.internal.integration.CoreEngine;
import dev.validr.internal.integration.ErrorParts;
import dev.validr.internal.integration.JsonBodies;
import dev.validr.internal.integration.RunContext;
import dev.validr.internal.integration.ValidationRun;
import dev.validr.spi.Binding;
import dev.validr.spring.internal.answer.ErrorResponses;
import dev.validr.spring.internal.parameter.BoundPayload;
import dev.validr.spring.internal.parameter.ParameterRequest;
import dev.validr.spring.internal.parameter.PayloadParameter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConversionException;

/**
 * Validates a payload that is on its way to a handler. It runs every rule: it has no way to learn of the fields that
 * a live request has named, which only {@link LiveValidator} reads.
 */
public final class PayloadValidator {
    private final CoreEngine engine;
    private final ErrorResponses responses;
    private final BinderValidators others;

    public PayloadValidator(ErrorResponses responses, BinderValidators others) {
        this.engine = responses.engine();
        this.responses = responses;
        this.others = others;
    }

    /**
     * Runs all rules but the async ones.
     *
     * @throws ValidationException for a body that gives no object at all, unless the handler takes a result
     */
    public PendingValidation start(BoundPayload bound, ParameterRequest request) {
        PayloadParameter payload = request.payload();
        Binding binding = bound.binding();
        if (bound.needsNoValidation(payload)) {
            return new PendingValidation(responses, bound, request, null);
        }
        int status = bound.kind() == BoundPayload.Kind.BODY ? ErrorResponses.statusOf(binding) : 0;
        if (bound.kind() == BoundPayload.Kind.BODY
                && binding.value() == null
                && (status == 413 || !payload.takesResult())) {
            request.setRefusalStatus(status);
            List<ValidationError> errors =
                    engine.validate(binding, request.context()).await().errors();
            if (status == 413 || !throwsAsSpring(request)) {
                throw ErrorParts.refusal(errors);
            }
            throw errors.stream().allMatch(error -> error.field().isEmpty())
                    ? request.unreadable(errors)
                    : request.invalid(
                            errors, new PendingValidation(responses, bound, request, null).bindingResult(null, errors));
        }
        ValidationRun run = engine.validate(binding, request.context());
        PendingValidation pending = new PendingValidation(responses, bound, request, run);
        Object cleaned = run.value();
        if (cleaned != null && bound.hints() != null) {
            int before = run.errorCount();
            BinderValidators.Found found = throwsAsSpring(request) && before == 0
                    ? others.runAsSpring(cleaned, run::add, bound, request)
                    : others.run(cleaned, run::add, bound, request);
            pending.noteOtherErrors(before, found.errors().isEmpty() ? before : run.errorCount(), found);
        }
        return pending;
    }

    /** Whether a parameter's errors are thrown as Spring's own exceptions. */
    public boolean throwsAsSpring(ParameterRequest request) {
        return throwsAsSpring(responses, request);
    }

    static boolean throwsAsSpring(ErrorResponses responses, ParameterRequest request) {
        return responses.throwsSpring() && !request.payload().takesResult() && !Precognition.isAsked(request.info());
    }

    /** The same for the body of a functional route. */
    public ValidationRun start(Binding body, RunContext context) {
        return engine.validate(body, context);
    }

    /** Reads a JSON body as its parameter asks. The binding of a patch holds the patch. */
    public Binding bindJson(
            JsonBodies json, byte[] body, MediaType type, @Nullable Class<?> view, ParameterRequest request) {
        PayloadParameter payload = request.payload();
        try {
            return payload.isPatch()
                    ? json.bindPatch(
                            body, type.getCharset(), payload.type(), view, request.context(), others.forPatch(request))
                    : json.bind(body, type.getCharset(), payload.type(), view);
        } catch (RuntimeException e) {
            throw new HttpMessageConversionException(
                    "Type definition error: " + payload.type().getTypeName(), e);
        }
    }
}
