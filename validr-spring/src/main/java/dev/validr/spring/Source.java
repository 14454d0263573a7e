package dev.validr.spring;

import dev.validr.ValidationException;
import jakarta.servlet.http.HttpServletRequest;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.web.bind.WebDataBinder;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/** One way in which a payload arrives. */
interface Source {
    /** The argument for the controller; throws {@link ValidationException} where the controller must not run. */
    @Nullable
    Object resolve(Call call) throws Exception;

    /** The resolving of one parameter in one request. */
    record Call(Payload payload, NativeWebRequest request, ModelAndViewContainer model, WebDataBinderFactory binders) {
        HttpServletRequest servletRequest() {
            return Requests.servlet(request);
        }

        WebDataBinder binder(@Nullable Object target, String name) throws Exception {
            return binders.createBinder(request, target, name, ResolvableType.forType(payload.type()));
        }

        @Nullable
        Object resolveBy(HandlerMethodArgumentResolver resolver) throws Exception {
            return resolver.resolveArgument(payload.parameter(), model, request, binders);
        }
    }
}
