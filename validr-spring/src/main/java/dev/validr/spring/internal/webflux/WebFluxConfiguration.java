package dev.validr.spring.internal.webflux;

import dev.validr.ValidationException;
import dev.validr.Validr;
import dev.validr.spring.ReactiveErrorResponder;
import dev.validr.spring.internal.answer.ApplicationExceptionHandlers;
import dev.validr.spring.internal.answer.Settings;
import dev.validr.spring.internal.validation.ApplicationBeans;
import dev.validr.spring.internal.validation.LiveAnswer;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Condition;
import org.springframework.context.annotation.ConditionContext;
import org.springframework.context.annotation.Conditional;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.core.annotation.Order;
import org.springframework.core.type.AnnotatedTypeMetadata;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.method.annotation.HandlerMethodValidationException;
import org.springframework.web.reactive.DispatcherHandler;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.ServerWebInputException;
import reactor.core.publisher.Mono;

/** The beans for WebFlux. */
@ConditionalOnClass(DispatcherHandler.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
public final class WebFluxConfiguration {
    @Bean
    WebFluxInstaller validrInstaller(ApplicationContext context) {
        return new WebFluxInstaller(
                context,
                () -> ApplicationBeans.addTo(context.getBean(Validr.class), context),
                () -> context.getBean(Settings.class));
    }

    @Bean
    PayloadHandlerAdapter validrHandlerAdapter(WebFluxInstaller installer, ValidationExceptionHandler answers) {
        return new PayloadHandlerAdapter(installer, answers);
    }

    @Bean
    ValidationExceptionHandler validrAnswers(WebFluxInstaller installer, ApplicationContext context) {
        return new ValidationExceptionHandler(installer, () -> context.getBean(ReactiveErrorResponder.class), context);
    }

    @Bean
    @ConditionalOnMissingBean
    ReactiveErrorResponder validrErrorResponder(WebFluxInstaller installer) {
        return new StandardReactiveResponder(installer);
    }

    @Bean
    Live validrLiveAdvice(ValidationExceptionHandler answers) {
        return new Live(answers);
    }

    @Bean
    @Conditional(NoOwnAdvice.class)
    Thrown validrThrownAdvice(ValidationExceptionHandler answers) {
        return new Thrown(answers);
    }

    @Bean
    @ConditionalOnProperty("validr.errors.include-spring")
    Refused validrRefusedAdvice(ValidationExceptionHandler answers) {
        return new Refused(answers);
    }

    /** A functional route has no adapter of validr's before it. */
    @ControllerAdvice
    @Order(Ordered.HIGHEST_PRECEDENCE)
    record Live(ValidationExceptionHandler answers) {
        @ExceptionHandler
        Mono<Void> answer(LiveAnswer answer, ServerWebExchange exchange) {
            return answers.handle(exchange, answer);
        }
    }

    /** What a handler throws itself goes straight to the exception handlers, so only advice comes before a catch-all. */
    @ControllerAdvice
    @Order(Ordered.HIGHEST_PRECEDENCE)
    record Thrown(ValidationExceptionHandler answers) {
        @ExceptionHandler
        Mono<Void> answer(ValidationException invalid, ServerWebExchange exchange) {
            return answers.throwsSpring() ? Mono.error(invalid) : answers.handle(exchange, invalid);
        }
    }

    @ControllerAdvice
    @Order(Ordered.HIGHEST_PRECEDENCE)
    record Refused(ValidationExceptionHandler answers) {
        @ExceptionHandler({ServerWebInputException.class, HandlerMethodValidationException.class})
        Mono<Void> answer(ResponseStatusException refusal, ServerWebExchange exchange) {
            return answers.handle(exchange, refusal);
        }
    }

    /** The application's advice comes first if it names the exception. */
    static final class NoOwnAdvice implements Condition {
        @Override
        public boolean matches(ConditionContext context, AnnotatedTypeMetadata metadata) {
            ConfigurableListableBeanFactory beans = Objects.requireNonNull(context.getBeanFactory());
            return Arrays.stream(beans.getBeanDefinitionNames())
                    .flatMap(name -> Stream.<Class<?>>ofNullable(beans.getType(name, false)))
                    .noneMatch(type -> AnnotatedElementUtils.hasAnnotation(type, ControllerAdvice.class)
                            && ApplicationExceptionHandlers.names(type, ValidationException.class));
        }
    }
}
