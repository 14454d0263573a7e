package dev.validr.spring.internal.parameter;

import dev.validr.ValidationError;
import dev.validr.internal.integration.RunContext;
import dev.validr.spring.RequestInfo;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ReactiveAdapter;
import org.springframework.http.HttpMethod;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.WebDataBinder;

/** The resolving of one parameter in one request, in Spring MVC or in WebFlux. */
public interface ParameterRequest {
    PayloadParameter payload();

    WebRequestInfo info();

    /** The attributes of the model. */
    Map<String, Object> attributes();

    /** A binder as the application's {@code @InitBinder} methods set it up. */
    WebDataBinder binder(@Nullable Object target, String name);

    /** The request as an {@code HttpEntity} with this body. */
    Object entity(@Nullable Object body);

    /** Notes the status for a body that is refused as a whole. */
    void setRefusalStatus(int status);

    /** What Spring throws for a parameter with these errors. */
    RuntimeException invalid(List<ValidationError> errors, BindingResult asSpring);

    /** What Spring throws for a body that it cannot read at all. */
    RuntimeException unreadable(List<ValidationError> errors);

    /** A value as a reactive type. Only WebFlux has such parameters. */
    default @Nullable Object publisher(ReactiveAdapter type, @Nullable Object value) {
        return value;
    }

    default RunContext context() {
        return RunContext.of(payload().type(), payload().scenarios(), RequestInfo.class, info(), null);
    }

    default Locale locale() {
        return info().locale();
    }

    default boolean isGetOrHead() {
        return info().method().equals(HttpMethod.GET) || info().method().equals(HttpMethod.HEAD);
    }
}
