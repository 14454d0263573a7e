package dev.validr.spring.real;

import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.Validr;
import dev.validr.spring.ValidrAutoConfiguration;
import dev.validr.spring.app.Client;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;
import org.springframework.context.annotation.Bean;
import org.springframework.core.Ordered;
import org.springframework.http.HttpStatus;
import org.springframework.http.codec.ServerCodecConfigurer;
import org.springframework.test.web.reactive.server.WebTestClient;
import org.springframework.util.StringUtils;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.reactive.HandlerAdapter;
import org.springframework.web.reactive.HandlerResult;
import org.springframework.web.reactive.config.EnableWebFlux;
import org.springframework.web.reactive.config.WebFluxConfigurationSupport;
import org.springframework.web.reactive.config.WebFluxConfigurer;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.server.ResponseStatusException;
import org.springframework.web.server.ServerWebExchange;
import reactor.core.publisher.Mono;

/** However WebFlux is set up, the rules run, and all else is as it is without validr. */
@ExtendWith(OutputCaptureExtension.class)
class FluxParityTest {
    static class BootsDefault implements WebFluxConfigurer {
        @Override
        public void configureHttpMessageCodecs(ServerCodecConfigurer codecs) {
            codecs.customCodecs().register(new FluxRoutes.OwnDecoder());
        }
    }

    @EnableWebFlux
    static class Enabled extends BootsDefault {}

    static class Extended extends WebFluxConfigurationSupport {
        @Override
        protected void configureHttpMessageCodecs(ServerCodecConfigurer codecs) {
            new BootsDefault().configureHttpMessageCodecs(codecs);
        }
    }

    /** A second adapter of Spring's class, which is asked first. */
    static class OwnAdapter extends BootsDefault {
        static final class Signing extends RequestMappingHandlerAdapter implements Ordered {
            @Override
            public int getOrder() {
                return HIGHEST_PRECEDENCE;
            }

            @Override
            public Mono<HandlerResult> handle(ServerWebExchange exchange, Object handler) {
                return exchange.getRequest().getHeaders().getFirst("Unsigned") == null
                        ? super.handle(exchange, handler)
                        : Mono.error(new ResponseStatusException(HttpStatus.UNAUTHORIZED));
            }
        }

        @Bean
        static Signing signing(@Qualifier("requestMappingHandlerAdapter") RequestMappingHandlerAdapter springs) {
            Signing signing = new Signing();
            signing.setMessageReaders(springs.getMessageReaders());
            signing.setWebBindingInitializer(springs.getWebBindingInitializer());
            return signing;
        }
    }

    /** An adapter that wraps Spring's, and that has less precedence than validr's. */
    static class WrappingAdapter extends BootsDefault {
        record Wrapper(HandlerAdapter springs, int getOrder) implements HandlerAdapter, Ordered {
            @Override
            public boolean supports(Object handler) {
                return springs.supports(handler);
            }

            @Override
            public Mono<HandlerResult> handle(ServerWebExchange exchange, Object handler) {
                return exchange.getRequest().getHeaders().getFirst("Unsigned") == null
                        ? springs.handle(exchange, handler)
                        : Mono.error(new ResponseStatusException(HttpStatus.UNAUTHORIZED));
            }
        }

        @Bean
        static Wrapper wrapper(RequestMappingHandlerAdapter springs) {
            return new Wrapper(springs, 5);
        }
    }

    /** An adapter that calls handlers in its own way. */
    static class ForeignAdapter implements HandlerAdapter, Ordered {
        @Override
        public int getOrder() {
            return 0;
        }

        @Override
        public boolean supports(Object handler) {
            return handler instanceof HandlerMethod;
        }

        @Override
        public Mono<HandlerResult> handle(ServerWebExchange exchange, Object handler) {
            exchange.getResponse().setStatusCode(HttpStatus.ACCEPTED);
            return Mono.empty();
        }
    }

    private static Running start(Class<?> setUp, String... settings) {
        return Running.startReactive(
                List.of(FluxRoutes.class, setUp),
                StringUtils.addStringToArray(settings, "springdoc.api-docs.enabled=false"));
    }

    private static WebTestClient client(Running app) {
        return WebTestClient.bindToServer()
                .baseUrl("http://127.0.0.1:" + app.client().port())
                .responseTimeout(Duration.ofMinutes(1))
                .build();
    }

