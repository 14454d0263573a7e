package dev.validr.spring;

import dev.validr.Integration;
import dev.validr.Validator;
import dev.validr.Validr;
import java.time.Clock;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.ConversionService;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.servlet.DispatcherServlet;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;

/** Sets validr up. A {@link Validr} or {@link ErrorResponder} bean of the application's takes the place of the default. */
@AutoConfiguration
@EnableConfigurationProperties(ValidrProperties.class)
public final class ValidrAutoConfiguration {
    ValidrAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean
    Validr validr(
            ValidrProperties properties,
            ObjectProvider<Validator<?>> validators,
            ObjectProvider<Clock> clock,
            ApplicationContext messages) {
        Validr.Builder builder = Validr.builder()
                .maxErrors(properties.getMaxErrors())
                .maxDepth(properties.getMaxDepth())
                .maxBodySize(properties.getMaxBodySize().toBytes())
                .messages((key, locale) -> {
                    // With no arguments the text is not run through MessageFormat, so slots and apostrophes stay.
                    String text = messages.getMessage(key, null, null, locale);
                    return key.equals(text) ? null : text;
                });
        clock.ifUnique(builder::clock);
        validators.orderedStream().forEach(builder::register);
        return builder.build();
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(DispatcherServlet.class)
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static final class Mvc {
        @Bean
        static ResolverInstaller validrResolverInstaller(ObjectProvider<Validr> engine, ApplicationContext context) {
            return new ResolverInstaller(engine, context);
        }

        @Bean
        @ConditionalOnMissingBean
        ErrorResponder validrErrorResponder(
                Validr engine, ValidrProperties properties, ObjectProvider<RequestMappingHandlerAdapter> adapters) {
            return new StandardResponder(
                    Integration.of(engine), properties.getErrors(), new Converters(engine, adapters));
        }

        @Bean
        ExceptionAnswers validrExceptionAnswers(
                ErrorResponder responder,
                Validr engine,
                ObjectProvider<RequestMappingHandlerAdapter> adapters,
                ApplicationContext context) {
            return new ExceptionAnswers(
                    responder,
                    new Converters(engine, adapters),
                    Integration.of(engine).maxBodySize(),
                    context);
        }

        @Bean
        WebMvcConfigurer validrRefinedTypes(ObjectProvider<Validr> engine) {
            return new WebMvcConfigurer() {
                @Override
                public void addFormatters(FormatterRegistry registry) {
                    if (registry instanceof ConversionService conversions) {
                        registry.addConverter(new RefinedConverter(engine, conversions));
                    }
                }
            };
        }
    }

    @Configuration(proxyBeanMethods = false)
    @ConditionalOnClass(
            name = {
                "org.springdoc.core.customizers.GlobalOpenApiCustomizer",
                "org.springframework.web.servlet.DispatcherServlet"
            })
    @ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.SERVLET)
    static final class OpenApi {
        @Bean
        OpenApiModels validrOpenApiModels() {
            return new OpenApiModels();
        }

        @Bean
        OpenApiRules validrOpenApiRules(
                Validr engine,
                ValidrProperties properties,
                ErrorResponder responder,
                ObjectProvider<RequestMappingHandlerAdapter> adapters) {
            return new OpenApiRules(
                    engine,
                    new OpenApiAnswer(properties.getErrors(), responder instanceof StandardResponder),
                    adapters);
        }
    }
}
