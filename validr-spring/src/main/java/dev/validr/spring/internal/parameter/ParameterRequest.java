package dev.validr.spring.internal.parameter;

import dev.validr.internal.engine.Scope;
import dev.validr.spring.RequestInfo;
import dev.validr.spring.internal.validation.PayloadValidator;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ReactiveAdapter;
import org.springframework.http.HttpMethod;
import org.springframework.web.bind.WebDataBinder;

/** The resolving of one parameter in one request, on any transport. */
public interface ParameterRequest {
    PayloadParameter payload();

    RequestInfo info();

    Map<String, Object> attributes();

    /** A binder as the application's {@code @InitBinder} methods set it up. */
    WebDataBinder binder(@Nullable Object target, String name);

    /** The request as an {@code HttpEntity} with this body. */
    Object entity(@Nullable Object body);

    /** A value as a reactive type. Only WebFlux has such parameters. */
    default @Nullable Object publisher(ReactiveAdapter type, @Nullable Object value) {
        return value;
    }

    default Locale locale() {
        return info().locale();
    }

    /** Whether the request is a GET or a HEAD. */
    default boolean onlyAsks() {
        return info().method().equals(HttpMethod.GET) || info().method().equals(HttpMethod.HEAD);
    }

    default Scope scope() {
        return PayloadValidator.scope(payload().scenarios(), info());
    }
}
