package dev.validr.spring.internal.mvc;

import dev.validr.Validr;
import dev.validr.spring.ErrorResponder;
import dev.validr.spring.internal.answer.Settings;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.HttpEntityMethodProcessor;
import org.springframework.web.servlet.mvc.method.annotation.RequestBodyAdvice;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.RequestPartMethodArgumentResolver;
import org.springframework.web.servlet.mvc.method.annotation.RequestResponseBodyMethodProcessor;

/** Adds validr to Spring MVC's objects where they were made without an application, as by {@code standaloneSetup}. */
public final class StandaloneMvcSetup {
    /** The request attribute with the errors that were answered, for a test to look at. */
    public static final String ERRORS = StandaloneMvcSetup.class.getName() + ".errors";

    private StandaloneMvcSetup() {}

    public static void install(
            ApplicationContext context, Validr validr, Settings settings, @Nullable ErrorResponder own) {
        RequestMappingHandlerAdapter adapter = context.getBean(RequestMappingHandlerAdapter.class);
        MvcSupport support = new MvcSupport(validr, settings, adapter, context, true);

        // The adapter has been set up and takes no more advice, so validated bodies get readers of their own.
        List<Object> advice = new ArrayList<>(List.of(new BodyAdvice.First(() -> support)));
        advice.addAll(ControllerAdviceBean.findAnnotatedBeans(context));
        advice.add(new BodyAdvice.Last(() -> support, true));
        advice.removeIf(entry ->
                entry instanceof ControllerAdviceBean bean && !(bean.resolveBean() instanceof RequestBodyAdvice));
        List<HttpMessageConverter<?>> converters = adapter.getMessageConverters();

        support.readers = List.of(
                new RequestResponseBodyMethodProcessor(converters, advice),
                new RequestPartMethodArgumentResolver(converters, advice),
                new HttpEntityMethodProcessor(converters, advice));
        support.install();

        ErrorResponder responder = own == null ? new StandardResponder(() -> support) : own;
        HandlerExceptionResolverComposite exceptions = context.getBean(HandlerExceptionResolverComposite.class);
        List<HandlerExceptionResolver> all = new ArrayList<>(exceptions.getExceptionResolvers());
        all.add(0, new ValidationExceptionResolver(() -> support, () -> responder, context, true));
        all.add(new ValidationExceptionResolver(() -> support, () -> responder, context, false));
        exceptions.setExceptionResolvers(all);
    }
}
