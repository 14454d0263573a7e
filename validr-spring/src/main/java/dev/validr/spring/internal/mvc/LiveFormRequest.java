package dev.validr.spring.internal.mvc;

import dev.validr.internal.integration.JsonBodies;
import dev.validr.spring.internal.form.JsonFormFields;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.util.MultiValueMap;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.HandlerMethod;

/** A live request whose JSON body stands for the fields of a form. See {@link JsonFormFields}. */
final class LiveFormRequest extends HttpServletRequestWrapper {
    private static final String READ = LiveFormRequest.class.getName();

    private final Map<String, String[]> parameters;

    private LiveFormRequest(HttpServletRequest request, MultiValueMap<String, String> fields) {
        super(request);
        Map<String, String[]> all = new LinkedHashMap<>(request.getParameterMap());
        fields.forEach((name, texts) -> all.merge(name, texts.toArray(String[]::new), (query, body) -> body));
        this.parameters = Collections.unmodifiableMap(all);
    }

    /** The request with such fields, or else as it is. */
    static NativeWebRequest of(ServletParameterRequest request, HandlerMethod handler, MvcSupport support)
            throws IOException {
        HttpServletRequest servlet = request.servletRequest();
        List<MethodParameter> declared = support.withModelMethods(handler);
        JsonBodies json = support.converters.json();
        if (servlet.getAttribute(READ) instanceof NativeWebRequest known) {
            return known;
        } else if (json == null || !JsonFormFields.applyTo(request.info(), declared)) {
            return request.request();
        }
        byte[] body = servlet.getInputStream().readNBytes(support.engine.maxBodySize() + 1);
        NativeWebRequest withFields = new ServletWebRequest(
                new LiveFormRequest(servlet, JsonFormFields.read(body, json, support.engine, declared)),
                request.request().getNativeResponse(HttpServletResponse.class));
        servlet.setAttribute(READ, withFields);
        return withFields;
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        return parameters;
    }

    @Override
    public Enumeration<String> getParameterNames() {
        return Collections.enumeration(parameters.keySet());
    }

    @Override
    public String @Nullable [] getParameterValues(String name) {
        return parameters.get(name);
    }

    @Override
    public @Nullable String getParameter(String name) {
        String[] values = parameters.get(name);
        return values == null || values.length == 0 ? null : values[0];
    }
}
