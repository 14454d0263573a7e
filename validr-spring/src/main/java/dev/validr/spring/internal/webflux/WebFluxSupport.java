package dev.validr.spring.internal.webflux;

import dev.validr.ValidationError;
import dev.validr.ValidationException;
import dev.validr.Validr;
import dev.validr.internal.integration.CoreEngine;
import dev.validr.internal.integration.ErrorParts;
import dev.validr.internal.integration.JsonBodies;
import dev.validr.internal.integration.PayloadClasses;
import dev.validr.spring.internal.answer.ApplicationExceptionHandlers;
import dev.validr.spring.internal.answer.Settings;
import dev.validr.spring.internal.form.RefinedTypeConverter;
import dev.validr.spring.internal.json.JsonMappers;
import dev.validr.spring.internal.parameter.BoundPayload;
import dev.validr.spring.internal.parameter.HandlerParameters;
import dev.validr.spring.internal.parameter.ModelMethods;
import dev.validr.spring.internal.parameter.ParameterCoverage;
import dev.validr.spring.internal.parameter.PayloadParameter;
import dev.validr.spring.internal.validation.PendingValidation;
import dev.validr.spring.internal.validation.SpringRefusal;
import dev.validr.spring.internal.validation.ValidationServices;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.support.GenericConversionService;
import org.springframework.http.MediaType;
import org.springframework.http.codec.HttpMessageReader;
import org.springframework.web.bind.support.ConfigurableWebBindingInitializer;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.reactive.function.server.ServerRequest;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.ModelAttributeMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** What validr has for one of WebFlux's handler adapters. */
public final class WebFluxSupport implements HandlerParameters {
    final ValidationServices services;
    final CoreEngine engine;
    final ParameterCoverage coverage;
    final ApplicationExceptionHandlers ownHandlers;

    private final @Nullable RequestMappingHandlerAdapter adapter;
    private final JsonMappers mappers;
    private final @Nullable JsonBodies json;
    private final ModelMethods modelMethods;
    private final FunctionalBodies functional = new FunctionalBodies(this);
    private final Map<MethodParameter, Optional<ParameterCoverage.Plan>> plans = new ConcurrentHashMap<>();
    private final Set<Locale> loaded = ConcurrentHashMap.newKeySet();

    /** The adapter is null in an application that has only functional routes. */
    WebFluxSupport(
            Validr validr,
            Settings settings,
            @Nullable RequestMappingHandlerAdapter adapter,
            ApplicationContext context) {
        this.services = ValidationServices.of(validr, settings, context);
        this.engine = services.engine();
        this.adapter = adapter;
        this.mappers = new JsonMappers(validr);
        this.ownHandlers = new ApplicationExceptionHandlers(context);
        this.modelMethods = new ModelMethods(context);
        JsonBodies plainJson = findJson(adapter == null ? List.of() : adapter.getMessageReaders(), mappers);
        this.json = plainJson;
        this.coverage = new ParameterCoverage(
                engine, type -> plainJson == null ? List.of() : plainJson.subtypes(type), settings.includesJakarta());
        if (adapter != null
                && adapter.getWebBindingInitializer() instanceof ConfigurableWebBindingInitializer binding
                && binding.getConversionService() instanceof GenericConversionService conversions) {
            conversions.addConverter(new RefinedTypeConverter(engine, conversions));
        }
    }

    private static @Nullable JsonBodies findJson(List<HttpMessageReader<?>> readers, JsonMappers mappers) {
        Class<?> anyBean = WebFluxSupport.class;
        return readers.stream()
                .filter(reader -> reader.canRead(ResolvableType.forClass(anyBean), MediaType.APPLICATION_JSON))
                .flatMap(reader -> Stream.ofNullable(
                        mappers.of(BindingReader.decoderOf(reader), anyBean, MediaType.APPLICATION_JSON)))
                .map(JsonMappers.Reader::json)
                .findFirst()
                .orElse(null);
    }

    /** Puts validr's resolvers first, and tells whether that was possible. */
    boolean install() {
        SpringResolvers resolvers = resolvers();
        if (resolvers != null) {
            ReactiveValidatingResolver.install(this, resolvers.ofHandlers());
            ReactiveValidatingResolver.install(this, resolvers.ofModelMethods());
        }
        return resolvers != null;
    }

