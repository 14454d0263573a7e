package dev.validr.spring.internal.webflux;

import dev.validr.ValidationError;
import dev.validr.ValidationException;
import dev.validr.spring.internal.parameter.ParameterCoverage;
import dev.validr.spring.internal.parameter.PayloadParameter;
import dev.validr.spring.internal.validation.Precognition;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.util.CollectionUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;
import reactor.core.publisher.Sinks;

/**
 * A handler with validated parameters. WebFlux asks its own resolvers first and has no advice, so it is handed a copy
 * of the handler in which those parameters are disguised, and only validr's resolver takes them.
 */
final class Route {
    private static final String VISIT = Route.class.getName();

    /** Whether it takes live requests. */
    final boolean isMarked;

    private final WebFluxSupport support;
    private final HandlerMethod original;
    private final List<Step> steps = new ArrayList<>();

    private volatile @Nullable HandlerMethod disguised;

    private record Step(PayloadParameter payload, Function<ReactiveParameterRequest, Mono<Object>> source) {}

    Route(WebFluxSupport support, HandlerMethod original, List<ParameterCoverage.Plan> plans) {
        this.support = support;
        this.original = original;
        this.isMarked = Precognition.isMarked(original);
        plans.forEach(plan -> steps.add(new Step(plan.payload(), support.source(plan))));
    }

    HandlerMethod disguise(HandlerMethod handler) {
        HandlerMethod known = disguised;
        if (known == null || known.getBean() != handler.getBean()) {
            known = new HandlerMethod(handler.getBean(), handler.getMethod());
            known = handler.shouldValidateArguments() || handler.shouldValidateReturnValue()
                    ? known.createWithValidateFlags()
                    : known;
            MethodParameter[] parameters = known.getMethodParameters();
            for (Step step : steps) {
                int index = step.payload.parameter().getParameterIndex();
                for (int i = index; i <= (step.payload.takesErrors() ? index + 1 : index); i++) {
                    parameters[i] = new Disguised(parameters[i]);
                }
            }
            disguised = known;
        }
        return known;
    }

    /** Starts one exchange. The result gives the failure, if there is one that the application's handlers must not see. */
    Mono<Throwable> open(ServerWebExchange exchange, boolean live) {
        Visit visit = new Visit(exchange, live);
        exchange.getAttributes().put(VISIT, visit);
        return visit.refusal.asMono();
    }

    private final class Visit {
        final Sinks.One<Throwable> refusal = Sinks.one();
        private final ServerWebExchange exchange;
        private final boolean live;
        private final @Nullable Object[] arguments = new Object[original.getMethodParameters().length];
        private final List<ValidationError> errors = new ArrayList<>();
        private @Nullable Mono<Object> all;

        Visit(ServerWebExchange exchange, boolean live) {
            this.exchange = exchange;
            this.live = live;
        }

        /** All parameters are resolved together and in order, so that one answer names every wrong value. */
        Mono<Object> argument(int index, BindingContext context) {
            if (arguments.length == 1 && !live) { // The commonest handler needs none of the gathering.
                Step only = steps.get(0);
                return withInfo(info -> only.source.apply(new ReactiveParameterRequest(only.payload, info, context)));
            }
            all = all == null ? withInfo(info -> resolve(info, context)).share() : all;
            return all.then(Mono.fromSupplier(() -> arguments[index]));
        }

        private Mono<Object> withInfo(Function<ReactiveRequestInfo, Mono<Object>> work) {
            return ReactiveRequestInfo.of(exchange)
                    .flatMap(info -> support.loadLanguage(info).flatMap(work))
                    .onErrorResume(this::refuse);
        }

        private Mono<Object> resolve(ReactiveRequestInfo info, BindingContext context) {
            Mono<Void> each = Mono.empty();
            for (Step step : steps) {
                each = each.then(resolve(step, new ReactiveParameterRequest(step.payload, info, context)));
            }
            return each.then(Mono.fromRunnable(() -> {
                if (live) {
                    throw new Precognition.Answered(errors);
                } else if (!errors.isEmpty()) {
                    throw new ValidationException(errors);
                }
            }));
        }

        private Mono<Void> resolve(Step step, ReactiveParameterRequest call) {
            int index = step.payload.parameter().getParameterIndex();
            return Mono.defer(() -> step.source.apply(call))
                    .doOnSuccess(argument -> {
                        arguments[index] = argument;
                        if (step.payload.takesErrors()) {
                            arguments[index + 1] = call.attributes()
                                    .get(CollectionUtils.lastElement(
                                            call.attributes().keySet()));
                        }
                    })
                    .then()
                    .onErrorResume(e -> {
                        // After an error, any other failure will be met by the request that has mended it.
                        errors.addAll(e instanceof ValidationException invalid ? invalid.errors() : List.of());
                        return errors.isEmpty() ? Mono.error(e) : Mono.empty();
                    });
        }

        private Mono<Object> refuse(Throwable thrown) {
            if (thrown instanceof Precognition.Answered
                    || (thrown instanceof ValidationException && !support.own.names(original, thrown))) {
                refusal.emitValue(thrown, Sinks.EmitFailureHandler.FAIL_FAST);
                return Mono.never();
            }
            return Mono.error(thrown);
        }
    }

    private static final class Disguised extends MethodParameter {
        Disguised(MethodParameter original) {
            super(original);
        }

        @Override
        public Annotation[] getParameterAnnotations() {
            return new Annotation[0];
        }

        @Override
        public Class<?> getParameterType() {
            return Disguised.class;
        }
    }

    static final class Resolver implements HandlerMethodArgumentResolver {
        @Override
        public boolean supportsParameter(MethodParameter parameter) {
            return parameter instanceof Disguised;
        }

        @Override
        public Mono<Object> resolveArgument(
                MethodParameter parameter, BindingContext context, ServerWebExchange exchange) {
            return exchange.<Visit>getRequiredAttribute(VISIT).argument(parameter.getParameterIndex(), context);
        }
    }
}
