package dev.validr.spring.internal.webflux;

import dev.validr.internal.engine.Engine;
import dev.validr.internal.reflect.Causes;
import dev.validr.spring.internal.form.FormBinding;
import dev.validr.spring.internal.form.FormNames;
import dev.validr.spring.internal.parameter.PayloadParameter;
import dev.validr.spring.internal.validation.NamedValues;
import dev.validr.spring.internal.validation.PayloadValidator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.TypeMismatchException;
import org.springframework.beans.factory.config.ConfigurableBeanFactory;
import org.springframework.core.Conventions;
import org.springframework.core.MethodParameter;
import org.springframework.core.ReactiveAdapter;
import org.springframework.core.ReactiveAdapterRegistry;
import org.springframework.http.codec.multipart.FormFieldPart;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.support.WebExchangeDataBinder;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.CookieValueMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.MatrixVariableMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.PathVariableMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.RequestHeaderMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.RequestParamMethodArgumentResolver;
import org.springframework.web.server.MissingRequestValueException;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.ServerWebInputException;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** Forms, query objects and named values, which Spring's binder converts. */
final class FluxValues {
    private final Engine engine;
    private final PayloadValidator verdict;
    private final List<HandlerMethodArgumentResolver> named;

    FluxValues(Engine engine, PayloadValidator verdict, ConfigurableBeanFactory beans) {
        ReactiveAdapterRegistry adapters = ReactiveAdapterRegistry.getSharedInstance();
        this.engine = engine;
        this.verdict = verdict;
        this.named = List.of(
                new RequestParamMethodArgumentResolver(beans, adapters, false),
                new PathVariableMethodArgumentResolver(beans, adapters),
                new MatrixVariableMethodArgumentResolver(beans, adapters),
                new RequestHeaderMethodArgumentResolver(beans, adapters),
                new CookieValueMethodArgumentResolver(beans, adapters));
    }

    Function<ReactiveParameterRequest, Mono<Object>> named(PayloadParameter payload) {
        MethodParameter parameter = payload.parameter();
        HandlerMethodArgumentResolver spring = named.stream()
                .filter(resolver -> resolver.supportsParameter(parameter))
                .findFirst()
                .orElseThrow();
        NamedValues values = new NamedValues(payload, engine, verdict);
        return call -> {
            Mono<Object> read = Mono.defer(() -> spring.resolveArgument(parameter, call.context(), call.exchange()));
            return read.flatMap(value -> (values.needsSecond(value) ? read : Mono.empty())
                            .singleOptional()
                            .map(second -> values.check(value, second.orElse(null), call)))
                    .onErrorResume(ServerWebInputException.class, e -> {
                        TypeMismatchException mismatch = Causes.find(e, TypeMismatchException.class);
                        return NamedValues.isRow(payload)
                                        || (mismatch == null && !(e instanceof MissingRequestValueException))
                                ? Mono.error(e)
                                : Mono.just(values.refusal(mismatch, call));
                    })
                    .flatMap(ReactiveParameterRequest::argument);
        };
    }

    Function<ReactiveParameterRequest, Mono<Object>> form(PayloadParameter payload, boolean besideAnother) {
        ModelAttribute mark = payload.parameter().getParameterAnnotation(ModelAttribute.class);
        boolean binds = mark == null || mark.binding();
        return call -> {
            String name = mark == null || mark.value().isEmpty()
                    ? Conventions.getVariableNameForParameter(call.bare())
                    : mark.value();
            Mono<Object> argument = Mono.zip(earlier(call.attributes(), name).singleOptional(), fields(call.exchange()))
                    .flatMap(known -> {
                        Mono<Object> bound = Mono.defer(() -> bind(
                                call, name, known.getT1().orElse(null), binds ? known.getT2() : null, besideAnother));
                        // A check on an upload reads it, and it may be a file.
                        return known.getT2().containsValue(List.of())
                                ? bound.subscribeOn(Schedulers.boundedElastic())
                                : bound;
                    });
            call.info().setNames(call.info().names().orElse(FormNames.INSTANCE));
            return argument;
        };
    }

    /** A {@code @ModelAttribute} method may have given a {@code Mono}, under a name that says so. */
    private static Mono<Object> earlier(Map<String, Object> model, String name) {
        Object value = model.containsKey(name) ? model.get(name) : model.remove(name + "Mono");
        ReactiveAdapter adapter = value == null ? null : PayloadParameter.adapter(value.getClass());
        return adapter == null ? Mono.justOrEmpty(value) : Mono.from(adapter.toPublisher(value));
    }

    private static Mono<Map<String, List<String>>> fields(ServerWebExchange exchange) {
        return Mono.zip(exchange.getFormData(), exchange.getMultipartData(), (form, parts) -> {
            Map<String, List<String>> fields =
                    new LinkedHashMap<>(exchange.getRequest().getQueryParams());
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

    /** Spring's resolver would stop at the first argument of a constructor that fails, so its binder is used directly. */
    private Mono<Object> bind(
            ReactiveParameterRequest call,
            String name,
            @Nullable Object earlier,
            @Nullable Map<String, List<String>> fields,
            boolean besideAnother) {
        FormBinding form = new FormBinding(engine, call);
        WebExchangeDataBinder binder = call.binder(earlier, name);
        form.watch(binder);
        return (earlier == null ? binder.construct(call.exchange()) : Mono.<Void>empty())
                .then(Mono.defer(() -> {
                    Object rest = form.withoutSetters();
                    WebExchangeDataBinder setters = rest == null ? binder : call.binder(rest, name);
                    if (fields == null
                            || (rest == null && binder.getBindingResult().hasErrors())) {
                        return Mono.<Void>empty();
                    }
                    return setters.bind(call.exchange())
                            .doOnSuccess(
                                    done -> FormBinding.addAll(setters.getBindingResult(), binder.getBindingResult()));
                }))
                .then(Mono.just(Optional.<RuntimeException>empty()))
                .onErrorResume(RuntimeException.class, e -> Mono.just(Optional.of(e)))
                .flatMap(failure -> ReactiveParameterRequest.argument(
                        failure.isPresent()
                                ? form.refuse(failure.get(), name, verdict)
                                : verdict.on(
                                        form.arrival(
                                                binder.getTarget(),
                                                name,
                                                binder.getBindingResult(),
                                                fields == null ? Map.of() : fields,
                                                besideAnother),
                                        call)));
    }
}
