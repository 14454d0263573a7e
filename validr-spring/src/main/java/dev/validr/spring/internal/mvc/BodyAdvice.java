package dev.validr.spring.internal.mvc;

import dev.validr.spring.internal.parameter.ParameterCoverage;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.core.Ordered;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.context.request.ServletRequestAttributes;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdviceAdapter;

/** The two ends of Spring's chain of body advice. See {@link BodyReading}. */
abstract class BodyAdvice extends RequestBodyAdviceAdapter implements Ordered {
    private final Supplier<MvcSupport> support;

    BodyAdvice(Supplier<MvcSupport> support) {
        this.support = support;
    }

    @Override
    public boolean supports(MethodParameter parameter, Type type, Class<? extends HttpMessageConverter<?>> converter) {
        return reading(parameter) != null;
    }

    /** Null for a body that is not validr's. */
    final @Nullable BodyReading reading(MethodParameter parameter) {
        if (!(RequestContextHolder.getRequestAttributes() instanceof ServletRequestAttributes attributes)) {
            return null;
        }
        BodyReading reading = BodyReading.of(attributes.getRequest());
        if (reading != null && reading.payload.parameter().getParameterIndex() == parameter.getParameterIndex()) {
            return reading;
        }
        ParameterCoverage.Plan plan = support.get().plan(parameter);
        return plan == null || !plan.certain()
                ? null
                : BodyReading.open(
                        support.get(),
                        new ServletParameterRequest(
                                plan.payload(),
                                new ServletWebRequest(attributes.getRequest()),
                                new ModelAndViewContainer(),
                                support.get().plainBinders()),
                        false);
    }

    /** Holds the body to its limit before other advice reads it, and hands that advice the bound value. */
    @ControllerAdvice
    static final class First extends BodyAdvice {
        First(Supplier<MvcSupport> support) {
            super(support);
        }

        @Override
        public int getOrder() {
            return HIGHEST_PRECEDENCE;
        }

        @Override
        public HttpInputMessage beforeBodyRead(
                HttpInputMessage message,
                MethodParameter parameter,
                Type type,
                Class<? extends HttpMessageConverter<?>> converter)
                throws IOException {
            return Objects.requireNonNull(reading(parameter)).limit(message);
        }

        @Override
        public Object afterBodyRead(
                Object body,
                HttpInputMessage message,
                MethodParameter parameter,
                Type type,
                Class<? extends HttpMessageConverter<?>> converter) {
            return Objects.requireNonNull(reading(parameter)).afterConverter(body);
        }
    }

    /** Binds the bytes that other advice has left. It is a bean, and is also appended to each adapter's own advice. */
    @ControllerAdvice
    static final class Last extends BodyAdvice {
        private final boolean appended;

        Last(Supplier<MvcSupport> support, boolean appended) {
            super(support);
            this.appended = appended;
        }

        @Override
        public int getOrder() {
            return LOWEST_PRECEDENCE;
        }

        @Override
        public HttpInputMessage beforeBodyRead(
                HttpInputMessage message,
                MethodParameter parameter,
                Type type,
                Class<? extends HttpMessageConverter<?>> converter)
                throws IOException {
            BodyReading reading = Objects.requireNonNull(reading(parameter));
            return !appended && reading.underResolver && reading.support.hasAppendedAdvice
                    ? message
                    : reading.bind(message, converter);
        }

        @Override
        public Object afterBodyRead(
                Object body,
                HttpInputMessage message,
                MethodParameter parameter,
                Type type,
                Class<? extends HttpMessageConverter<?>> converter) {
            BodyReading reading = Objects.requireNonNull(reading(parameter));
            return reading.underResolver || appended ? body : reading.conclude(reading.finish(body));
        }
    }
}
