package dev.validr.spring.internal.webflux;

import dev.validr.ValidationException;
import dev.validr.internal.integration.Bindings;
import dev.validr.internal.integration.ErrorParts;
import dev.validr.spi.Binding;
import dev.validr.spring.internal.answer.ErrorResponses;
import dev.validr.spring.internal.form.FormBinding;
import dev.validr.spring.internal.form.FormNames;
import dev.validr.spring.internal.form.RejectedFields;
import dev.validr.spring.internal.parameter.BoundPayload;
import dev.validr.spring.internal.parameter.ParameterCoverage;
import dev.validr.spring.internal.validation.Precognition;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.core.Conventions;
import org.springframework.core.MethodParameter;
import org.springframework.core.ResolvableType;
import org.springframework.core.codec.DecodingException;
import org.springframework.http.codec.multipart.FilePart;
import org.springframework.http.codec.multipart.FormFieldPart;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.support.WebExchangeBindException;
import org.springframework.web.bind.support.WebExchangeDataBinder;
import org.springframework.web.reactive.BindingContext;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebSession;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** A form post or a query object. See {@link FormBinding}. */
final class ReactiveFormSource implements ReactiveSource {
    private final WebFluxSupport support;
    private final HandlerMethodArgumentResolver spring;
    private final MethodParameter parameter;
    private final boolean certain;
    private final boolean besideAnother;
    private final boolean binds;
    private final boolean onlyJakarta;

    /** Whether the handler has no rules of validr's and throws Spring's exceptions, so that only a live request is validr's. */
    private final boolean asSpring;

    private final String name;

    /** The name of the session attribute with its {@link RejectedFields}; null unless the session keeps the form. */
    private final @Nullable String rejected;

    ReactiveFormSource(WebFluxSupport support, ParameterCoverage.Plan plan, HandlerMethodArgumentResolver spring) {
        this.support = support;
        this.spring = spring;
        this.parameter = plan.payload().forSpring();
        this.certain = plan.certain();
        this.besideAnother = support.standsBesideAnother(plan.payload().parameter());
        this.onlyJakarta = certain && support.coverage.hasOnlyJakarta(plan);
        this.asSpring = support.services.responses().throwsSpring()
                && support.hasOnlyJakarta(plan.payload().parameter(), support.coverage);
        ModelAttribute mark = parameter.getParameterAnnotation(ModelAttribute.class);
        this.binds = mark == null || mark.binding();
        this.name = mark != null && StringUtils.hasText(mark.value())
                ? mark.value()
                : Conventions.getVariableNameForParameter(parameter);
        this.rejected = RejectedFields.attributeFor(plan.payload(), name);
    }

    @Override
    public boolean isLeftToSpring(Map<String, Object> model) {
        return (!certain || asSpring) && !support.coverage.hasRules(model.get(name));
    }

    @Override
    public Mono<Bound> bind(ReactiveParameterRequest request) {
        boolean live = Precognition.isAsked(request.info());
        if (!live && isLeftToSpring(request.attributes())) {
            return Mono.just(Bound.ready(request.resolveBy(spring)));
        }
        request.info().setNames(request.info().names().orElse(FormNames.INSTANCE));
        Mono<Map<String, Object>> session = rejected == null
                ? Mono.just(Map.of())
                : request.exchange().getSession().map(WebSession::getAttributes);
        return FormExchange.withPlainNames(request.info())
                .onErrorMap(
                        thrown -> thrown instanceof IllegalArgumentException || thrown instanceof DecodingException,
                        thrown -> malformed(request))
                .zipWith(session)
                .flatMap(known -> bind(
                        new ReactiveParameterRequest(request.payload(), known.getT1(), request.binders()),
                        live,
                        known.getT2()));
    }

    /** A handler that was written for WebFlux alone is never called without its form, even if it takes the errors. */
    private BoundPayload requireObject(BoundPayload form) {
        if (onlyJakarta
                && form.binding().value() == null
                && !form.binding().failures().isEmpty()) {
            throw ErrorParts.refusal(support.engine.errorsOf(form.binding()));
        }
        return form;
    }

    /** For a body that cannot be split into fields, as one with a broken percent escape. */
    private ValidationException malformed(ReactiveParameterRequest request) {
        Binding body = Bindings.refused(FormNames.INSTANCE, "malformed", Map.of(), null);
        request.setRefusalStatus(ErrorResponses.statusOf(body));
        return ErrorParts.refusal(support.engine.errorsOf(body));
    }

