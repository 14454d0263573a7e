package dev.validr.spring.internal.mvc;

import dev.validr.internal.integration.JsonBodies;
import dev.validr.spring.internal.form.BracketedFields;
import dev.validr.spring.internal.form.JsonFormFields;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Arrays;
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
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartRequest;
import org.springframework.web.multipart.support.DefaultMultipartHttpServletRequest;

/** A request with other parameters than the servlet container has read, for Spring's binder. */
final class FormRequest extends HttpServletRequestWrapper {
    private static final String FROM_JSON = FormRequest.class.getName();

    private final Map<String, String[]> parameters = new LinkedHashMap<>();

    private FormRequest(HttpServletRequest request, Map<String, List<String>> fields) {
        super(request);
        fields.forEach((name, texts) -> parameters.put(name, texts.toArray(String[]::new)));
    }

    static Map<String, List<String>> fieldsOf(NativeWebRequest request) {
        Map<String, List<String>> fields = new LinkedHashMap<>();
        request.getParameterMap().forEach((name, texts) -> fields.put(name, Arrays.asList(texts)));
        return fields;
    }

    /** The request as it is, unless it has {@link BracketedFields}. */
    static NativeWebRequest withPlainNames(ServletParameterRequest request) {
        Map<String, List<String>> fields = fieldsOf(request.request());
        MultipartRequest multipart = request.request().getNativeRequest(MultipartRequest.class);
        Map<String, List<MultipartFile>> sentFiles = multipart == null ? Map.of() : multipart.getMultiFileMap();
        MultiValueMap<String, MultipartFile> files =
                BracketedFields.ofFiles(sentFiles, request.payload().rawType());
        if (!BracketedFields.areIn(fields) && files.keySet().equals(sentFiles.keySet())) {
            return request.request();
        }
        HttpServletRequest renamed = new FormRequest(request.servletRequest(), BracketedFields.renamed(fields));
        return withResponseOf(
                request,
                multipart == null
                        ? renamed
                        : new DefaultMultipartHttpServletRequest(renamed, files, Map.of(), Map.of()));
    }

    /** A live request as it is, unless its body has {@link JsonFormFields}. */
    static NativeWebRequest withJsonFields(ServletParameterRequest request, HandlerMethod handler, MvcSupport support)
            throws IOException {
        HttpServletRequest servlet = request.servletRequest();
        List<MethodParameter> declared = support.withModelMethods(handler);
        JsonBodies json = support.json();
        if (servlet.getAttribute(FROM_JSON) instanceof NativeWebRequest known) {
            return known;
        } else if (json == null || !JsonFormFields.applyTo(request.info(), declared)) {
            return request.request();
        }
        byte[] body = servlet.getInputStream().readNBytes(support.engine.maxBodySize() + 1);
        Map<String, List<String>> fields = fieldsOf(request.request());
        fields.putAll(JsonFormFields.read(body, json, support.engine, declared));
        NativeWebRequest withFields = withResponseOf(request, new FormRequest(servlet, fields));
        servlet.setAttribute(FROM_JSON, withFields);
        return withFields;
    }

    private static NativeWebRequest withResponseOf(ServletParameterRequest request, HttpServletRequest other) {
        return new ServletWebRequest(other, request.request().getNativeResponse(HttpServletResponse.class));
    }

    @Override
    public Map<String, String[]> getParameterMap() {
        return Collections.unmodifiableMap(parameters);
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
