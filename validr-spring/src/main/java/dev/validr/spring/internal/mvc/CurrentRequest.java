package dev.validr.spring.internal.mvc;

import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;

/** The servlet request of this thread, for code that Spring calls without one. */
public final class CurrentRequest {
    private CurrentRequest() {}

    public static boolean isPost() {
        return RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes attributes
                && attributes.getRequest().getMethod().equals("POST");
    }
}
