package dev.validr.spring.internal.webflux;

import dev.validr.internal.integration.PayloadClasses;
import dev.validr.spring.internal.parameter.MethodParameters;
import dev.validr.spring.internal.parameter.ParameterCoverage;
import dev.validr.spring.internal.parameter.PayloadParameter;
import dev.validr.spring.internal.validation.NamedValues;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.AbstractMessageReaderArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.AbstractNamedValueArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.ModelAttributeMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.RequestParamMethodArgumentResolver;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/**
 * Stands before the resolvers that would get a method's validated parameters, and lets them run. It decides which
 * parameters it takes; {@link MethodArguments} resolves those of one method.
 */
final class ReactiveValidatingResolver {
    /** Marks the resolvers that validr has added to one of Spring's lists. */
    interface Installed extends HandlerMethodArgumentResolver {}

    private final WebFluxSupport support;
    private final List<HandlerMethodArgumentResolver> spring;
    private final Map<MethodParameter, Optional<MethodArguments>> methods = new ConcurrentHashMap<>();

    private ReactiveValidatingResolver(WebFluxSupport support, List<HandlerMethodArgumentResolver> spring) {
        this.support = support;
        this.spring = spring;
    }

    /** Puts validr first in a list of resolvers, in place of any earlier installation. */
    static void install(WebFluxSupport support, List<HandlerMethodArgumentResolver> resolvers) {
        if (!resolvers.isEmpty() && resolvers.get(0) instanceof Installed) {
            return;
        }
        resolvers.removeIf(Installed.class::isInstance);
        ReactiveValidatingResolver own = new ReactiveValidatingResolver(support, List.copyOf(resolvers));
        resolvers.addAll(0, List.of(own.new OfForms(), own.new OfRequestParams(), own.new OfOthers()));
    }

    /** Null for a parameter that is left to Spring. */
    private @Nullable MethodArguments argumentsOf(MethodParameter parameter) {
        Optional<MethodArguments> known = methods.get(parameter); // computeIfAbsent can lock even for a known key.
        if (known == null) {
            learn(parameter);
            known = Objects.requireNonNull(methods.get(parameter));
        }
        return known.orElse(null);
    }

    private void learn(MethodParameter asked) {
        List<MethodParameter> parameters = new ArrayList<>(MethodParameters.around(asked));
        parameters.set(asked.getParameterIndex(), asked);
        List<MethodArguments.Route> routes = new ArrayList<>();
        for (MethodParameter parameter : parameters) {
            MethodArguments.Route before = routes.isEmpty() ? null : routes.get(routes.size() - 1);
            boolean isErrorsOfRoute = before != null
                    && before.index() == parameter.getParameterIndex() - 1
                    && before.payload().takesErrors();
            Optional.ofNullable(route(parameter, isErrorsOfRoute)).ifPresent(routes::add);
        }
        MethodArguments arguments = new MethodArguments(support, routes, support.validatesFirst(asked));
        synchronized (methods) { // All parameters of a method must get the same object.
            parameters.forEach(parameter -> methods.putIfAbsent(
                    parameter, Optional.of(arguments).filter(any -> any.routeAt(parameter) != null)));
        }
    }

    private MethodArguments.@Nullable Route route(MethodParameter parameter, boolean isErrorsOfRoute) {
        ParameterCoverage.Plan plan = support.plan(parameter);
        PayloadParameter payload = plan == null ? PayloadParameter.of(parameter) : plan.payload();
        HandlerMethodArgumentResolver own =
                SpringResolvers.find(spring, plan == null ? parameter : payload.forSpring());
        if (own == null || (plan != null && plan.way() == ParameterCoverage.Way.UNKNOWN)) {
            return null;
        } else if (plan != null && !isErrorsOfRoute) {
            return new MethodArguments.Route(payload, source(plan, own), own);
        }
        // A form without rules waits for the payloads beside it, and a BindingResult for its own form.
        boolean waits = isErrorsOfRoute
                || (own instanceof ModelAttributeMethodArgumentResolver && support.validatesFirst(parameter));
        if (waits) {
            return new MethodArguments.Route(payload, null, own);
        }
        boolean canRefuse = own instanceof AbstractNamedValueArgumentResolver
                || own instanceof AbstractMessageReaderArgumentResolver;
        return canRefuse && support.mayRefuseAfterForm(payload)
                ? new MethodArguments.Route(payload, new ReactiveSource.ResolvedFirst(own), own)
                : null;
    }

    private ReactiveSource source(ParameterCoverage.Plan plan, HandlerMethodArgumentResolver own) {
        if (own instanceof ModelAttributeMethodArgumentResolver) {
            return new ReactiveFormSource(support, plan, own);
        } else if (plan.way() == ParameterCoverage.Way.NAMED) {
            return new ReactiveNamedSource(
                    new NamedValues(plan.payload(), support.engine), own, support.services.validator());
        }
        return plan.certain()
                        && own instanceof AbstractMessageReaderArgumentResolver reading
                        && PayloadClasses.isSpring(own.getClass())
                ? new ReactiveBodySource(support, plan.payload(), reading)
                : new UndeclaredBodySource(support, own);
    }

    private boolean standsBefore(Class<?> resolver, MethodParameter parameter) {
        MethodArguments arguments = argumentsOf(parameter);
        return arguments != null
                && resolver.isInstance(
                        Objects.requireNonNull(arguments.routeAt(parameter)).spring());
    }

    private Mono<Object> resolve(MethodParameter parameter, BindingContext binders, ServerWebExchange exchange) {
        return Objects.requireNonNull(argumentsOf(parameter)).resolve(parameter, binders, exchange);
    }

    private final class OfOthers implements Installed {
        @Override
        public boolean supportsParameter(MethodParameter parameter) {
            return argumentsOf(parameter) != null;
        }

        @Override
        public Mono<Object> resolveArgument(
                MethodParameter parameter, BindingContext binders, ServerWebExchange exchange) {
            return resolve(parameter, binders, exchange);
        }
    }

    /** Spring's method validation knows a request parameter by the class of its resolver. */
    private final class OfRequestParams extends RequestParamMethodArgumentResolver implements Installed {
        OfRequestParams() {
            super(null, ReactiveAdapterRegistry.getSharedInstance(), true);
        }

        @Override
        public boolean supportsParameter(MethodParameter parameter) {
            return standsBefore(RequestParamMethodArgumentResolver.class, parameter);
        }

        @Override
        public Mono<Object> resolveArgument(
                MethodParameter parameter, BindingContext binders, ServerWebExchange exchange) {
            return resolve(parameter, binders, exchange);
        }
    }

    /** Spring's method validation knows a form by the class of its resolver. */
    private final class OfForms extends ModelAttributeMethodArgumentResolver implements Installed {
        OfForms() {
            super(ReactiveAdapterRegistry.getSharedInstance(), true);
        }

        @Override
        public boolean supportsParameter(MethodParameter parameter) {
            return standsBefore(ModelAttributeMethodArgumentResolver.class, parameter);
        }

        @Override
        public Mono<Object> resolveArgument(
                MethodParameter parameter, BindingContext binders, ServerWebExchange exchange) {
            return resolve(parameter, binders, exchange);
        }
    }
}
