package dev.validr.spring.internal.webflux;

import dev.validr.Validr;
import dev.validr.internal.Access;
import dev.validr.internal.engine.Engine;
import dev.validr.internal.reflect.Reach;
import dev.validr.jackson.internal.JsonReading;
import dev.validr.spi.FieldNames;
import dev.validr.spring.internal.answer.ApplicationExceptionHandlers;
import dev.validr.spring.internal.answer.ErrorResponses;
import dev.validr.spring.internal.answer.Settings;
import dev.validr.spring.internal.answer.SpringErrors;
import dev.validr.spring.internal.form.RefinedTypeConverter;
import dev.validr.spring.internal.parameter.HandlerParameters;
import dev.validr.spring.internal.parameter.ParameterCoverage;
import dev.validr.spring.internal.parameter.PayloadParameter;
import dev.validr.spring.internal.validation.PayloadValidator;
import java.lang.reflect.Type;
import java.security.Principal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanUtils;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.core.ReactiveAdapter;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.core.convert.support.GenericConversionService;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestPart;
import org.springframework.web.bind.annotation.SessionAttribute;
import org.springframework.web.bind.support.ConfigurableWebBindingInitializer;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.ArgumentResolverConfigurer;
import org.springframework.web.reactive.result.method.annotation.HttpEntityMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.RequestBodyMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** What validr has for a WebFlux application. */
public final class WebFluxSupport implements HandlerParameters {
    private static final int MAX_LOCALES = 1024;

    final Engine engine;
    final ParameterCoverage coverage;
    final PayloadValidator verdict;
    final SpringErrors springErrors;
    final ErrorResponses answers;
    final ApplicationExceptionHandlers own;
    final RequestMappingHandlerAdapter adapter;
    final FluxBodies bodies;

    private final FluxValues values;
    private final List<HandlerMethodArgumentResolver> custom = new ArrayList<>();
    private final Map<MethodParameter, Optional<ParameterCoverage.Plan>> plans = new ConcurrentHashMap<>();
    private final Set<Locale> loaded = ConcurrentHashMap.newKeySet();

    WebFluxSupport(ConfigurableApplicationContext context) {
        Validr validr = context.getBean(Validr.class);
        this.engine = Access.TO.engine(validr);
        this.adapter = context.getBean("requestMappingHandlerAdapter", RequestMappingHandlerAdapter.class);
        this.verdict = new PayloadValidator(engine, context);
        this.springErrors = new SpringErrors(engine, context);
        this.answers = context.getBean(Settings.class).answers(engine);
        this.own = new ApplicationExceptionHandlers(context);
        this.coverage = new ParameterCoverage(
                engine, type -> json().map(json -> json.subtypes(type)).orElse(List.of()));
        this.bodies = new FluxBodies(engine, verdict, validr, adapter.getMessageReaders());
        this.values = new FluxValues(engine, verdict, context.getBeanFactory());
        if (adapter.getWebBindingInitializer() instanceof ConfigurableWebBindingInitializer binding
                && binding.getConversionService() instanceof GenericConversionService conversions) {
            conversions.addConverter(new RefinedTypeConverter(engine, conversions));
        }
        // The adapter does not show the application's resolvers, so those who added them are asked again.
        context.getBeanProvider(WebFluxConfigurer.class)
                .forEach(configurer -> configurer.configureArgumentResolvers(new ArgumentResolverConfigurer() {
                    @Override
                    public void addCustomResolver(HandlerMethodArgumentResolver... resolvers) {
                        custom.addAll(List.of(resolvers));
                    }
                }));
    }

    public static WebFluxSupport of(ServerWebExchange exchange) {
        return Objects.requireNonNull(exchange.getApplicationContext(), "The exchange is of no application")
                .getBean(ValidatingAdapter.class)
                .get();
    }

    @Override
    public ParameterCoverage.@Nullable Plan plan(MethodParameter parameter) {
        return plans.computeIfAbsent(
                        parameter, key -> Optional.ofNullable(coverage.plan(parameter, this::wayOfResolver)))
                .orElse(null);
    }

