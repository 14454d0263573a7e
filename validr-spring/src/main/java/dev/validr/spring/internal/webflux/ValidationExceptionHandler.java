package dev.validr.spring.internal.webflux;

import dev.validr.ValidationError;
import dev.validr.ValidationException;
import dev.validr.internal.integration.ErrorParts;
import dev.validr.spi.BindingFailure;
import dev.validr.spring.ReactiveErrorResponder;
import dev.validr.spring.internal.answer.ApplicationExceptionHandlers;
import dev.validr.spring.internal.answer.ErrorResponses;
import dev.validr.spring.internal.answer.SpringErrors;
import dev.validr.spring.internal.form.ConversionFailures;
import dev.validr.spring.internal.validation.LiveAnswer;
import dev.validr.spring.internal.validation.Precognition;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.springframework.beans.TypeMismatchException;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.codec.HttpMessageWriter;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.http.server.reactive.ServerHttpResponse;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.server.MissingRequestValueException;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.ServerWebInputException;
import org.springframework.web.server.WebExceptionHandler;
import reactor.core.publisher.Mono;

/** Answers a {@link ValidationException}, a live request, and by a setting Spring's own refusals. */
final class ValidationExceptionHandler implements WebExceptionHandler, Ordered, SmartInitializingSingleton {
    private final Supplier<WebFluxSupport> support;
    private final SingletonSupplier<ReactiveErrorResponder> responder;
    private final SingletonSupplier<List<HttpMessageWriter<?>>> writers;

    ValidationExceptionHandler(
            Supplier<WebFluxSupport> support, Supplier<ReactiveErrorResponder> responder, ApplicationContext context) {
        this.support = support;
        this.responder = SingletonSupplier.of(responder);
        this.writers = SingletonSupplier.of(
                () -> context.getBean(ServerCodecConfigurer.class).getWriters());
    }

    /** Looks its beans up, so that no event loop waits for another that is doing so. */
    @Override
    public void afterSingletonsInstantiated() {
        responder.obtain();
        writers.obtain();
    }

    @Override
    public int getOrder() {
        return -2; // Before Spring Boot's error page.
    }

    @Override
    public Mono<Void> handle(ServerWebExchange exchange, Throwable thrown) {
        ReactiveRequestInfo info = new ReactiveRequestInfo(exchange);
        Throwable springs = support.get().asSpring(thrown, info, null);
        if (throwsSpring() && springs instanceof ResponseStatusException) {
            return Mono.error(springs);
        }
        boolean ours = thrown instanceof LiveAnswer
                || ErrorParts.findCause(thrown, ValidationException.class) != null
                || (support.get().services.responses().includesSpring() && thrown instanceof ResponseStatusException);
        return !ours || exchange.getResponse().isCommitted()
                ? Mono.error(thrown)
                : Mono.defer(() -> support.get()
                        .withLanguage(info, () -> answer(info, ApplicationExceptionHandlers.unwrap(thrown))));
    }

    boolean throwsSpring() {
        return support.get().services.responses().throwsSpring();
    }

    private Mono<Void> answer(ReactiveRequestInfo info, Throwable thrown) {
        WebFluxSupport flux = support.get();
        ServerWebExchange exchange = info.exchange();
        if (thrown instanceof LiveAnswer live) {
            HttpHeaders headers = exchange.getResponse().getHeaders();
            headers.set(Precognition.HEADER, "true");
            if (!headers.getVary().contains(Precognition.HEADER)) {
                headers.add(HttpHeaders.VARY, Precognition.HEADER);
            }
            return write(
                    live.response(
                            flux.services.responses(),
                            info.locale(),
                            exchange.getRequest().getPath().value()),
                    exchange);
        }
        List<ValidationError> errors = errors(thrown, info, flux);
        if (errors.isEmpty()) {
            return Mono.error(thrown);
        }
        ResponseEntity<?> answer = responder.obtain().respond(flux.forClient(errors, info), exchange);
        boolean page = ErrorResponses.wantsPage(
                info.header(HttpHeaders.ACCEPT).orElse(null),
                info.header(HttpHeaders.CONTENT_TYPE).orElse(null));
        return page && answer.getStatusCode().isError()
                ? Mono.error(new ResponseStatusException(answer.getStatusCode()))
                : write(answer, exchange);
    }

    private static List<ValidationError> errors(Throwable thrown, ReactiveRequestInfo info, WebFluxSupport flux) {
        SpringErrors errors = flux.services.springErrors();
        if (thrown instanceof ValidationException invalid) {
            return invalid.errors();
        } else if (thrown instanceof HandlerMethodValidationException invalid && !invalid.isForReturnValue()) {
            invalid.getBeanResults()
                    .forEach(bean -> info.setNames(SpringErrors.namesOf(bean.getMethodParameter(), flux)));
            return errors.of(invalid, info.locale());
        } else if (thrown instanceof WebExchangeBindException bound) {
            info.setNames(SpringErrors.namesOf(bound.getMethodParameter(), flux));
            return errors.of(bound, List.of(), bound.getTarget(), info.locale());
        } else if (thrown instanceof MissingRequestValueException missing) {
            return errors.missing(missing.getName());
        } else if (!(thrown instanceof ServerWebInputException input) || input.getMethodParameter() == null) {
            return List.of();
        } else if (input.getCause() instanceof TypeMismatchException mismatch) {
            return errors.of(ConversionFailures.failure(
                    SpringErrors.pathOf(Objects.requireNonNull(input.getMethodParameter())), mismatch));
        } else {
            BindingFailure failure = SpringErrors.unreadable(
                    input.getCause() == null ? null : input.getCause().getCause(), flux.json());
            info.setRefusalStatus(SpringErrors.statusOf(failure));
            return errors.of(failure);
        }
    }

    /** Whatever the request accepts: a client is better served by JSON than by a bare 406. */
    @SuppressWarnings("unchecked") // The writer said that it can write the body.
    private Mono<Void> write(ResponseEntity<?> answer, ServerWebExchange exchange) {
        ServerHttpResponse response = exchange.getResponse();
        response.setStatusCode(answer.getStatusCode());
        answer.getHeaders().forEach(response.getHeaders()::put);
        Object body = answer.getBody();
        if (body == null) {
            return response.setComplete();
        }
        MediaType type = Objects.requireNonNullElse(answer.getHeaders().getContentType(), MediaType.APPLICATION_JSON);
        ResolvableType bodyType = ResolvableType.forInstance(body);
        HttpMessageWriter<?> writer = writers.obtain().stream()
                .filter(candidate -> candidate.canWrite(bodyType, type))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(
                        "No codec can write the error response as " + type + ": add Jackson to the class path"));
        return ((HttpMessageWriter<Object>) writer).write(Mono.just(body), bodyType, type, response, Map.of());
    }
}
