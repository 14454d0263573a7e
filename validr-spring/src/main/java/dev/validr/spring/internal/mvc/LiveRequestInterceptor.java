package dev.validr.spring.internal.mvc;

import dev.validr.ValidationError;
import dev.validr.internal.reflect.Misuse;
import dev.validr.spring.internal.validation.Precognition;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.function.Supplier;
import org.springframework.http.HttpHeaders;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.HandlerMapping;

/** Live validation in Spring MVC. The resolver validates; this sets the headers, and stops what it would not reach. */
record LiveRequestInterceptor(Supplier<MvcSupport> support) implements HandlerInterceptor {
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod method
                && request.getDispatcherType() != DispatcherType.ERROR
                && Precognition.isMarked(method)) {
            response.addHeader(HttpHeaders.VARY, Precognition.HEADER);
            if (Precognition.isAsked(new ServletRequestInfo(request))) {
                response.setHeader(Precognition.HEADER, "true");
                String misuse = Precognition.misuse(method, support.get());
                if (misuse != null) {
                    throw new Misuse(misuse);
                }
            }
        }
        return true;
    }

    /** Throws for a live request, so that its handler does not run. */
    static void endIfLive(HttpServletRequest request, Supplier<List<ValidationError>> errors) {
        if (Precognition.isAsked(new ServletRequestInfo(request))
                && request.getAttribute(HandlerMapping.BEST_MATCHING_HANDLER_ATTRIBUTE)
                        instanceof HandlerMethod handler) {
            throw new Precognition.Answered(Precognition.isMarked(handler) ? errors.get() : null);
        }
    }
}
