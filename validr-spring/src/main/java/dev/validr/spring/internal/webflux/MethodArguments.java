package dev.validr.spring.internal.webflux;

import dev.validr.ValidationError;
import dev.validr.ValidationException;
import dev.validr.internal.integration.ErrorParts;
import dev.validr.spring.internal.parameter.BoundPayload;
import dev.validr.spring.internal.parameter.PayloadParameter;
import dev.validr.spring.internal.validation.LiveAnswer;
import dev.validr.spring.internal.validation.LiveValidator;
import dev.validr.spring.internal.validation.PayloadValidator;
import dev.validr.spring.internal.validation.PendingValidation;
import dev.validr.spring.internal.validation.Precognition;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.ReactiveAdapter;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.ServerWebInputException;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Resolves the parameters that validr has taken of one method. WebFlux would resolve them side by side and stop at the
 * first that fails. But one answer should name every wrong value, and no stored form may change before all have passed.
 * So they are validated in order, and only then made into arguments.
 */
final class MethodArguments {
    /** The source is null for a parameter that only waits for the others, and is then resolved by Spring. */
    record Route(PayloadParameter payload, @Nullable ReactiveSource source, HandlerMethodArgumentResolver spring) {
        int index() {
            return payload.parameter().getParameterIndex();
        }
    }

    private static final AtomicLong IDS = new AtomicLong();

    /** The attribute of the exchange that holds the arguments to come. */
    private final String attribute = MethodArguments.class.getName() + "." + IDS.incrementAndGet();

    private final WebFluxSupport support;
    private final List<Route> routes;
    private final boolean validatesFirst;

    MethodArguments(WebFluxSupport support, List<Route> routes, boolean validatesFirst) {
        this.support = support;
        this.routes = List.copyOf(routes);
        this.validatesFirst = validatesFirst;
    }

    @Nullable
    Route routeAt(MethodParameter parameter) {
        for (Route route : routes) {
            if (route.index() == parameter.getParameterIndex()) {
                return route;
            }
        }
        return null;
    }

    /** Spring calls this for each parameter in order, before it subscribes to any. */
    Mono<Object> resolve(MethodParameter parameter, BindingContext binders, ServerWebExchange exchange) {
        Route route = Objects.requireNonNull(routeAt(parameter));
        boolean first = route.index() == routes.get(0).index();
        Mono<@Nullable Object[]> all = first ? null : exchange.getAttribute(attribute);
        if (first && !isLeftToSpring(binders)) {
            if (routes.size() == 1 && !Precognition.isAsked(new ReactiveRequestInfo(exchange))) {
                // The commonest handler needs none of the gathering, and each operator costs time.
                return start(
                        exchange,
                        info -> validate(route, info, binders, checked -> checked.argument.apply(checked.isValid)));
            }
            all = start(exchange, info -> arguments(info, binders)).share();
            exchange.getAttributes().put(attribute, all);
        }
        if (all == null) {
            return route.spring.resolveArgument(parameter, binders, exchange);
        }
        int position = routes.indexOf(route);
        Mono<Object> argument = all.mapNotNull(arguments -> arguments[position]);
        // The first reports a failure. Reactor would log the same one from another as dropped.
        return first ? argument : argument.onErrorResume(thrown -> Mono.never());
    }

    private <T> Mono<T> start(ServerWebExchange exchange, Function<ReactiveRequestInfo, Mono<T>> work) {
        return ReactiveRequestInfo.of(exchange, info -> support.withLanguage(info, () -> work.apply(info)))
                .onErrorResume(thrown -> PayloadHandlerAdapter.refuse(
                        exchange, support.asSpring(thrown, new ReactiveRequestInfo(exchange), null)));
    }

    private boolean isLeftToSpring(BindingContext binders) {
        return !validatesFirst
                && routes.stream()
                        .allMatch(route -> route.source == null
                                || route.source.isLeftToSpring(
                                        binders.getModel().asMap()));
    }

    private Mono<@Nullable Object[]> arguments(ReactiveRequestInfo info, BindingContext binders) {
        HandlerMethod handler = info.handler();
        if (!Precognition.isAsked(info) || handler == null || !Precognition.isMarked(handler)) {
            return validate(info, binders);
        }
        boolean ofHandler =
                handler.getMethod().equals(routes.get(0).payload.parameter().getMethod());
        return FormExchange.withJsonFields(info, handler, support)
                .flatMap(withFields -> ofHandler ? answerLive(withFields, binders) : validate(withFields, binders))
                .onErrorMap(ValidationException.class, invalid -> LiveAnswer.of(invalid.errors()));
    }

