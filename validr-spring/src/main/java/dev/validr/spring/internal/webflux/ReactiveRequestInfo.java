package dev.validr.spring.internal.webflux;

import dev.validr.internal.integration.ErrorParts;
import dev.validr.internal.integration.RunContext;
import dev.validr.spi.FieldNames;
import dev.validr.spring.RequestInfo;
import dev.validr.spring.internal.parameter.WebRequestInfo;
import java.lang.reflect.Type;
import java.security.Principal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpMethod;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.HandlerMapping;
import org.springframework.web.reactive.function.server.RouterFunctions;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;
import reactor.util.context.ContextView;

/** An exchange as rules see it, and what validr notes there for the answer. */
record ReactiveRequestInfo(ServerWebExchange exchange, Optional<Principal> principal, ContextView reactorContext)
        implements WebRequestInfo {
    private static final String NAMES = ReactiveRequestInfo.class.getName() + ".names";
    private static final String STATUS = ReactiveRequestInfo.class.getName() + ".status";

    /** Without the principal, which may take a while, and without the Reactor context. */
    ReactiveRequestInfo(ServerWebExchange exchange) {
        this(exchange, Optional.empty(), reactor.util.context.Context.empty());
    }

    /** Does some work once the principal and the Reactor context are known. */
    static <T> Mono<T> of(ServerWebExchange exchange, Function<ReactiveRequestInfo, Mono<T>> work) {
        return Mono.deferContextual(context -> {
            Mono<Principal> principal = exchange.getPrincipal();
            return principal == Mono.<Principal>empty() // As it is without Spring Security.
                    ? work.apply(new ReactiveRequestInfo(exchange, Optional.empty(), context))
                    : principal
                            .singleOptional()
                            .flatMap(known -> work.apply(new ReactiveRequestInfo(exchange, known, context)));
        });
    }

    ReactiveRequestInfo with(ServerWebExchange other) {
        return new ReactiveRequestInfo(other, principal, reactorContext);
    }

    RunContext context(Type payload, List<Class<?>> scenarios) {
        return RunContext.of(payload, scenarios, RequestInfo.class, this, ReactorContexts.in(reactorContext));
    }

    @Nullable
    HandlerMethod handler() {
        return exchange.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE) instanceof HandlerMethod method
                ? method
                : null;
    }

    @Override
    public HttpMethod method() {
        return exchange.getRequest().getMethod();
    }

    /** WebFlux never falls back on the JVM's locale. */
    @Override
    public Locale locale() {
        return ErrorParts.bounded(
                Objects.requireNonNullElse(exchange.getLocaleContext().getLocale(), Locale.ENGLISH));
    }

    @Override
    public Optional<String> pathVariable(String name) {
        return attribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE)
                .or(() -> attribute(RouterFunctions.URI_TEMPLATE_VARIABLES_ATTRIBUTE))
                .map(variables -> (String) ((Map<?, ?>) variables).get(name));
    }

    @Override
    public Optional<String> header(String name) {
        return Optional.ofNullable(exchange.getRequest().getHeaders().getFirst(name));
    }

    @Override
    public List<String> headers(String name) {
        HttpHeaders headers = exchange.getRequest().getHeaders();
        return headers.getFirst(name) == null ? List.of() : headers.getValuesAsList(name);
    }

    @Override
    public Optional<Object> attribute(String name) {
        return Optional.ofNullable(exchange.getAttributes().get(name));
    }

    void setNames(FieldNames names) {
        exchange.getAttributes().put(NAMES, names);
    }

    Optional<FieldNames> names() {
        return attribute(NAMES).map(FieldNames.class::cast);
    }

    void setRefusalStatus(int status) {
        exchange.getAttributes().put(STATUS, status);
    }

    int refusalStatus(int otherwise) {
        return attribute(STATUS)
                .map(Integer.class::cast)
                .filter(status -> status > 0)
                .orElse(otherwise);
    }
}
