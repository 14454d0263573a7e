package dev.validr.spring.internal.webflux;

import dev.validr.ValidationError;
import dev.validr.internal.integration.RunContext;
import dev.validr.spring.internal.parameter.BoundPayload;
import dev.validr.spring.internal.parameter.ParameterRequest;
import dev.validr.spring.internal.parameter.PayloadParameter;
import dev.validr.spring.internal.validation.PayloadValidator;
import dev.validr.spring.internal.validation.PendingValidation;
import dev.validr.spring.internal.validation.Precognition;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ReactiveAdapter;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.DecodingException;
import org.springframework.http.RequestEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.bind.support.WebExchangeDataBinder;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.ServerWebInputException;
import reactor.core.publisher.Mono;

/** The resolving of one parameter in one exchange. */
record ReactiveParameterRequest(PayloadParameter payload, ReactiveRequestInfo info, BindingContext binders)
        implements ParameterRequest {
    ServerWebExchange exchange() {
        return info.exchange();
    }

    ReactiveParameterRequest of(PayloadParameter other) {
        return new ReactiveParameterRequest(other, info, binders);
    }

    /** Lets a resolver of Spring's or the application's do its work. */
    Mono<Object> resolveBy(HandlerMethodArgumentResolver resolver) {
        return Mono.defer(() -> resolver.resolveArgument(payload.parameter(), binders, exchange()));
    }

    @Override
    public RunContext context() {
        return info.context(payload.type(), payload.scenarios());
    }

    @Override
    public Map<String, Object> attributes() {
        return binders.getModel().asMap();
    }

    @Override
    public WebExchangeDataBinder binder(@Nullable Object target, String name) {
        return binders.createDataBinder(exchange(), target, name, ResolvableType.forMethodParameter(payload.bare()));
    }

    @Override
    public Object entity(@Nullable Object body) {
        ServerHttpRequest request = exchange().getRequest();
        RequestEntity.BodyBuilder builder =
                RequestEntity.method(request.getMethod(), request.getURI()).headers(request.getHeaders());
        return body == null ? builder.build() : builder.body(body);
    }

    @Override
    public void setRefusalStatus(int status) {
        info.setRefusalStatus(status);
    }

    @Override
    public RuntimeException invalid(List<ValidationError> errors, BindingResult asSpring) {
        return new WebExchangeBindException(payload.parameter(), asSpring);
    }

    @Override
    public RuntimeException unreadable(List<ValidationError> errors) {
        return unreadable(errors, payload.parameter());
    }

    static ServerWebInputException unreadable(List<ValidationError> errors, @Nullable MethodParameter parameter) {
        boolean element = parameter != null && PayloadParameter.of(parameter).isStream();
        boolean missing = errors.get(0).code().equals("required") && !element;
        ServerWebInputException thrown = new ServerWebInputException(
                missing ? "No request body" : "Failed to read HTTP message",
                parameter,
                new DecodingException((element ? "An element " : "The request body ")
                        + errors.get(0).message()));
        if (missing) {
            thrown.setDetail("Invalid request content");
        }
        return thrown;
    }

    @Override
    public Object publisher(ReactiveAdapter type, @Nullable Object value) {
        return type.fromPublisher(Mono.justOrEmpty(value));
    }

    /**
     * Runs all rules, or fails with their errors. A cancelled request starts no more async rules. A live request that
     * comes this way is for a route that cannot answer it.
     */
    Mono<PendingValidation> validate(BoundPayload bound, PayloadValidator validator) {
        return validate(bound, validator, Mono::just);
    }

    /** The same, going on with the validation once it has passed. */
    <T> Mono<T> validate(BoundPayload bound, PayloadValidator validator, Function<PendingValidation, Mono<T>> next) {
        PendingValidation validation = validator.start(bound, this);
        if (bound.kind() == BoundPayload.Kind.UNDECLARED && validation.metRules()) {
            Precognition.refuseIfAsked(info);
        }
        return validation.hasAsyncRules()
                ? Mono.fromFuture(validation::later).flatMap(result -> next.apply(validation.accept(result)))
                : next.apply(validation.await());
    }
}
