package dev.validr.spring.internal.mvc;

import dev.validr.spring.internal.parameter.BoundPayload;
import dev.validr.spring.internal.validation.PendingValidation;
import org.jspecify.annotations.Nullable;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;

/** One way in which a payload arrives. Spring's resolver does the binding, and the source says what came of it. */
interface PayloadSource {
    /** What was bound, and how the handler's argument is made once that has been validated. */
    record Bound(BoundPayload payload, HandOver handOver) {
        static Bound of(BoundPayload payload) {
            return new Bound(payload, (validation, allValid) -> validation.argument());
        }

        /** For a parameter that has no rules in this request. Spring resolves it when its turn comes. */
        static Bound leftToSpring(ServletParameterRequest request, HandlerMethodArgumentResolver spring) {
            return new Bound(BoundPayload.NOTHING, (validation, allValid) -> request.resolveBy(spring, null));
        }

        /** For a parameter without rules that Spring can refuse. It is resolved now, before any stored form changes. */
        static Bound resolvedNow(ServletParameterRequest request, HandlerMethodArgumentResolver spring)
                throws Exception {
            Object argument = request.resolveBy(spring, null);
            return new Bound(BoundPayload.NOTHING, (validation, allValid) -> argument);
        }
    }

    interface HandOver {
        /** The flag tells whether every payload of the method is valid. */
        @Nullable
        Object argument(PendingValidation validation, boolean allValid) throws Exception;
    }

    /** Changes nothing that is stored, and nothing in the model. */
    Bound bind(ServletParameterRequest request, HandlerMethodArgumentResolver spring) throws Exception;
}
