package dev.validr.spring.internal.webflux;

import dev.validr.ValidationException;
import dev.validr.spring.ReactiveErrorResponder;
import dev.validr.spring.internal.answer.ApplicationExceptionHandlers;
import dev.validr.spring.internal.answer.ErrorResponses;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnMissingBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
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
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.annotation.ArgumentResolverConfigurer;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.ServerWebInputException;
import reactor.core.publisher.Mono;

/** The beans for WebFlux. */
@ConditionalOnClass(DispatcherHandler.class)
@ConditionalOnWebApplication(type = ConditionalOnWebApplication.Type.REACTIVE)
public final class WebFluxConfiguration {
    @Bean
    ValidatingAdapter validrHandlerAdapter(ConfigurableApplicationContext context) {
        return new ValidatingAdapter(context);
    }

    @Bean
    WebFluxConfigurer validrArgumentResolver() {
        return new WebFluxConfigurer() {
            @Override
            public void configureArgumentResolvers(ArgumentResolverConfigurer resolvers) {
                resolvers.addCustomResolver(new Route.Resolver());
            }
        };
    }

    @Bean
    ValidationExceptionHandler validrAnswers(ValidatingAdapter adapter, ApplicationContext context) {
        return new ValidationExceptionHandler(adapter, context);
    }

    @Bean
    @ConditionalOnMissingBean
    ReactiveErrorResponder validrErrorResponder(ValidatingAdapter adapter) {
        return (errors, exchange) -> {
            ReactiveRequestInfo info = new ReactiveRequestInfo(exchange);
            ErrorResponses answers = adapter.get().answers;
            return answers.of(
                    answers.forClient(errors, info.names().orElseGet(adapter.get()::jsonNames), info.locale()),
                    info.refusalStatus(answers.status()),
                    info.locale(),
                    exchange.getRequest().getPath().value());
        };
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

    /** What a handler throws itself goes straight to the exception handlers, so only advice comes before a catch-all. */
    @ControllerAdvice
    @Order(Ordered.HIGHEST_PRECEDENCE)
    record Thrown(ValidationExceptionHandler answers) {
        @ExceptionHandler
        Mono<Void> answer(ValidationException invalid, ServerWebExchange exchange) {
            return answers.handle(exchange, invalid);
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
