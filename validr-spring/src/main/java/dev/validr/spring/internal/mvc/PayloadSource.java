package dev.validr.spring.internal.mvc;

import dev.validr.spring.internal.validation.PayloadValidator;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;

/** One way in which a payload arrives. Spring's resolver does the work, and the source sees to what comes of it. */
interface PayloadSource {
    PayloadValidator.Pending resolve(ServletParameterRequest call, HandlerMethodArgumentResolver spring)
            throws Exception;
}
