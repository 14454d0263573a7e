package dev.validr.spring.internal.webflux;

import dev.validr.ValidationError;
import dev.validr.spring.ReactiveErrorResponder;
import dev.validr.spring.internal.answer.ErrorResponses;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.http.ResponseEntity;
import org.springframework.web.server.ServerWebExchange;

/** The responder of an application that has none of its own. */
record StandardReactiveResponder(Supplier<WebFluxSupport> support) implements ReactiveErrorResponder {
    @Override
    public ResponseEntity<?> respond(List<ValidationError> errors, ServerWebExchange exchange) {
        ReactiveRequestInfo info = new ReactiveRequestInfo(exchange);
        ErrorResponses responses = support.get().services.responses();
        return responses.of(
                support.get().forClient(errors, info),
                info.refusalStatus(responses.status()),
                info.locale(),
                exchange.getRequest().getPath().value());
    }
}
