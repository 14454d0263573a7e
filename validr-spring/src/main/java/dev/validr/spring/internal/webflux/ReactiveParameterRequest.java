package dev.validr.spring.internal.webflux;

import dev.validr.ValidationResult;
import dev.validr.spring.internal.parameter.ParameterRequest;
import dev.validr.spring.internal.parameter.PayloadParameter;
import dev.validr.spring.internal.parameter.RetypedParameter;
import dev.validr.spring.internal.validation.PayloadValidator;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.reactivestreams.Publisher;
import org.springframework.core.MethodParameter;
import org.springframework.core.ReactiveAdapter;
import org.springframework.core.ResolvableType;
import org.springframework.http.RequestEntity;
import org.springframework.http.server.reactive.ServerHttpRequest;
import org.springframework.web.bind.support.WebExchangeDataBinder;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** The resolving of one parameter in one exchange. */
record ReactiveParameterRequest(PayloadParameter payload, ReactiveRequestInfo info, BindingContext context)
        implements ParameterRequest {
    ServerWebExchange exchange() {
        return info.exchange();
    }

    @Override
    public Map<String, Object> attributes() {
        return context.getModel().asMap();
    }

    @Override
    public WebExchangeDataBinder binder(@Nullable Object target, String name) {
        return context.createDataBinder(exchange(), target, name, ResolvableType.forMethodParameter(bare()));
    }

    /** The parameter without any wrapper. */
    MethodParameter bare() {
        return payload.wrappers().isEmpty()
                ? payload.parameter()
                : new RetypedParameter(payload.parameter(), ResolvableType.forType(payload.type()));
    }

    @Override
    public Object entity(@Nullable Object body) {
        ServerHttpRequest request = exchange().getRequest();
        RequestEntity.BodyBuilder builder =
                RequestEntity.method(request.getMethod(), request.getURI()).headers(request.getHeaders());
        return body == null ? builder.build() : builder.body(body);
    }

    @Override
    public Object publisher(ReactiveAdapter type, @Nullable Object value) {
        return type.fromPublisher(
                type.isMultiValue() && value instanceof Publisher<?> elements ? elements : Mono.justOrEmpty(value));
    }

    /** The argument, once the async rules have answered; empty for null. A cancelled request starts no more of them. */
    static Mono<Object> argument(PayloadValidator.Pending pending) {
        Mono<ValidationResult<Object>> result = pending.run().hasQuestions()
                ? Mono.fromFuture(() -> pending.run().<Object>later())
                : Mono.just(pending.run().result());
        return result.flatMap(known -> Mono.justOrEmpty(pending.argument().apply(known)));
    }
}
