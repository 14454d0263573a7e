package dev.validr.spring.internal.mvc;

import dev.validr.spring.internal.form.FormBinding;
import dev.validr.spring.internal.form.FormNames;
import dev.validr.spring.internal.form.RejectedFields;
import dev.validr.spring.internal.parameter.BoundPayload;
import dev.validr.spring.internal.parameter.ParameterCoverage;
import dev.validr.spring.internal.parameter.PayloadParameter;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.validation.BindException;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.method.annotation.ModelFactory;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.multipart.MultipartRequest;

/**
 * A form post or a query object. See {@link FormBinding}.
 *
 * @param certain whether the declared type has rules
 * @param besideAnother whether the handler has another validated object, so that this one may be mere context
 * @param asSpring whether the handler has no rules of validr's and throws Spring's exceptions, so that only a live request is validr's
 * @param rejected the name of the session attribute with its {@link RejectedFields}; null unless the session keeps the form
 */
record FormSource(
        MvcSupport support,
        boolean certain,
        boolean besideAnother,
        boolean asSpring,
        String name,
        @Nullable String rejected)
        implements PayloadSource {
    static FormSource of(MvcSupport support, ParameterCoverage.Plan plan) {
        PayloadParameter payload = plan.payload();
        String name = ModelFactory.getNameForParameter(payload.forSpring());
        return new FormSource(
                support,
                plan.certain(),
                support.standsBesideAnother(payload.parameter()),
                support.services.responses().throwsSpring()
                        && support.hasOnlyJakarta(payload.parameter(), support.coverage),
                name,
                RejectedFields.attributeFor(payload, name));
    }

    @Override
    public Bound bind(ServletParameterRequest asSent, HandlerMethodArgumentResolver spring) throws Exception {

        if ((!certain || asSpring)
                && !asSent.isLive()
                && !support.coverage.hasRules(asSent.attributes().get(name))) {
            // Spring refuses the first wrong parameter, and gives a BindingResult the form that it has bound last.
            return asSpring && certain && !asSent.payload().takesErrors()
                    ? Bound.resolvedNow(asSent, spring)
                    : Bound.leftToSpring(asSent, spring);
        }
        ServletParameterRequest request = asSent.with(FormRequest.withPlainNames(asSent));
        if (RequestNotes.names(request.servletRequest()) == null) {
            RequestNotes.setNames(request.servletRequest(), FormNames.INSTANCE);
        }
        ModelAttribute mark = request.payload().parameter().getParameterAnnotation(ModelAttribute.class);
        if (mark != null) {
            request.model().setBinding(name, mark.binding());
        }
        FormBinding form = newBinding(request);
        if (rejected != null) {
            form.checkAgain(
                    RejectedFields.read(request.request().getAttribute(rejected, RequestAttributes.SCOPE_SESSION)));
        }
        BoundPayload bound =
                bind(form, request.isLive() ? FormBinding.Mode.LIVE : FormBinding.Mode.TRIAL, null, request, spring);
        return new Bound(bound, (validation, allValid) -> {
            if (rejected != null && !request.isLive() && form.wasChecked()) {
                remember(rejected, RejectedFields.of(validation.errors()), request.request());
            }
            if (!form.isTrial() || !allValid || request.isLive()) {
                return validation.argument();
            }

            return validation.argumentFrom(
                    bind(form.forOriginal(), FormBinding.Mode.DIRECT, form.existing(), request, spring)
                            .binding());
        });
    }

    private static void remember(String attribute, String @Nullable [] fields, RequestAttributes request) {
        if (fields == null) {
            request.removeAttribute(attribute, RequestAttributes.SCOPE_SESSION);
        } else {
            request.setAttribute(attribute, fields, RequestAttributes.SCOPE_SESSION);
        }
    }

    private FormBinding newBinding(ServletParameterRequest request) {
        Map<String, List<String>> fields = new LinkedHashMap<>();
        Set<String> repeatedFiles = new HashSet<>();
        if (!request.model().isBindingDisabled(name)) {
            fields.putAll(FormRequest.fieldsOf(request.request()));
            MultipartRequest multipart = request.request().getNativeRequest(MultipartRequest.class);
            if (multipart != null) {
                multipart.getMultiFileMap().forEach((field, files) -> {
                    fields.putIfAbsent(field, List.of());
                    if (files.size() > 1) {
                        repeatedFiles.add(field);
                    }
                });
            }
        }
        return new FormBinding(support.engine, request, name, fields, repeatedFiles);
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
