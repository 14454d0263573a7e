package dev.validr.spring.internal.mvc;

import dev.validr.internal.integration.Bindings;
import dev.validr.spi.Binding;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.Segment;
import dev.validr.spring.internal.parameter.BoundPayload;
import dev.validr.spring.internal.parameter.DeferredValidators;
import dev.validr.spring.internal.parameter.ParameterCoverage;
import dev.validr.spring.internal.parameter.PayloadParameter;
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
    public Bound bind(ServletParameterRequest request, HandlerMethodArgumentResolver spring) throws Exception {
        PayloadParameter payload = request.payload();
        if (!certain) {
            Object argument = request.resolveBy(spring, null);
            return new Bound(
                    BoundPayload.undeclared(payload.unwrap(argument), support.jsonNames()),
                    (validation, allValid) ->
                            validation.metRules() ? payload.wrap(validation.value(), request) : argument);
        }
        DeferredValidators validators = new DeferredValidators(payload.hints());
        Binding binding;
        try (BodyReading reading = BodyReading.open(support, request, true)) {
            binding = read(request, spring, validators, reading);
        }
        RequestNotes.setNames(request.servletRequest(), Bindings.lastingNames(binding));
        return Bound.of(BoundPayload.body(binding, name, validators.hints()));
    }

    private Binding read(
            ServletParameterRequest request,
            HandlerMethodArgumentResolver spring,
            DeferredValidators validators,
            BodyReading reading)
            throws Exception {
        try {
            return reading.finish(request.payload()
                    .unwrap(request.resolveBy(spring, binder -> binder.replaceValidators(validators))));
        } catch (MissingServletRequestPartException e) {
            if (support.services.validator().throwsAsSpring(request)) {
                throw e;
            }
            List<BindingFailure> missing =
                    List.of(BindingFailure.of(List.of(new Segment.Name(name)), "required", Map.of()));
            return new Binding(null, support.jsonNames(), request.payload().isRequired() ? missing : List.of());
        } catch (Exception e) {
            Binding failed = reading.explain(e);
            if (failed == null) {
                throw e;
            }
            return failed;
        }
    }
}
