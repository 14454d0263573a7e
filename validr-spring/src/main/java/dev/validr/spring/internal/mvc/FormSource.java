package dev.validr.spring.internal.mvc;

import dev.validr.spring.internal.form.FormBinding;
import dev.validr.spring.internal.form.FormNames;
import dev.validr.spring.internal.parameter.BoundPayload;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindException;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.method.annotation.ModelFactory;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.multipart.MultipartRequest;

/**
 * A form post or a query object. See {@link FormBinding}.
 *
 * @param certain whether the declared type has rules
 * @param besideAnother whether the handler has another validated object, so that this one may be mere context
 */
record FormSource(MvcSupport support, boolean certain, boolean besideAnother) implements PayloadSource {
    @Override
    public Bound bind(ServletParameterRequest asSent, HandlerMethodArgumentResolver spring) throws Exception {
        String name = ModelFactory.getNameForParameter(asSent.payload().forSpring());
        if (!certain
                && !asSent.isLive()
                && !support.coverage.hasRules(asSent.attributes().get(name))) {
            return Bound.leftToSpring(asSent, spring);
        }
        ServletParameterRequest request = asSent.with(FormRequest.withPlainNames(asSent));
        if (RequestNotes.names(request.servletRequest()) == null) {
            RequestNotes.setNames(request.servletRequest(), FormNames.INSTANCE);
        }
        ModelAttribute mark = request.payload().parameter().getParameterAnnotation(ModelAttribute.class);
        if (mark != null) {
            request.model().setBinding(name, mark.binding());
        }
        FormBinding form = newBinding(request, name);
        BoundPayload bound =
                bind(form, request.isLive() ? FormBinding.Mode.LIVE : FormBinding.Mode.TRIAL, null, request, spring);
        return new Bound(bound, validation -> {
            if (!form.isTrial() || !validation.isValid() || request.isLive()) {
                return validation.argument();
            }
            FormBinding real = newBinding(request, name);
            return validation.argumentFrom(bind(real, FormBinding.Mode.DIRECT, form.existing(), request, spring)
                    .binding());
        });
    }

    private FormBinding newBinding(ServletParameterRequest request, String name) {
        Map<String, List<String>> fields = new LinkedHashMap<>();
        if (!request.model().isBindingDisabled(name)) {
            fields.putAll(FormRequest.fieldsOf(request.request()));
            MultipartRequest multipart = request.request().getNativeRequest(MultipartRequest.class);
            if (multipart != null) {
                multipart.getMultiFileMap().keySet().forEach(field -> fields.putIfAbsent(field, List.of()));
            }
        }
        return new FormBinding(support.engine, request, name, fields);
    }

    private BoundPayload bind(
            FormBinding form,
            FormBinding.Mode mode,
            @Nullable Object existing,
            ServletParameterRequest request,
            HandlerMethodArgumentResolver spring)
            throws Exception {
        try {
            runResolver(spring, request.withOwnModel(form.name(), existing), form::prepareConstructing);
            Object target = form.targetOfSetters(mode);
            if (target != null) {
                runResolver(spring, request.withOwnModel(form.name(), target), form::prepareSetting);
            }
        } catch (RuntimeException e) {
            return form.refused(e);
        }
        return form.finish(besideAnother);
    }

    private static void runResolver(
            HandlerMethodArgumentResolver spring, ServletParameterRequest request, Consumer<WebDataBinder> watcher)
            throws Exception {
        WebDataBinder[] watched = new WebDataBinder[1];
        try {
            request.resolveBy(spring, watcher.andThen(binder -> watched[0] = binder));
        } catch (BindException e) {
            // The binder's own errors are read from it afterwards. Any others are those of the application's resolver.
            if (watched[0] == null || watched[0].getBindingResult() != e.getBindingResult()) {
                e.getAllErrors()
                        .forEach(Optional.ofNullable(watched[0])
                                .orElseThrow(() -> e)
                                .getBindingResult()::addError);
            }
        }
    }
}