    private ParameterCoverage.@Nullable Way wayOfResolver(PayloadParameter payload) {
        HandlerMethodArgumentResolver resolver = custom.stream()
                .filter(candidate -> candidate.supportsParameter(payload.parameter()))
                .findFirst()
                .orElse(null);
        if (resolver != null) {
            return resolver.getClass().getName().startsWith("org.springframework.")
                    ? null
                    : ParameterCoverage.Way.UNKNOWN;
        }
        boolean fromServer = payload.has(SessionAttribute.class)
                || payload.has(RequestAttribute.class)
                || Principal.class.isAssignableFrom(payload.rawType());
        return fromServer
                        || payload.isStream()
                        || BeanUtils.isSimpleProperty(payload.rawType())
                        || Reach.isOpaque(payload.rawType())
                ? null
                : ParameterCoverage.Way.FORM;
    }

    Optional<JsonReading> json() {
        return bodies.json();
    }

    @Override
    public FieldNames jsonNames() {
        return bodies.jsonNames();
    }

    Function<ReactiveParameterRequest, Mono<Object>> source(ParameterCoverage.Plan plan) {
        return switch (plan.way()) {
            case BODY -> plan.certain() ? bodies.source(plan.payload()) : readBySpring(plan.payload());
            case FORM -> values.form(plan.payload(), ParameterCoverage.standsBesideAnother(plan.payload(), this));
            default -> values.named(plan.payload());
        };
    }

    /** For a body whose declarations name no lists: Spring reads it, and any that turn up still run. */
    private Function<ReactiveParameterRequest, Mono<Object>> readBySpring(PayloadParameter payload) {
        ReactiveAdapterRegistry adapters = Objects.requireNonNull(adapter.getReactiveAdapterRegistry());
        HandlerMethodArgumentResolver spring = payload.has(RequestPart.class)
                ? new org.springframework.web.reactive.result.method.annotation.RequestPartMethodArgumentResolver(
                        adapter.getMessageReaders(), adapters)
                : payload.isEntity()
                        ? new HttpEntityMethodArgumentResolver(adapter.getMessageReaders(), adapters)
                        : new RequestBodyMethodArgumentResolver(adapter.getMessageReaders(), adapters);
        return call -> spring.resolveArgument(payload.parameter(), call.context(), call.exchange())
                .flatMap(argument -> {
                    ReactiveAdapter reactive =
                            PayloadParameter.adapter(payload.parameter().getParameterType());
                    if (reactive == null) {
                        return ReactiveParameterRequest.argument(
                                verdict.ifChecked(argument, payload.unwrap(argument), jsonNames(), call));
                    }
                    ReactiveParameterRequest each =
                            new ReactiveParameterRequest(payload.element(), call.info(), call.context());
                    Flux<Object> checked = Flux.from(reactive.toPublisher(argument))
                            .concatMap(value -> ReactiveParameterRequest.argument(
                                    verdict.ifChecked(value, value, jsonNames(), each)));
                    return Mono.just(
                            reactive.fromPublisher(reactive.isMultiValue() ? checked : checked.singleOrEmpty()));
                });
    }

    /** Messages are read from files, so the first request in each language fetches them off the event loop. */
    Mono<ReactiveRequestInfo> loadLanguage(ReactiveRequestInfo info) {
        Locale locale = info.locale();
        return loaded.contains(locale)
                ? Mono.just(info)
                : Mono.fromCallable(() -> {
                            answers.summary(List.of(), locale);
                            if (loaded.size() < MAX_LOCALES) {
                                loaded.add(locale);
                            }
                            return info;
                        })
                        .subscribeOn(Schedulers.boundedElastic());
    }

    /** Reads and validates the body of a functional route. */
    public Mono<Object> read(ServerWebExchange exchange, Type type) {
        return ReactiveRequestInfo.of(exchange)
                .flatMap(info -> bodies.bind(
                                FluxBodies.body(exchange),
                                type,
                                (json, body, contentType) -> json.bind(body, contentType.getCharset(), type, null))
                        .flatMap(binding -> {
                            info.setNames(binding.names());
                            info.setRefusalStatus(ErrorResponses.statusOf(binding));
                            return ReactiveParameterRequest.argument(
                                    verdict.on(binding, PayloadValidator.scope(List.of(), info)));
                        }));
    }
}