    private @Nullable SpringResolvers resolvers() {
        return adapter == null ? null : SpringResolvers.of(adapter);
    }

    @Override
    public ParameterCoverage.@Nullable Plan plan(MethodParameter parameter) {
        return plans.computeIfAbsent(
                        parameter, key -> Optional.ofNullable(coverage.plan(parameter, this::wayOfResolver)))
                .orElse(null);
    }

    private ParameterCoverage.@Nullable Way wayOfResolver(PayloadParameter payload) {
        SpringResolvers resolvers = resolvers();
        HandlerMethodArgumentResolver resolver =
                resolvers == null ? null : SpringResolvers.find(resolvers.ofHandlers(), payload.forSpring());
        if (resolvers == null || resolver instanceof ModelAttributeMethodArgumentResolver) {
            return payload.isStream() ? null : ParameterCoverage.Way.FORM;
        }
        // Spring's other resolvers give what the server has, such as a session attribute or the principal.
        return resolver == null || PayloadClasses.isSpring(resolver.getClass()) ? null : ParameterCoverage.Way.UNKNOWN;
    }

    @Override
    public ModelMethods modelMethods() {
        return modelMethods;
    }

    @Override
    public @Nullable JsonBodies json() {
        return json;
    }

    List<HttpMessageReader<?>> bindingReaders(List<HttpMessageReader<?>> readers, BindingReader.Target target) {
        return readers.stream()
                .<HttpMessageReader<?>>map(reader -> new BindingReader(reader, target, mappers, engine.maxBodySize()))
                .toList();
    }

    /** Validates a stream element by element. It ends at the first invalid one, whose index starts each error's path. */
    Flux<Object> validateEach(
            Flux<BoundPayload> elements,
            ReactiveParameterRequest request,
            Function<PendingValidation, @Nullable Object> argument) {
        return elements.index()
                .concatMap(
                        element -> Mono.defer(() -> request.validate(element.getT2(), services.validator()))
                                .mapNotNull(argument)
                                .onErrorMap(
                                        ValidationException.class,
                                        invalid -> new ValidationException(
                                                ErrorParts.underIndex(element.getT1(), invalid.errors()))),
                        0);
    }

    /** The errors in the names of the request's payload, or else in those of the JSON mapper. */
    List<ValidationError> forClient(List<ValidationError> errors, ReactiveRequestInfo info) {
        return services.responses().forClient(errors, info.names().orElseGet(this::jsonNames), info.locale());
    }

    /** For {@code validr.errors.format=spring}: Spring's exception in place of validr's. Any other stays as it is. */
    Throwable asSpring(Throwable thrown, ReactiveRequestInfo info, @Nullable Type read) {
        if (!services.responses().throwsSpring()
                || !(ApplicationExceptionHandlers.unwrap(thrown) instanceof ValidationException invalid)
                || info.refusalStatus(0) == 413
                || ownHandlers.names(info.handler(), invalid)) {
            return thrown;
        }
        List<ValidationError> errors = forClient(invalid.errors(), info);
        if (info.refusalStatus(0) == 400) {
            return ReactiveParameterRequest.unreadable(errors, null);
        }
        SpringRefusal refusal =
                SpringRefusal.of(errors, info.handler(), read, this, services.responses(), info.locale());
        return new WebExchangeBindException(refusal.parameter(), refusal.errors());
    }

    /** Messages are read from files, so the first request in each language fetches them off the event loop. */
    <T> Mono<T> withLanguage(ReactiveRequestInfo info, Supplier<Mono<T>> work) {
        Locale locale = info.locale();
        return loaded.contains(locale)
                ? work.get()
                : Mono.fromRunnable(() -> {
                            services.responses().summary(List.of(), locale);
                            loaded.add(locale);
                        })
                        .subscribeOn(Schedulers.boundedElastic())
                        .then(Mono.defer(work));
    }

    /** Reads and validates the body of a functional route. */
    public Mono<Object> read(ServerRequest request, Type type) {
        return ReactiveRequestInfo.of(
                request.exchange(),
                info -> functional
                        .read(request, type, info)
                        .onErrorMap(ValidationException.class, invalid -> asSpring(invalid, info, type)));
    }
}
