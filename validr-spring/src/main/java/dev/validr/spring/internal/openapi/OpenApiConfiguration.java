package dev.validr.spring.internal.openapi;

import dev.validr.Validr;
import dev.validr.spring.internal.answer.Settings;
import dev.validr.spring.internal.parameter.HandlerParameters;
import java.util.function.Supplier;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;

/** The beans for springdoc. */
@ConditionalOnClass(name = "org.springdoc.core.customizers.GlobalOpenApiCustomizer")
@ConditionalOnWebApplication
public final class OpenApiConfiguration {
    @Bean
    OpenApiModels validrOpenApiModels() {
        return new OpenApiModels();
    }

    @Bean
    OpenApiRules validrOpenApiRules(
            Validr engine,
            Settings settings,
            Supplier<? extends HandlerParameters> handlers,
            ApplicationContext context) {
        return new OpenApiRules(
                engine, new OpenApiAnswer(settings, context.containsBean("validrErrorResponder")), handlers);
    }
}