    private Mono<Bound> bind(ReactiveParameterRequest request, boolean live, Map<String, Object> session) {
        return fields(request.exchange())
                .zipWith(request.exchange().getMultipartData())
                .flatMap(sent -> {
                    Map<String, List<String>> fields = sent.getT1();
                    Set<String> repeatedFiles = sent.getT2().entrySet().stream()
                            .filter(parts -> parts.getValue().stream()
                                            .filter(FilePart.class::isInstance)
                                            .count()
                                    > 1)
                            .map(Map.Entry::getKey)
                            .collect(Collectors.toSet());
                    FormBinding form =
                            new FormBinding(support.engine, request, name, binds ? fields : Map.of(), repeatedFiles);
                    form.checkAgain(RejectedFields.read(rejected == null ? null : session.get(rejected)));
                    Mono<Bound> bound = bind(form, live ? FormBinding.Mode.LIVE : FormBinding.Mode.TRIAL, null, request)
                            .map(payload -> live ? payload : requireObject(payload))
                            .map(payload -> new Bound(payload, (validation, allValid) -> {
                                if (rejected != null && !live && form.wasChecked()) {
                                    session.compute(rejected, (key, before) -> RejectedFields.of(validation.errors()));
                                }
                                if (!form.isTrial() || !allValid || live) {
                                    return Mono.justOrEmpty(validation.argument());
                                }

                                return bind(form.forOriginal(), FormBinding.Mode.DIRECT, form.existing(), request)
                                        .mapNotNull(original -> validation.argumentFrom(original.binding()));
                            }));
                    // A check on an upload reads it, and it may be a file.
                    return fields.containsValue(List.of()) ? bound.publishOn(Schedulers.boundedElastic()) : bound;
                });
    }

    private Mono<BoundPayload> bind(
            FormBinding form, FormBinding.Mode mode, @Nullable Object existing, ReactiveParameterRequest request) {
        return runResolver(request, existing, form::prepareConstructing)
                .then(Mono.fromSupplier(() -> form.targetOfSetters(mode)))
                .flatMap(target -> runResolver(request, target, form::prepareSetting))
                .then(Mono.<BoundPayload>empty())
                .onErrorResume(RuntimeException.class, e -> Mono.just(form.refused(e)))
                .switchIfEmpty(Mono.fromSupplier(() -> form.finish(besideAnother)));
    }

    /** Runs Spring's resolver on a copy of the model. The errors that it reports are read from its binder afterwards. */
    private Mono<Void> runResolver(
            ReactiveParameterRequest request, @Nullable Object target, Consumer<WebDataBinder> watcher) {
        return Mono.defer(() -> {
            WatchedContext context = new WatchedContext(request.binders(), watcher);
            Map<String, Object> model = context.getModel().asMap();
            model.putAll(request.attributes());
            if (target != null) {
                model.put(name, target);
            }
            Mono<Object> argument = spring.resolveArgument(parameter, context, request.exchange());
            // Spring takes an attribute that is still a Mono out of the model, so that a view does not run it again.
            request.attributes().keySet().retainAll(model.keySet());
            return argument.onErrorComplete(WebExchangeBindException.class).then();
        });
    }

    private static Mono<Map<String, List<String>>> fields(ServerWebExchange exchange) {
        return Mono.zip(exchange.getFormData(), exchange.getMultipartData(), (form, parts) -> {
            Map<String, List<String>> fields =
                    new LinkedHashMap<>(exchange.getRequest().getQueryParams());
            fields.keySet().removeIf(name -> name.endsWith("[]") && form.containsKey(name.replace("[]", "")));
            fields.putAll(form);
            parts.forEach((name, values) -> fields.put(
                    name,
                    values.stream()
                            .filter(FormFieldPart.class::isInstance)
                            .map(part -> ((FormFieldPart) part).value())
                            .toList()));
            return fields;
        });
    }

    /** Has a model of its own, makes binders as the request's context does, and shows each to a watcher. */
    private static final class WatchedContext extends BindingContext {
        private final BindingContext binders;
        private final Consumer<WebDataBinder> watcher;

        WatchedContext(BindingContext binders, Consumer<WebDataBinder> watcher) {
            this.binders = binders;
            this.watcher = watcher;
        }

        @Override
        public WebExchangeDataBinder createDataBinder(
                ServerWebExchange exchange, @Nullable Object target, String name, @Nullable ResolvableType type) {
            WebExchangeDataBinder binder = binders.createDataBinder(exchange, target, name, type);
            watcher.accept(binder);
            return binder;
        }
    }
}
