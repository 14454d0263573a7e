package dev.validr.spring.internal.mvc;

import dev.validr.ValidationError;
import dev.validr.ValidationException;
import dev.validr.internal.integration.ErrorParts;
import dev.validr.spring.internal.parameter.MethodParameters;
import dev.validr.spring.internal.parameter.ParameterCoverage;
import dev.validr.spring.internal.parameter.PayloadParameter;
import dev.validr.spring.internal.validation.LiveAnswer;
import dev.validr.spring.internal.validation.NamedValues;
import dev.validr.spring.internal.validation.PendingValidation;
import dev.validr.spring.internal.validation.Precognition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.AbstractNamedValueMethodArgumentResolver;
import org.springframework.web.method.annotation.ModelAttributeMethodProcessor;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.AbstractMessageConverterMethodArgumentResolver;

/**
 * Stands before the resolver that would get a validated parameter, and lets it run. Spring has no other way to replace
 * a form by its cleaned copy, or to gather the errors of several parameters in one answer.
 */
final class ValidatingResolver implements HandlerMethodArgumentResolver {
    /** An application may wrap this resolver too, so a question to another can come back here. */
    private static final ThreadLocal<@Nullable Boolean> ASKING = new ThreadLocal<>();

    /** The request attribute with the arguments that are validated, but that Spring has not asked for yet. */
    private static final String WAITING = ValidatingResolver.class.getName();

    private record Route(
            PayloadParameter payload, boolean certain, PayloadSource source, HandlerMethodArgumentResolver spring) {
        int index() {
            return payload.parameter().getParameterIndex();
        }
    }

    /** A parameter's route, and those that are validated together with it, in order and with its own. */
    private record Group(Route route, List<Route> together) {}

    private record Checked(PayloadSource.Bound bound, PendingValidation validation) {
        @Nullable
        Object argument(boolean allValid) throws Exception {
            return bound.handOver().argument(validation, allValid);
        }
    }

    private record Waiting(Map<MethodParameter, Callable<@Nullable Object>> arguments) {}

