package dev.validr.spring;

import dev.validr.Validator;
import dev.validr.Validr;
import dev.validr.internal.integration.ErrorParts;
import dev.validr.spring.internal.answer.Settings;
import dev.validr.spring.internal.mvc.MvcConfiguration;
import dev.validr.spring.internal.openapi.OpenApiConfiguration;
import dev.validr.spring.internal.validation.ApplicationBeans;
import dev.validr.spring.internal.webflux.WebFluxConfiguration;
import java.time.Clock;
import java.util.Optional;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;

/**
 * Auto-configuration for validr. If the application declares its own {@link Validr}, {@link ErrorResponder} or
 * {@link ReactiveErrorResponder} bean, that bean replaces the default.
 */
@AutoConfiguration
@EnableConfigurationProperties(ValidrProperties.class)
@Import({MvcConfiguration.class, WebFluxConfiguration.class, OpenApiConfiguration.class})
public final class ValidrAutoConfiguration {
    ValidrAutoConfiguration() {}

    @Bean
    @ConditionalOnMissingBean
    Validr validr(
            ValidrProperties properties,
            ObjectProvider<Validator<?>> validators,
            ObjectProvider<Clock> clock,
            ApplicationContext context) {
        Validr.Builder builder = Validr.builder()
                .maxErrors(properties.getMaxErrors())
                .maxDepth(properties.getMaxDepth())
                .maxBodySize(properties.getMaxBodySize().toBytes())
                .lenientBinding(properties.isLenientBinding())
                .compile(properties.isCompile())
                .messages((key, locale) -> {
                    // With no arguments the text is not run through MessageFormat, so slots and apostrophes stay.
                    String text = context.getMessage(key, null, null, ErrorParts.bounded(locale));
                    return key.equals(text) ? null : text;
                });
        Optional.ofNullable(properties.getMaxValues()).ifPresent(builder::maxValues);
        clock.ifUnique(builder::clock);
        validators.orderedStream().forEach(builder::register);
        return ApplicationBeans.addTo(builder.build(), context);
    }

    @Bean
    Settings validrSettings(ValidrProperties properties) {
        ValidrProperties.Errors errors = properties.getErrors();
        return new Settings(
                errors.getStatus(),
                errors.getFormat() == ValidrProperties.Shape.BY_FIELD,
                errors.getFormat() == ValidrProperties.Shape.SPRING,
                errors.isIncludeSpring(),
                errors.isFullMessages(),
                properties.isIncludeJakarta(),
                properties.getStartupCheck() == ValidrProperties.StartupCheckMode.FAIL);
    }
}
