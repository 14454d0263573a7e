package dev.validr.spring.internal.mvc;

import dev.validr.spi.Binding;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.Segment;
import dev.validr.spring.internal.parameter.BoundPayload;
import dev.validr.spring.internal.parameter.DeferredValidators;
import dev.validr.spring.internal.parameter.ParameterCoverage;
import dev.validr.spring.internal.parameter.PayloadParameter;
import dev.validr.spring.internal.validation.PayloadValidator;
import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Map;
import org.springframework.core.Conventions;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.multipart.support.MissingServletRequestPartException;

/** A request's body, or one part of it. Spring's resolver reads it, and {@link BodyAdvice} steps in on the way. */
record BodySource(MvcSupport support, boolean certain, String name) implements PayloadSource {
    static PayloadSource of(MvcSupport support, ParameterCoverage.Plan plan) {
        PayloadParameter payload = plan.payload();
        RequestPart part = payload.parameter().getParameterAnnotation(RequestPart.class);
        return new BodySource(
                support,
                plan.certain(),
                part == null
                        ? Conventions.getVariableNameForParameter(payload.forSpring())
                        : payload.name(part.name()));
    }

    @Override
    public PayloadValidator.Pending resolve(ServletParameterRequest call, HandlerMethodArgumentResolver spring)
            throws Exception {
        if (!certain) {
            Object argument = call.resolveBy(spring, null);
            return support.verdict.ifChecked(
                    argument, call.payload().unwrap(argument), support.converters.jsonNames(), call);
        }
        PayloadParameter payload = call.payload();
        HttpServletRequest request = call.servletRequest();
        DeferredValidators validators = new DeferredValidators(payload.hints());
        Binding binding;
        try (BodyReading reading = BodyReading.open(support, payload, request, true)) {
            binding = read(call, spring, validators, reading);
        }
        RequestNotes.setNames(request, binding.names());
        return support.verdict.onBody(
                new BoundPayload(binding, name, validators.hints(), null),
                call,
                status -> RequestNotes.setRefusalStatus(request, status));
    }

    private Binding read(
            ServletParameterRequest call,
            HandlerMethodArgumentResolver spring,
            DeferredValidators validators,
            BodyReading reading)
            throws Exception {
        try {
            return reading.finish(
                    call.payload().unwrap(call.resolveBy(spring, binder -> binder.replaceValidators(validators))));
        } catch (MissingServletRequestPartException e) {
            List<BindingFailure> missing =
                    List.of(BindingFailure.of(List.of(new Segment.Name(name)), "required", Map.of()));
            return new Binding(
                    null, support.converters.jsonNames(), call.payload().isRequired() ? missing : List.of());
        } catch (Exception e) {
            Binding failed = reading.explain(e);
            if (failed == null) {
                throw e;
            }
            return failed;
        }
    }
}
