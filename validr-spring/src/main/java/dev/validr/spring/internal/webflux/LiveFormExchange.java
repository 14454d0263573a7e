package dev.validr.spring.internal.webflux;

import dev.validr.internal.integration.JsonBodies;
import dev.validr.spring.internal.form.JsonFormFields;
import java.util.List;
import org.springframework.core.MethodParameter;
import org.springframework.core.io.buffer.DataBuffer;
import org.springframework.core.io.buffer.DataBufferUtils;
import org.springframework.util.MultiValueMap;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.ServerWebExchangeDecorator;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** A live request whose JSON body stands for the fields of a form. See {@link JsonFormFields}. */
final class LiveFormExchange extends ServerWebExchangeDecorator {
    private static final String FIELDS = LiveFormExchange.class.getName();

    private final Mono<MultiValueMap<String, String>> fields;

    private LiveFormExchange(ServerWebExchange exchange, MultiValueMap<String, String> fields) {
        super(exchange);
        this.fields = Mono.just(fields);
    }

    /** The request with such fields, or else as it is. */
    static Mono<ReactiveRequestInfo> of(ReactiveRequestInfo info, HandlerMethod handler, WebFluxSupport support) {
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
        return known.map(fields -> info.with(new LiveFormExchange(exchange, fields)));
    }

    @Override
    public Mono<MultiValueMap<String, String>> getFormData() {
        return fields;
    }
}
