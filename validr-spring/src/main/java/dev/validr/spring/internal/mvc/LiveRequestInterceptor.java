package dev.validr.spring.internal.mvc;

import dev.validr.spring.internal.validation.LiveAnswer;
import dev.validr.spring.internal.validation.Precognition;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.function.Supplier;
import org.springframework.http.HttpHeaders;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/** Sets the headers of live validation, and refuses a live request before anything runs where it cannot be answered. */
record LiveRequestInterceptor(Supplier<MvcSupport> support) implements HandlerInterceptor {
    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod method && request.getDispatcherType() != DispatcherType.ERROR) {
            boolean marked = Precognition.isMarked(method);
            if (marked) {
                response.addHeader(HttpHeaders.VARY, Precognition.HEADER);
            }
            if (RequestNotes.isLive(request)) {
                if (Precognition.refusesAtOnce(method, support.get())) {
                    throw LiveAnswer.notLive();
                } else if (marked) {
                    response.setHeader(Precognition.HEADER, "true");
                }
            }
        }
        return true;
    }
}