    private static String summary(String answer) throws Exception {
        return new Client.Answer(
                        Integer.parseInt(answer.substring(0, 3)),
                        answer.contains("\"errors\"") ? "application/problem+json" : "",
                        answer.substring(4),
                        null)
                .summary();
    }

    @ParameterizedTest
    @ValueSource(classes = {BootsDefault.class, Enabled.class, Extended.class, OwnAdapter.class, WrappingAdapter.class})
    void validRequestsAndHandlersWithoutRulesGetTheSameBytes(Class<?> setUp, CapturedOutput output) throws Exception {
        try (Running with = start(setUp);
                Running without =
                        start(setUp, "spring.autoconfigure.exclude=" + ValidrAutoConfiguration.class.getName())) {
            WebTestClient ours = client(with);
            WebTestClient springs = client(without);
            assertThat(without.context().getBeansOfType(Validr.class)).isEmpty();
            for (String request : FluxRoutes.SAME) {
                assertThat(FluxRoutes.ask(ours, request))
                        .as(request)
                        .isEqualTo(FluxRoutes.ask(springs, request))
                        .doesNotStartWith("5");
            }
            assertThat(FluxRoutes.ask(ours, "POST /name {}", "Unsigned", "1").startsWith("401"))
                    .isEqualTo(setUp == OwnAdapter.class || setUp == WrappingAdapter.class);
            assertThat(summary(FluxRoutes.ask(ours, "POST /name {'count':'x'}")))
                    .isEqualTo("422 /count type, /text required");
            assertThat(summary(FluxRoutes.ask(ours, "GET /form?text=+"))).isEqualTo("422 /text required");
        }
        assertThat(output).doesNotContain("cannot install itself");
    }

    @Test
    void whatSpringWouldBindIsCleanedAndChecked() throws Exception {
        String parts = "POST /parts multipart/form-data;boundary=b ";
        Map<String, String> expected = new LinkedHashMap<>();
        expected.put(
                "POST /groups?n=0 {'text':'a'}",
                "400 groups[requestParam, [Min.fluxRoutes#groups.n, Min.n, Min.int, Min]]");
        expected.put("POST /view application/x-own {'text':'a','admin':true}", "200 User[text=a, admin=null]");
        expected.put("POST /view application/x-own {'admin':true}", "422 /text required");
        expected.put("POST /name application/x-own {'count':'x'}", "422 /count type, /text required");
        expected.put("POST /xml application/xml <f", "400 malformed");
        expected.put("POST /posted application/x-www-form-urlencoded text=%zz", "400 malformed");
        expected.put("POST /optional none", "200 null");
        expected.put("POST /name none", "400 required");
        expected.put("POST /stream", "400 required");
        expected.put("POST /stream none", "400 required");
        expected.put("POST /stream []", "200 []");
        expected.put("POST /stream application/json;charset=UTF-16 [{'text':' é😀'},{'text':'b'}]", "200 [é😀, b]");
        expected.put("POST /stream application/x-ndjson;charset=UTF-16LE {'text':'a'}\n{}", "422 /1/text required");
        expected.put(parts + Client.parts("item", "{'text':' a'}", "{'text':'b'}", "{'text':'c '}"), "200 [a, b, c]");
        expected.put(parts + Client.parts("item", "{'text':'a'}", "{}"), "422 /1/text required");
        expected.put(parts + Client.parts("other", "{}"), "422 /item required");
        try (Running app = start(BootsDefault.class)) {
            for (Map.Entry<String, String> row : expected.entrySet()) {
                assertThat(summary(FluxRoutes.ask(client(app), row.getKey())))
                        .as(row.getKey())
                        .isEqualTo(row.getValue());
            }
            assertThat(FluxRoutes.ask(client(app), "POST /titled {'name':{}}", "Accept-Language", "de"))
                    .contains("ist erforderlich", "darf nicht leer sein");
        }
    }

    @Test
    void anAdapterThatValidrCannotEnterIsReportedAndLeftAlone(CapturedOutput output) {
        try (Running app = start(ForeignAdapter.class)) {
            assertThat(FluxRoutes.ask(client(app), "POST /name {}")).isEqualTo("202 ");
        }
        assertThat(output).contains("cannot install itself", "FluxRoutes#name(Name)");
    }
}
