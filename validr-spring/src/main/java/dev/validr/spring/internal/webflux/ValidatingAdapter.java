package dev.validr.spring.internal.webflux;

import dev.validr.ValidationException;
import dev.validr.internal.reflect.Misuse;
import dev.validr.spring.ReactiveBodies;
import dev.validr.spring.internal.answer.ApplicationExceptionHandlers;
import dev.validr.spring.internal.answer.Settings;
import dev.validr.spring.internal.parameter.ParameterCoverage;
import dev.validr.spring.internal.startup.StartupCheck;
import dev.validr.spring.internal.validation.Precognition;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.DispatchExceptionHandler;
import org.springframework.web.reactive.HandlerAdapter;
import org.springframework.web.reactive.HandlerResult;
import org.springframework.web.reactive.function.server.RouterFunction;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** Stands before Spring's adapter for annotated handlers, and lets it run. See {@link Route}. */
final class ValidatingAdapter implements HandlerAdapter, Ordered, SmartInitializingSingleton, Supplier<WebFluxSupport> {
    private final ConfigurableApplicationContext context;
    private final SingletonSupplier<WebFluxSupport> support;
    private final SingletonSupplier<ValidationExceptionHandler> answers;
    private final Map<Key, Optional<Route>> routes = new ConcurrentHashMap<>();

    private record Key(Class<?> controller, Method method) {}

    ValidatingAdapter(ConfigurableApplicationContext context) {
        this.context = context;
        this.support = SingletonSupplier.of(() -> new WebFluxSupport(context));
        this.answers = SingletonSupplier.of(() -> context.getBean(ValidationExceptionHandler.class));
    }

    @Override
    public WebFluxSupport get() {
        return support.obtain();
    }

    /** All that reads a file is done here, so that no event loop waits for it later. */
    @Override
    public void afterSingletonsInstantiated() {
        StartupCheck check =
                new StartupCheck(get().engine, context.getBean(Settings.class).failsAtStartup());
        for (RequestMappingHandlerMapping mapping :
                context.getBeansOfType(RequestMappingHandlerMapping.class).values()) {
            check.lookAt(mapping.getHandlerMethods().values(), get(), get().coverage);
            mapping.getHandlerMethods().values().forEach(this::route);
        }
        check.lookAtRoutes(context.getBeanFactory(), RouterFunction.class, ReactiveBodies.class);
        check.loadData();
        answers.obtain().prepare();
    }

    @Override
    public int getOrder() {
        return 0; // Spring's adapters have none.
    }

    private Optional<Route> route(HandlerMethod handler) {
        Key key = new Key(handler.getBeanType(), handler.getMethod());
        Optional<Route> known = routes.get(key); // computeIfAbsent can lock even for a key that is there.
        return known != null ? known : routes.computeIfAbsent(key, absent -> plan(handler));
    }

    private Optional<Route> plan(HandlerMethod handler) {
        List<ParameterCoverage.Plan> plans = Arrays.stream(handler.getMethodParameters())
                .flatMap(parameter -> Stream.ofNullable(get().plan(parameter)))
                .filter(plan -> plan.certain()
                        ? plan.way() != ParameterCoverage.Way.UNKNOWN
                        : plan.way() == ParameterCoverage.Way.BODY)
                .toList();
        return plans.isEmpty() && !Precognition.isMarked(handler)
                ? Optional.empty()
                : Optional.of(new Route(get(), handler, plans));
    }

    @Override
    public boolean supports(Object handler) {
        return handler instanceof HandlerMethod method && route(method).isPresent();
    }

    @Override
    public Mono<HandlerResult> handle(ServerWebExchange exchange, Object handler) {
        HandlerMethod method = (HandlerMethod) handler;
        Route route = route(method).orElseThrow();
        boolean marked = route.isMarked;
        boolean live = Precognition.isAsked(new ReactiveRequestInfo(exchange))
                && (marked || !get().validated(method).isEmpty());
        if (marked || live) {
            exchange.getResponse().getHeaders().add(HttpHeaders.VARY, Precognition.HEADER);
        }
        if (live) {
            exchange.getResponse().getHeaders().set(Precognition.HEADER, "true");
            String misuse = Precognition.misuse(method, get());
            if (misuse != null || !marked) {
                return misuse != null
                        ? Mono.error(new Misuse(misuse))
                        : answer(exchange, new Precognition.Answered(null));
            }
        }
        return Mono.<Object>firstWithSignal(
                        route.open(exchange, live), get().adapter.handle(exchange, route.disguise(method)))
                .flatMap(outcome -> {
                    if (!(outcome instanceof HandlerResult result)) {
                        return answer(exchange, (Throwable) outcome);
                    }
                    DispatchExceptionHandler springs = result.getExceptionHandler();
                    // An element of a stream, or the handler's own publisher, fails only after the handler has
                    // returned.
                    return Mono.just(result.setExceptionHandler((same, thrown) ->
                            ApplicationExceptionHandlers.unwrap(thrown) instanceof ValidationException invalid
                                            && !get().own.names(method, invalid)
                                    ? answer(exchange, invalid)
                                    : springs == null ? Mono.error(thrown) : springs.handleError(same, thrown)));
                });
    }

    private Mono<HandlerResult> answer(ServerWebExchange exchange, Throwable thrown) {
        return answers.obtain().handle(exchange, thrown).then(Mono.empty());
    }
}
