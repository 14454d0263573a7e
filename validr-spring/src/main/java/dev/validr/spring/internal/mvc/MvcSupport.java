package dev.validr.spring.internal.mvc;

import dev.validr.ValidationError;
import dev.validr.Validr;
import dev.validr.internal.integration.Bindings;
import dev.validr.internal.integration.CoreEngine;
import dev.validr.internal.integration.JsonBodies;
import dev.validr.internal.integration.PayloadClasses;
import dev.validr.internal.integration.RunContext;
import dev.validr.spi.Binding;
import dev.validr.spring.RequestInfo;
import dev.validr.spring.internal.answer.ErrorResponses;
import dev.validr.spring.internal.answer.Settings;
import dev.validr.spring.internal.form.RefinedTypeConverter;
import dev.validr.spring.internal.json.JsonMappers;
import dev.validr.spring.internal.parameter.HandlerParameters;
import dev.validr.spring.internal.parameter.ModelMethods;
import dev.validr.spring.internal.parameter.ParameterCoverage;
import dev.validr.spring.internal.parameter.PayloadParameter;
import dev.validr.spring.internal.validation.LiveAnswer;
import dev.validr.spring.internal.validation.ValidationServices;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.MethodParameter;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.core.ResolvableType;
import org.springframework.core.convert.support.GenericConversionService;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.support.ConfigurableWebBindingInitializer;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.method.annotation.ModelAttributeMethodProcessor;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.servlet.function.ServerRequest;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** What validr has for one of Spring's handler adapters. */
public final class MvcSupport implements HandlerParameters {
    final CoreEngine engine;
    final MessageConverters converters;
    final ApplicationBodyAdvice advice;
    final ParameterCoverage coverage;
    final ValidationServices services;
    final boolean hasAppendedAdvice;

    /** Where the adapter's own readers of bodies lack validr's advice: the same that have it. */
    List<HandlerMethodArgumentResolver> readers = List.of();

    private final RequestMappingHandlerAdapter adapter;
    private final ModelMethods modelMethods;
    private final Map<MethodParameter, Optional<ParameterCoverage.Plan>> plans = new ConcurrentHashMap<>();

    MvcSupport(
            Validr validr,
            Settings settings,
            RequestMappingHandlerAdapter adapter,
            ApplicationContext context,
            boolean hasAppendedAdvice) {
        this.services = ValidationServices.of(validr, settings, context);
        this.engine = services.engine();
        this.modelMethods = new ModelMethods(context);
        this.adapter = adapter;
        this.converters = new MessageConverters(validr, adapter.getMessageConverters());
        this.advice = new ApplicationBodyAdvice(context);
        JsonBodies json = converters.json();
        this.coverage = new ParameterCoverage(
                engine, type -> json == null ? List.of() : json.subtypes(type), settings.includesJakarta());
        this.hasAppendedAdvice = hasAppendedAdvice;
    }

    @Override
    public ParameterCoverage.@Nullable Plan plan(MethodParameter parameter) {
        Optional<ParameterCoverage.Plan> known = plans.get(parameter);
        if (known == null) {
            known = Optional.ofNullable(coverage.plan(parameter, this::wayOfResolver));
            plans.put(parameter, known);
        }
        return known.orElse(null);
    }

    private ParameterCoverage.@Nullable Way wayOfResolver(PayloadParameter payload) {
        HandlerMethodArgumentResolver resolver = resolvers().stream()
                .filter(candidate -> !(candidate instanceof ValidatingResolver)
                        && ValidatingResolver.supportsUnaided(candidate, payload.forSpring()))
                .findFirst()
                .orElse(null);
        if (resolver instanceof ModelAttributeMethodProcessor) {
            return ParameterCoverage.Way.FORM;
        }
        // Spring's other resolvers give what the server has, such as a session attribute or the principal.
        return resolver == null || PayloadClasses.isSpring(resolver.getClass()) ? null : ParameterCoverage.Way.UNKNOWN;
    }

    List<HandlerMethodArgumentResolver> resolvers() {
        return Objects.requireNonNull(adapter.getArgumentResolvers());
    }

    HandlerMethodArgumentResolver withAdvice(HandlerMethodArgumentResolver resolver) {
        return readers.stream()
                .filter(reader -> reader.getClass() == resolver.getClass())
                .findFirst()
                .orElse(resolver);
    }

    @Override
    public ModelMethods modelMethods() {
        return modelMethods;
    }

    /** Makes binders with the application's validator, but without any controller's {@code @InitBinder} methods. */
    WebDataBinderFactory plainBinders() {
        return new org.springframework.web.bind.support.DefaultDataBinderFactory(adapter.getWebBindingInitializer());
    }

    @Override
    public @Nullable JsonBodies json() {
        return converters.json();
    }

    /** Puts validr's resolver first, and lets refined types be converted. One added by a configurer would come too late. */
    void install() {
        List<HandlerMethodArgumentResolver> resolvers = new ArrayList<>(resolvers());
        resolvers.removeIf(ValidatingResolver.class::isInstance);
        resolvers.add(0, new ValidatingResolver(this, List.copyOf(resolvers)));
        adapter.setArgumentResolvers(resolvers);
        if (adapter.getWebBindingInitializer() instanceof ConfigurableWebBindingInitializer binding
                && binding.getConversionService() instanceof GenericConversionService conversions) {
            conversions.addConverter(new RefinedTypeConverter(engine, conversions));
        }
    }

    /** The errors in the names of the request's payload, or else in those of the JSON mapper. */
    List<ValidationError> forClient(List<ValidationError> errors, HttpServletRequest request) {
        return services.responses()
                .forClient(
                        errors,
                        Objects.requireNonNullElseGet(RequestNotes.names(request), this::jsonNames),
                        RequestNotes.locale(request));
    }

    /** Reads and validates the body of a functional route. */
    public Object read(ServerRequest request, java.lang.reflect.Type type) throws IOException, ServletException {
        HttpServletRequest servlet = request.servletRequest();
        if (RequestNotes.isLive(servlet)) {
            throw LiveAnswer.notLive();
        }
        MediaType contentType = request.headers().contentType().orElse(MediaType.APPLICATION_OCTET_STREAM);
        JsonMappers.Reader reader = converters.reader(
                HttpMessageConverter.class, ResolvableType.forType(type).toClass(), contentType);
        Binding binding = reader != null && reader.readsJson() && !reader.readsItself()
                ? reader.json()
                        .bind(
                                servlet.getInputStream().readNBytes(engine.maxBodySize() + 1),
                                contentType.getCharset(),
                                type,
                                null)
                : new Binding(
                        request.body(ParameterizedTypeReference.forType(type)),
                        reader == null ? Bindings.JAVA_NAMES : reader.json().names(),
                        List.of());
        RequestNotes.setNames(servlet, Bindings.lastingNames(binding));
        RequestNotes.setReadType(servlet, type);
        RequestNotes.setRefusalStatus(servlet, ErrorResponses.statusOf(binding));
        RunContext context = RunContext.of(type, List.of(), RequestInfo.class, new ServletRequestInfo(servlet), null);
        return services.validator().start(binding, context).await().orThrow();
    }
}
