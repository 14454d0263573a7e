package dev.validr.spring.internal.mvc;

import dev.validr.spring.internal.form.FormBinding;
import dev.validr.spring.internal.form.FormNames;
import dev.validr.spring.internal.validation.PayloadValidator;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.util.ObjectUtils;
import org.springframework.validation.BindException;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.ServletRequestDataBinder;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.annotation.ModelFactory;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.multipart.MultipartRequest;

/**
 * A form post or a query object.
 *
 * @param besideAnother whether the handler has another validated object, so that this one may be mere context
 */
record FormSource(MvcSupport support, boolean certain, boolean besideAnother) implements PayloadSource {
    @Override
    public PayloadValidator.Pending resolve(ServletParameterRequest call, HandlerMethodArgumentResolver spring)
            throws Exception {
        String name = ModelFactory.getNameForParameter(call.payload().forSpring());
        Object earlier = call.model().getModel().get(name);
        if (!certain && (earlier == null || !support.coverage.namesLists(earlier.getClass()))) {
            Object argument = call.resolveBy(spring, null);
            return support.verdict.done(() -> argument);
        }
        if (RequestNotes.names(call.servletRequest()) == null) {
            RequestNotes.setNames(call.servletRequest(), FormNames.INSTANCE);
        }
        FormBinding form = new FormBinding(support.engine, call);
        Object value;
        BindingResult bound;
        try {
            try {
                value = call.payload().unwrap(call.resolveBy(spring, form::watch));
                bound = (BindingResult) call.model().getModel().get(BindingResult.MODEL_KEY_PREFIX + name);
            } catch (BindException e) {
                WebDataBinder binder = form.binder();
                value = binder == null ? e.getTarget() : ObjectUtils.unwrapOptional(binder.getTarget());
                bound = e.getBindingResult();
            }
            bound = bound == null ? call.binder(value, name).getBindingResult() : bound;
            bindSetters(form.withoutSetters(), name, bound, call);
        } catch (RuntimeException e) {
            return form.refuse(e, name, support.verdict);
        }
        if (value == null && !bound.hasErrors()) {
            return support.verdict.done(() -> call.payload().wrap(null, call));
        }
        Map<String, List<String>> fields = call.model().isBindingDisabled(name) ? Map.of() : fields(call.request());
        return support.verdict.on(form.arrival(value, name, bound, fields, besideAnother), call);
    }

    private static void bindSetters(
            @Nullable Object target, String name, BindingResult bound, ServletParameterRequest call) {
        if (target != null && call.binder(target, name) instanceof ServletRequestDataBinder binder) {
            binder.bind(call.servletRequest());
            FormBinding.addAll(binder.getBindingResult(), bound);
        }
    }

    private static Map<String, List<String>> fields(NativeWebRequest request) {
        Map<String, List<String>> fields = new LinkedHashMap<>();
        request.getParameterMap().forEach((name, texts) -> fields.put(name, Arrays.asList(texts)));
        MultipartRequest multipart = request.getNativeRequest(MultipartRequest.class);
        if (multipart != null) {
            multipart.getMultiFileMap().keySet().forEach(name -> fields.putIfAbsent(name, List.of()));
        }
        return fields;
    }
}
