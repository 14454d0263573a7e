package dev.validr.spring.internal.mvc;

import dev.validr.spring.ErrorResponder;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** The beans for Spring MVC. It has no {@code @Configuration}, so that no component scan finds it. */
@ConditionalOnClass(DispatcherServlet.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
public final class MvcConfiguration {
    @Bean
    static MvcInstaller validrInstaller(ApplicationContext context) {
        return new MvcInstaller(context);
    }

    @Bean
    BodyAdvice.First validrFirstBodyAdvice(MvcInstaller installer) {
        return new BodyAdvice.First(installer);
    }

    @Bean
    BodyAdvice.Last validrLastBodyAdvice(MvcInstaller installer) {
        return new BodyAdvice.Last(installer, false);
    }

    @Bean
    MappedInterceptor validrLiveRequests(MvcInstaller installer) {
        return new MappedInterceptor(null, new LiveRequestInterceptor(installer));
    }

    @Bean
    @ConditionalOnMissingBean
    ErrorResponder validrErrorResponder(MvcInstaller installer) {
        return new StandardResponder(installer);
    }

    @Bean
    ValidationExceptionResolver validrExceptionAnswers(
            MvcInstaller installer, ObjectProvider<ErrorResponder> responder, ApplicationContext context) {
        return new ValidationExceptionResolver(
                installer, SingletonSupplier.of(responder::getObject)::obtain, context, true);
    }

    @Bean
    ValidationExceptionResolver validrLastExceptionAnswers(
            MvcInstaller installer, ObjectProvider<ErrorResponder> responder, ApplicationContext context) {
        return new ValidationExceptionResolver(installer, responder::getObject, context, false);
    }
}
