package dev.validr.spring.internal.mvc;

import dev.validr.ValidationError;
import dev.validr.spring.internal.parameter.ParameterRequest;
import dev.validr.spring.internal.parameter.PayloadParameter;
import dev.validr.spring.internal.parameter.WebRequestInfo;
import jakarta.servlet.http.HttpServletRequest;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.RequestEntity;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/** The resolving of one parameter in one request. */
record ServletParameterRequest(
        PayloadParameter payload, NativeWebRequest request, ModelAndViewContainer model, WebDataBinderFactory binders)
        implements ParameterRequest {
    HttpServletRequest servletRequest() {
        return Objects.requireNonNull(request.getNativeRequest(HttpServletRequest.class));
    }

    /** The same request for another parameter of the method. */
    ServletParameterRequest of(PayloadParameter other) {
        return new ServletParameterRequest(other, request, model, binders);
    }

    ServletParameterRequest with(NativeWebRequest other) {
        return new ServletParameterRequest(payload, other, model, binders);
    }

    /** The same request with a copy of the model, in which an attribute is replaced unless the value is null. */
    ServletParameterRequest withOwnModel(String name, @Nullable Object value) {
        ModelAndViewContainer own = new ModelAndViewContainer().addAllAttributes(model.getModel());

        if (model.isBindingDisabled(name)) {
            own.setBindingDisabled(name);
        }
        return new ServletParameterRequest(
                payload, request, value == null ? own : own.addAttribute(name, value), binders);
    }

    boolean isLive() {
        return RequestNotes.isLive(servletRequest());
    }

    @Nullable
    HandlerMethod handler() {
        return RequestNotes.handler(servletRequest());
    }

    @Override
    public void setRefusalStatus(int status) {
        RequestNotes.setRefusalStatus(servletRequest(), status);
    }

    @Override
    public RuntimeException invalid(List<ValidationError> errors, BindingResult asSpring) {
        servletRequest().setAttribute(StandaloneMvcSetup.ERRORS, errors);
        return new SpringExceptions.Invalid(new MethodArgumentNotValidException(payload.parameter(), asSpring));
    }

    @Override
    public RuntimeException unreadable(List<ValidationError> errors) {
        servletRequest().setAttribute(StandaloneMvcSetup.ERRORS, errors);
        return SpringExceptions.unreadable(errors, servletRequest());
    }

    /** Lets a resolver of Spring's or the application's do its work, and shows each binder that it makes to a watcher. */
    @Nullable
    Object resolveBy(HandlerMethodArgumentResolver resolver, @Nullable Consumer<WebDataBinder> watcher)
            throws Exception {
        return resolver.resolveArgument(
                payload.forSpring(), model, request, watcher == null ? binders : new Watched(binders, watcher));
    }

    @Override
    public WebRequestInfo info() {
        return new ServletRequestInfo(servletRequest());
    }

    @Override
    public Map<String, Object> attributes() {
        return model.getModel();
    }

    @Override
    public WebDataBinder binder(@Nullable Object target, String name) {
        try {
            return binders.createBinder(request, target, name, ResolvableType.forMethodParameter(payload.forSpring()));
        } catch (Exception e) {
            throw e instanceof RuntimeException own ? own : new UndeclaredThrowableException(e);
        }
    }

    // Through the builder, since the constructors differ between Spring 6 and 7.
    @Override
    public Object entity(@Nullable Object body) {
        ServletServerHttpRequest message = new ServletServerHttpRequest(servletRequest());
        RequestEntity.BodyBuilder builder =
                RequestEntity.method(message.getMethod(), message.getURI()).headers(message.getHeaders());
        return body == null ? builder.build() : builder.body(body);
    }

    private record Watched(WebDataBinderFactory factory, Consumer<WebDataBinder> watcher)
            implements WebDataBinderFactory {
        @Override
        public WebDataBinder createBinder(NativeWebRequest request, @Nullable Object target, String name)
                throws Exception {
            WebDataBinder binder = factory.createBinder(request, target, name);
            if (target != null) { // With neither a target nor a type, it only converts one value.
                watcher.accept(binder);
            }
            return binder;
        }

        @Override
        public WebDataBinder createBinder(
                NativeWebRequest request, @Nullable Object target, String name, ResolvableType type) throws Exception {
            WebDataBinder binder = factory.createBinder(request, target, name, type);
            watcher.accept(binder);
            return binder;
        }
    }
}