    private Mono<@Nullable Object[]> validate(ReactiveRequestInfo info, BindingContext binders) {
        List<Checked> checked = new ArrayList<>();
        return gather(route -> validate(route, info, binders, Mono::just)
                        .doOnNext(checked::add)
                        .thenReturn(List.of()))
                .flatMap(errors ->
                        errors.isEmpty() ? handOver(checked, binders) : Mono.error(ErrorParts.refusal(errors)));
    }

    /** The validation is null for a parameter without a source. */
    private record Checked(
            @Nullable PendingValidation validation, boolean isValid, Function<Boolean, Mono<Object>> argument) {}

    /** Validates one parameter, and goes on with the result. */
    private <T> Mono<T> validate(
            Route route, ReactiveRequestInfo info, BindingContext binders, Function<Checked, Mono<T>> next) {
        ReactiveParameterRequest request = new ReactiveParameterRequest(route.payload, info, binders);
        if (route.source == null) {
            return next.apply(new Checked(null, true, allValid -> request.resolveBy(route.spring)));
        }
        PayloadValidator validator = support.services.validator();
        Mono<T> done = route.source
                .bind(request)
                .flatMap(bound -> request.validate(
                        bound.payload(),
                        validator,
                        validation -> next.apply(new Checked(
                                validation,
                                validation.isValid(),
                                allValid -> bound.handOver().argument(validation, allValid)))));
        ReactiveAdapter lazy =
                validator.throwsAsSpring(request) && !route.payload.wrappers().isEmpty()
                        ? PayloadParameter.adapter(route.payload.wrappers().get(0))
                        : null;
        // Spring lets a Mono parameter fail inside the handler, which may well be where the application answers.
        return lazy == null
                ? done
                : done.onErrorResume(
                        ServerWebInputException.class,
                        e -> next.apply(
                                new Checked(null, false, allValid -> Mono.just(lazy.fromPublisher(Mono.error(e))))));
    }

    private Mono<@Nullable Object[]> handOver(List<Checked> checked, BindingContext binders) {
        @Nullable Object[] arguments = new Object[routes.size()];
        boolean allValid = checked.stream().allMatch(Checked::isValid);
        return Flux.range(0, arguments.length)
                .concatMap(position -> {
                    PendingValidation before =
                            position > 0 && routes.get(position - 1).payload.takesErrors()
                                    ? checked.get(position - 1).validation
                                    : null;
                    // Spring's own resolver for a BindingResult takes none after a body.
                    Object errors = before == null ? null : binders.getModel().getAttribute(before.errorsKey());
                    return (errors == null ? checked.get(position).argument.apply(allValid) : Mono.just(errors))
                            .doOnNext(argument -> arguments[position] = argument);
                })
                .then(Mono.<@Nullable Object[]>just(arguments));
    }

    /** Always fails, with the answer. A stream ends at its first invalid element. */
    private <T> Mono<T> answerLive(ReactiveRequestInfo info, BindingContext binders) {
        LiveValidator live = support.services.live();
        return gather(route -> {
                    ReactiveParameterRequest request = new ReactiveParameterRequest(route.payload, info, binders);
                    boolean isStream = route.payload.isStream();
                    return (route.source == null ? Flux.<BoundPayload>empty() : route.source.payloads(request))
                            .index((index, bound) -> Mono.fromFuture(
                                            () -> live.errorsLater(bound, request, isStream ? index : -1))
                                    .map(errors -> isStream ? ErrorParts.underIndex(index, errors) : errors))
                            .concatMap(errors -> errors, 0)
                            .filter(errors -> !errors.isEmpty())
                            .next();
                })
                .flatMap(errors -> Mono.error(LiveAnswer.of(errors)));
    }

    private Mono<List<ValidationError>> gather(Function<Route, Mono<List<ValidationError>>> step) {
        List<ValidationError> errors = new ArrayList<>();
        return Flux.fromIterable(routes)
                .concatMap(route -> Mono.defer(() -> step.apply(route))
                        .doOnNext(errors::addAll)
                        .onErrorResume(thrown -> {
                            // After an error, any other failure can wait for the request that has corrected it.
                            errors.addAll(thrown instanceof ValidationException invalid ? invalid.errors() : List.of());
                            return errors.isEmpty() ? Mono.error(thrown) : Mono.empty();
                        }))
                .then(Mono.just(errors));
    }
}