    private final MvcSupport support;
    private final List<HandlerMethodArgumentResolver> atStart;
    private final Map<MethodParameter, Group> groups = new ConcurrentHashMap<>();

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
        Route route = ASKING.get() == null ? route(parameter) : null;
        if (route != null) {
            List<Route> together = !support.validatesFirst(parameter)
                    ? List.of(route)
                    : MethodParameters.around(parameter).stream()
                            .flatMap(other -> Stream.ofNullable(
                                    other.getParameterIndex() == route.index()
                                            ? route
                                            : isTakenBefore(other) ? null : route(other)))
                            .toList();
            groups.put(parameter, new Group(route, together));
        }
        return route != null;
    }

    /** Whether the application has put a resolver for a parameter in front of this one. */
    private boolean isTakenBefore(MethodParameter parameter) {
        List<HandlerMethodArgumentResolver> now = support.resolvers();
        return now.subList(0, Math.max(0, now.indexOf(this))).stream()
                .anyMatch(other -> supportsUnaided(other, parameter));
    }

    private @Nullable Route route(MethodParameter parameter) {
        ParameterCoverage.Plan plan = support.plan(parameter);
        if (plan == null ? !support.validatesFirst(parameter) : plan.way() == ParameterCoverage.Way.UNKNOWN) {
            return null;
        }
        PayloadParameter payload = plan == null ? PayloadParameter.of(parameter) : plan.payload();
        List<HandlerMethodArgumentResolver> now = support.resolvers();
        HandlerMethodArgumentResolver spring = (now.contains(this) ? now : atStart)
                .stream()
                        .filter(other -> supportsUnaided(other, plan == null ? parameter : payload.forSpring()))
                        .findFirst()
                        .orElse(null);
        if (plan == null && spring instanceof ModelAttributeMethodProcessor && !payload.takesResult()) {
            return new Route(
                    payload, false, PayloadSource.Bound::leftToSpring, spring); // It only waits for the payloads.
        } else if (plan == null) {
            boolean canRefuse = spring instanceof AbstractNamedValueMethodArgumentResolver
                    || spring instanceof AbstractMessageConverterMethodArgumentResolver;
            return spring != null && canRefuse && support.mayRefuseAfterForm(payload)
                    ? new Route(payload, false, PayloadSource.Bound::resolvedNow, spring)
                    : null;
        }
        return spring == null
                ? null
                : new Route(
                        payload, plan.certain(), source(plan), plan.certain() ? support.withAdvice(spring) : spring);
    }

    private PayloadSource source(ParameterCoverage.Plan plan) {
        PayloadParameter payload = plan.payload();
        return switch (plan.way()) {
            case BODY -> BodySource.of(support, plan);
            case FORM -> FormSource.of(support, plan);
            default -> new NamedSource(new NamedValues(payload, support.engine), support.services.validator());
        };
    }

    @Override
    public @Nullable Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer model,
            NativeWebRequest webRequest,
            @Nullable WebDataBinderFactory binders)
            throws Exception {
        Group group = Objects.requireNonNull(groups.get(parameter));
        Route route = group.route;
        ServletParameterRequest request = new ServletParameterRequest(
                route.payload, webRequest, Objects.requireNonNull(model), Objects.requireNonNull(binders));
        if (route.index() != group.together.get(0).index()
                && request.servletRequest().getAttribute(WAITING) instanceof Waiting waiting
                && waiting.arguments.containsKey(parameter)) {
            return waiting.arguments.remove(parameter).call();
        }
        List<Route> rest = group.together.subList(group.together.indexOf(route), group.together.size());
        try {
            return (request.isLive() ? validateLive(rest, request) : validate(rest, request, false)).call();
        } catch (SpringExceptions.Invalid invalid) {
            throw invalid.springs;
        }
    }

    /**
     * Validates several parameters, and gives the argument of the first. Spring would stop at the first that fails, but
     * one answer should name every wrong value, and no stored form may change before all have passed.
     */
    private Callable<@Nullable Object> validate(List<Route> routes, ServletParameterRequest first, boolean refusesRules)
            throws Exception {
        if (routes.size() == 1) {
            Checked only = validate(routes.get(0), first, refusesRules);
            return () -> only.argument(only.validation.isValid());
        }
        Map<MethodParameter, Checked> checked = new HashMap<>();
        List<ValidationError> errors = gather(routes, route -> {
            checked.put(route.payload.parameter(), validate(route, first.of(route.payload), refusesRules));
            return List.of();
        });
        if (!errors.isEmpty()) {
            throw ErrorParts.refusal(errors);
        }
        boolean allValid = checked.values().stream().allMatch(each -> each.validation.isValid());
        Map<MethodParameter, Callable<@Nullable Object>> arguments = new HashMap<>();
        checked.forEach((parameter, each) -> arguments.put(parameter, () -> each.argument(allValid)));
        first.servletRequest().setAttribute(WAITING, new Waiting(arguments));
        return Objects.requireNonNull(arguments.remove(first.payload().parameter()));
    }

    private Checked validate(Route route, ServletParameterRequest request, boolean refusesRules) throws Exception {
        PayloadSource.Bound bound = route.source.bind(request, route.spring);
        PendingValidation validation = support.services.validator().start(bound.payload(), request);
        if (refusesRules && validation.metRules()) {
            throw LiveAnswer.notLive();
        }
        return new Checked(bound, validation.await());
    }

    /** Answers a live request. It goes on only for a method that has no rules, or that merely prepares the model. */
    private Callable<@Nullable Object> validateLive(List<Route> routes, ServletParameterRequest asSent)
            throws Exception {
        HandlerMethod handler = asSent.handler();
        if (handler == null || !Precognition.isMarked(handler)) {
            if (routes.stream().anyMatch(Route::certain)) {
                throw LiveAnswer.notLive();
            }
            return validate(routes, asSent, true);
        } else if (Precognition.refusesAtOnce(handler, support)) {
            throw LiveAnswer.notLive();
        }
        try {
            ServletParameterRequest request = asSent.with(FormRequest.withJsonFields(asSent, handler, support));
            if (!handler.getMethod().equals(request.payload().parameter().getMethod())) {
                return validate(routes, request, false);
            }
            throw LiveAnswer.of(gather(
                    routes.stream()
                            .filter(route -> support.plan(route.payload.parameter()) != null)
                            .toList(),
                    route -> {
                        ServletParameterRequest own = request.of(route.payload);
                        return support.services
                                .live()
                                .errors(route.source.bind(own, route.spring).payload(), own);
                    }));
        } catch (ValidationException e) {
            throw LiveAnswer.of(e.errors());
        }
    }

    private interface Step {
        List<ValidationError> errorsOf(Route route) throws Exception;
    }

    private static List<ValidationError> gather(List<Route> routes, Step step) throws Exception {
        List<ValidationError> errors = new ArrayList<>();
        for (Route route : routes) {
            try {
                errors.addAll(step.errorsOf(route));
            } catch (ValidationException e) {
                errors.addAll(e.errors());
            } catch (Exception e) {
                // After an error, any other failure can wait for the request that has corrected it.
                if (errors.isEmpty()) {
                    throw e;
                }
            }
        }
        return errors;
    }
}
