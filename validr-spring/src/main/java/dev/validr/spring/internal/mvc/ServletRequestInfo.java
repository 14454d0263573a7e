package dev.validr.spring.internal.mvc;

import dev.validr.spring.internal.parameter.WebRequestInfo;
import jakarta.servlet.http.HttpServletRequest;
import java.security.Principal;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.springframework.http.HttpMethod;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.servlet.function.RouterFunctions;

/** A servlet request as rules see it. */
record ServletRequestInfo(HttpServletRequest request) implements WebRequestInfo {
    @Override
    public HttpMethod method() {
        return HttpMethod.valueOf(request.getMethod());
    }

    @Override
    public Locale locale() {
        return RequestNotes.locale(request);
    }

    @Override
    public Optional<String> pathVariable(String name) {
        return request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) instanceof Map<?, ?> variables
                        && variables.get(name) instanceof String value
                ? Optional.of(value)
                : attribute(RouterFunctions.URI_TEMPLATE_VARIABLES_ATTRIBUTE)
                        .map(variables -> (String) ((Map<?, ?>) variables).get(name));
    }

    @Override
    public Optional<String> header(String name) {
        return Optional.ofNullable(request.getHeader(name));
    }

    @Override
    public List<String> headers(String name) {
        if (request.getHeader(name) == null) {
            return List.of();
        }
        String lines = String.join(",", Collections.list(request.getHeaders(name)));
        return List.of(StringUtils.tokenizeToStringArray(lines, ","));
    }

    @Override
    public Optional<Object> attribute(String name) {
        return Optional.ofNullable(request.getAttribute(name));
    }

    @Override
    public Optional<Principal> principal() {
        return Optional.ofNullable(request.getUserPrincipal());
    }
}
