package dev.validr.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.spring.real.FluxRoutes;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webflux.test.autoconfigure.WebFluxTest;
import org.springframework.test.context.ContextConfiguration;
import org.springframework.test.context.TestPropertySource;
import org.springframework.test.web.reactive.server.WebTestClient;

@WebFluxTest
@ContextConfiguration(classes = FluxRoutes.class)
class FluxSliceTest {
    /** The nested test runs later, in a slice of its own. */
    private static WebTestClient ours;

    @Test
    void aWebFluxTestValidatesWithNoSetUp(@Autowired WebTestClient client) {
        ours = client;
        assertThat(FluxRoutes.ask(client, "POST /name {}")).startsWith("422").contains("/text");
    }

    @Nested
    @TestPropertySource(properties = "spring.autoconfigure.exclude=dev.validr.spring.ValidrAutoConfiguration")
    class WithoutValidr {
        @Autowired
        private WebTestClient springs;

        @Test
        void validRequestsAndHandlersWithoutRulesGetTheSameBytes() {

            assertThat(FluxRoutes.ask(springs, "POST /name {}")).startsWith("200");
            assertThat(FluxRoutes.ask(ours, "POST /name {}")).startsWith("422");
            for (String request : FluxRoutes.SAME) {
                assertThat(FluxRoutes.ask(ours, request)).as(request).isEqualTo(FluxRoutes.ask(springs, request));
            }
        }
    }
}
