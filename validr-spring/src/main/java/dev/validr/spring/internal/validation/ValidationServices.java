package dev.validr.spring.internal.validation;

import dev.validr.Validr;
import dev.validr.internal.integration.CoreEngine;
import dev.validr.spring.internal.answer.ErrorResponses;
import dev.validr.spring.internal.answer.Settings;
import dev.validr.spring.internal.answer.SpringErrors;
import org.springframework.context.MessageSource;

/** The objects that validate and answer for one application, in Spring MVC or in WebFlux. */
public record ValidationServices(
        CoreEngine engine,
        PayloadValidator validator,
        LiveValidator live,
        SpringErrors springErrors,
        ErrorResponses responses) {
    public static ValidationServices of(Validr validr, Settings settings, MessageSource messages) {
        CoreEngine engine = new CoreEngine(validr);
        SpringErrors errors = new SpringErrors(engine, messages);
        BinderValidators others = new BinderValidators(engine, errors);
        ErrorResponses responses = settings.responses(engine);
        return new ValidationServices(
                engine, new PayloadValidator(responses, others), new LiveValidator(engine, others), errors, responses);
    }
}
