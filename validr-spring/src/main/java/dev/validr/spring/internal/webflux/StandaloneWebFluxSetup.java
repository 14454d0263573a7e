package dev.validr.spring.internal.webflux;

import dev.validr.Validr;
import dev.validr.spring.ReactiveErrorResponder;
import dev.validr.spring.internal.answer.Settings;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.web.reactive.DispatcherHandler;
import org.springframework.web.server.ServerWebExchange;
import org.springframework.web.server.WebFilter;
import org.springframework.web.server.WebFilterChain;
import reactor.core.publisher.Mono;

/**
 * Adds validr to WebFlux's objects where they were made without an application, as by {@code bindToController}. It is
 * a filter, since only an exchange shows the context that holds them.
 */
public final class StandaloneWebFluxSetup implements WebFilter {
    private final Validr validr;
    private final Settings settings;
    private final @Nullable ReactiveErrorResponder responder;
    private @Nullable ValidationExceptionHandler answers;

    public StandaloneWebFluxSetup(Validr validr, Settings settings, @Nullable ReactiveErrorResponder responder) {
        this.validr = validr;
        this.settings = settings;
        this.responder = responder;
    }

    @Override
    public Mono<Void> filter(ServerWebExchange exchange, WebFilterChain chain) {
        ValidationExceptionHandler installed = installOnce(exchange.getApplicationContext());
        return chain.filter(exchange).onErrorResume(thrown -> installed.handle(exchange, thrown));
    }

    private synchronized ValidationExceptionHandler installOnce(@Nullable ApplicationContext in) {
        if (answers != null) {
            return answers;
        }
        if (!(in instanceof ConfigurableApplicationContext context)
                || context.getBeanNamesForType(WebFluxInstaller.class).length > 0) {
            throw new IllegalStateException("validr() is only for WebTestClient.bindToController: remove it, because an"
                    + " application context configures validr itself");
        }
        WebFluxInstaller installer = new WebFluxInstaller(context, () -> validr, () -> settings);
        ReactiveErrorResponder used = responder == null ? new StandardReactiveResponder(installer) : responder;
        ValidationExceptionHandler handler = new ValidationExceptionHandler(installer, () -> used, context);
        installer.afterSingletonsInstantiated();
        context.getBeanFactory().registerSingleton("validrInstaller", installer);
        context.getBeanFactory()
                .registerSingleton("validrHandlerAdapter", new PayloadHandlerAdapter(installer, handler));
        context.getBean(DispatcherHandler.class).setApplicationContext(context); // It looks its adapters up again.
        answers = handler;
        return handler;
    }
}
