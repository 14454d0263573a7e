package dev.validr.spring.internal.webflux;

import dev.validr.internal.integration.JsonBodies;
import dev.validr.spring.internal.form.BracketedFields;
import dev.validr.spring.internal.form.JsonFormFields;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.springframework.core.MethodParameter;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.http.codec.multipart.Part;
import org.springframework.util.MultiValueMap;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.ServerWebExchangeDecorator;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** An exchange with other fields than the server has read, for Spring's binder. */
final class FormExchange extends ServerWebExchangeDecorator {
    private static final String FIELDS = FormExchange.class.getName();

    private final Mono<MultiValueMap<String, String>> fields;
    private final Mono<MultiValueMap<String, Part>> parts;

    private FormExchange(
            ServerWebExchange exchange, MultiValueMap<String, String> fields, Mono<MultiValueMap<String, Part>> parts) {
        super(exchange);
        this.parts = parts;
        this.fields = Mono.just(fields);
    }

    /** The request as it is, unless it has {@link BracketedFields}. The binder prefers a form's fields to the query's. */
    static Mono<ReactiveRequestInfo> withPlainNames(ReactiveRequestInfo info) {
        ServerWebExchange exchange = info.exchange();
        return Mono.zip(exchange.getFormData(), exchange.getMultipartData(), (form, parts) -> {
            Map<String, List<String>> fields =
                    new LinkedHashMap<>(exchange.getRequest().getQueryParams());
            fields.putAll(form);
            return BracketedFields.areIn(fields) || BracketedFields.areIn(parts)
                    ? info.with(new FormExchange(
                            exchange, BracketedFields.renamed(fields), Mono.just(BracketedFields.renamed(parts))))
                    : info;
        });
    }

    /** A live request as it is, unless its body has {@link JsonFormFields}. */
    static Mono<ReactiveRequestInfo> withJsonFields(
            ReactiveRequestInfo info, HandlerMethod handler, WebFluxSupport support) {
        ServerWebExchange exchange = info.exchange();
        List<MethodParameter> declared = support.withModelMethods(handler);
        JsonBodies json = support.json();
        if (json == null || !JsonFormFields.applyTo(info, declared)) {
            return Mono.just(info);
        }
        Mono<MultiValueMap<String, String>> known = exchange.getAttribute(FIELDS);
        if (known == null) {
            Flux<DataBuffer> body = BindingReader.closingIfCut(exchange.getRequest(), exchange.getResponse());
            known = DataBufferUtils.join(DataBufferUtils.takeUntilByteCount(body, support.engine.maxBodySize() + 1L))
                    .map(BindingReader::bytes)
                    .defaultIfEmpty(new byte[0])
                    .map(bytes -> JsonFormFields.read(bytes, json, support.engine, declared))
                    .share();
            exchange.getAttributes().put(FIELDS, known);
        }
        return known.map(fields -> info.with(new FormExchange(exchange, fields, exchange.getMultipartData())));
    }

    @Override
    public Mono<MultiValueMap<String, String>> getFormData() {
        return fields;
    }

    @Override
    public Mono<MultiValueMap<String, Part>> getMultipartData() {
        return parts;
    }
}
