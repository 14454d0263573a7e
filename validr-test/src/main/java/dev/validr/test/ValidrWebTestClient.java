package dev.validr.test;

import dev.validr.Validr;
import dev.validr.spring.ReactiveErrorResponder;
import dev.validr.spring.internal.answer.Settings;
import dev.validr.spring.internal.webflux.StandaloneWebFluxSetup;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.test.web.reactive.server.MockServerConfigurer;
import org.springframework.web.server.adapter.WebHttpHandlerBuilder;

/** Adds validr to tests that use {@code WebTestClient.bindToController}, which does not apply auto-configuration. */
public final class ValidrWebTestClient {
    private ValidrWebTestClient() {}

    /**
     * Returns a configurer that adds validr with its default settings:
     * {@code bindToController(controller).apply(validr()).build()}.
     */
    public static MockServerConfigurer validr() {
        return validr(Validr.builder().build());
    }

    /** Returns a configurer that adds validr with the given engine and its validators. */
    public static MockServerConfigurer validr(Validr engine) {
        return configurer(engine, Settings.DEFAULT, null);
    }

    /**
     * Returns a configurer that adds validr with the validators, settings and {@link ReactiveErrorResponder} of an
     * application context.
     */
    public static MockServerConfigurer validr(ApplicationContext application) {
        return configurer(
                application.getBean(Validr.class),
                application.getBeanProvider(Settings.class).getIfAvailable(() -> Settings.DEFAULT),
                application.getBeanProvider(ReactiveErrorResponder.class).getIfAvailable());
    }

    private static MockServerConfigurer configurer(
            Validr engine, Settings settings, @Nullable ReactiveErrorResponder responder) {
        return new MockServerConfigurer() {
            @Override
            public void beforeServerCreated(WebHttpHandlerBuilder builder) {
                builder.filter(new StandaloneWebFluxSetup(engine, settings, responder));
            }
        };
    }
}
