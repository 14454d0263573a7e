package dev.validr.spring.internal.mvc;

import dev.validr.ValidationError;
import dev.validr.ValidationException;
import dev.validr.spring.internal.parameter.ParameterCoverage;
import dev.validr.spring.internal.parameter.PayloadParameter;
import dev.validr.spring.internal.validation.NamedValues;
import dev.validr.spring.internal.validation.Precognition;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerMapping;

/**
 * Stands before the resolver that would get a validated parameter, and lets it run. Spring has no other way to replace
 * a form by its cleaned copy, or to gather the errors of several parameters in one answer.
 */
final class ValidatingResolver implements HandlerMethodArgumentResolver {
    /** An application may wrap this resolver too, so a question to another can come back here. */
    private static final ThreadLocal<@Nullable Boolean> ASKING = new ThreadLocal<>();

    private record Route(
            PayloadParameter payload, boolean certain, PayloadSource source, HandlerMethodArgumentResolver spring) {}

    private final MvcSupport support;
    private final List<HandlerMethodArgumentResolver> atStart;
    private final Map<MethodParameter, Route> routes = new ConcurrentHashMap<>();

    ValidatingResolver(MvcSupport support, List<HandlerMethodArgumentResolver> atStart) {
        this.support = support;
        this.atStart = atStart;
    }

    static boolean supportsUnaided(HandlerMethodArgumentResolver other, MethodParameter parameter) {
        ASKING.set(true);
        try {
            return other.supportsParameter(parameter);
        } finally {
            ASKING.remove();
        }
    }

    /** Spring asks once, and again if the application has changed its resolvers, so the next one is looked up here. */
    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        ParameterCoverage.Plan plan = ASKING.get() == null ? support.plan(parameter) : null;
        if (plan == null || plan.way() == ParameterCoverage.Way.UNKNOWN) {
            return false;
        }
        List<HandlerMethodArgumentResolver> now = support.resolvers();
        Optional<HandlerMethodArgumentResolver> spring = (now.contains(this) ? now : atStart)
                .stream()
                        .filter(other -> supportsUnaided(other, plan.payload().forSpring()))
                        .findFirst();
        spring.ifPresent(resolver -> routes.put(
                parameter,
                new Route(
                        plan.payload(),
                        plan.certain(),
                        source(plan),
                        plan.certain() ? support.withAdvice(resolver) : resolver)));
        return spring.isPresent();
    }

    private PayloadSource source(ParameterCoverage.Plan plan) {
        return switch (plan.way()) {
            case BODY -> BodySource.of(support, plan);
            case FORM ->
                new FormSource(support, plan.certain(), ParameterCoverage.standsBesideAnother(plan.payload(), support));
            default -> new NamedSource(new NamedValues(plan.payload(), support.engine, support.verdict));
        };
    }

    @Override
    public @Nullable Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders)
            throws Exception {
        Route route = Objects.requireNonNull(routes.get(parameter));
        ServletParameterRequest call = new ServletParameterRequest(
                route.payload, request, Objects.requireNonNull(model), Objects.requireNonNull(binders));
        if (route.certain && Precognition.isAsked(call.info()) && isOfHandler(call)) {
            boolean marked = Precognition.isMarked(Objects.requireNonNull(handler(call)));
            throw new Precognition.Answered(marked ? errorsFrom(parameter.getParameterIndex(), call, true) : null);
        }
        try {
            return route.source.resolve(call, route.spring).await();
        } catch (ValidationException e) {
            List<ValidationError> later =
                    isOfHandler(call) ? errorsFrom(parameter.getParameterIndex() + 1, call, false) : List.of();
            throw later.isEmpty()
                    ? e
                    : new ValidationException(
                            Stream.concat(e.errors().stream(), later.stream()).toList());
        }
    }

    private static @Nullable HandlerMethod handler(ServletParameterRequest call) {
        return call.servletRequest().getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE)
                        instanceof HandlerMethod method
                ? method
                : null;
    }

    /** False for a parameter of a {@code @ModelAttribute} method. */
    private static boolean isOfHandler(ServletParameterRequest call) {
        HandlerMethod handler = handler(call);
        return handler != null
                && handler.getMethod().equals(call.payload().parameter().getMethod());
    }

    /** Spring stops at the first parameter that fails, but one answer should name every wrong value. */
    private List<ValidationError> errorsFrom(int first, ServletParameterRequest call, boolean noneYet)
            throws Exception {
        List<ValidationError> errors = new ArrayList<>();
        MethodParameter[] parameters = Objects.requireNonNull(handler(call)).getMethodParameters();
        for (MethodParameter parameter : Arrays.copyOfRange(parameters, first, parameters.length)) {
            Route route = routes.containsKey(parameter) || supportsParameter(parameter) ? routes.get(parameter) : null;
            try {
                if (route != null) {
                    route.source
                            .resolve(
                                    new ServletParameterRequest(
                                            route.payload, call.request(), call.model(), call.binders()),
                                    route.spring)
                            .await();
                }
            } catch (ValidationException e) {
                errors.addAll(e.errors());
            } catch (Exception e) {
                // After an error, any other failure will be met by the request that has mended it.
                if (noneYet && errors.isEmpty()) {
                    throw e;
                }
            }
        }
        return errors;
    }
}
