package dev.validr.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.validr.Patch;
import dev.validr.Rules;
import dev.validr.ValidationResult;
import dev.validr.Validator;
import dev.validr.spring.real.Running;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.springframework.context.annotation.Bean;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.config.Customizer;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.config.annotation.method.configuration.EnableReactiveMethodSecurity;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.config.annotation.web.configuration.EnableWebSecurity;
import org.springframework.security.config.annotation.web.reactive.EnableWebFluxSecurity;
import org.springframework.security.config.web.server.ServerHttpSecurity;
import org.springframework.security.core.context.ReactiveSecurityContextHolder;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.userdetails.MapReactiveUserDetailsService;
import org.springframework.security.core.userdetails.ReactiveUserDetailsService;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetails;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.server.SecurityWebFilterChain;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** With Spring Security on both stacks, each lookup of an async rule sees who is signed in. */
class RequestContextTest {
    private static final String ANN =
            "Basic " + Base64.getEncoder().encodeToString("ann:pw".getBytes(StandardCharsets.UTF_8));

    /** More than start at once. The last is the signed-in user's own name, which the rules refuse. */
    private static final String FORTY = "[" + "{'name':'x'},".repeat(39) + "{'name':'ann'}]";

    public record Guest(String name) {}

    private static UserDetails ann() {
        return User.withUsername("ann").password("{noop}pw").roles("HOST").build();
    }

    public static class Guests {
        @PreAuthorize("hasRole('HOST')")
        public CompletableFuture<Boolean> isOther(String name) {
            String user = SecurityContextHolder.getContext().getAuthentication().getName();
            return CompletableFuture.supplyAsync(
                    () -> !name.equals(user), CompletableFuture.delayedExecutor(5, TimeUnit.MILLISECONDS));
        }
    }

    @EnableWebSecurity
    @EnableMethodSecurity
    @RestController
    static class OnMvc {
        @Bean
        static SecurityFilterChain basic(HttpSecurity http) {
            return http.csrf(csrf -> csrf.disable())
                    .httpBasic(Customizer.withDefaults())
                    .build();
        }

        @Bean
        static UserDetailsService users() {
            return new InMemoryUserDetailsManager(ann());
        }

        @Bean
        static Validator<Guest> others(Guests guests) {
            return Validator.of(Guest.class).rules(Rules.async(Guest::name, "self", guests::isOther));
        }

        @PostMapping("/guests")
        void invite(@RequestBody List<Guest> guests) {}
    }

    public static class ReactiveGuests {
        @PreAuthorize("hasRole('HOST')")
        public Mono<Boolean> isOther(String name) {
            return ReactiveSecurityContextHolder.getContext()
                    .map(context -> !name.equals(context.getAuthentication().getName()))
                    .delayElement(Duration.ofMillis(5));
        }
    }

    @EnableWebFluxSecurity
    @EnableReactiveMethodSecurity
    @RestController
    static class OnWebFlux {
        @Bean
        static SecurityWebFilterChain basic(ServerHttpSecurity http) {
            return http.authorizeExchange(routes -> routes.anyExchange().permitAll())
                    .csrf(csrf -> csrf.disable())
                    .httpBasic(Customizer.withDefaults())
                    .build();
        }

        @Bean
        static ReactiveUserDetailsService users() {
            return new MapReactiveUserDetailsService(ann());
        }

        @Bean
        static Validator<Guest> others(ReactiveGuests guests) {
            return Validator.of(Guest.class).rules(ReactiveRules.async(Guest::name, "self", guests::isOther));
        }

        @PostMapping("/guests")
        @LiveValidation
        void invite(@RequestBody List<Guest> guests) {}

        @PostMapping("/stream")
        Mono<Long> stream(@RequestBody Flux<Guest> guests) {
            return guests.count();
        }

        @PostMapping("/form")
        void form(Guest guest) {}

        @PostMapping("/patch")
        Mono<Guest> patch(@RequestBody Patch<Guest> patch) {
            return Mono.fromCompletionStage(patch.applyToAsync(new Guest("x"))).map(ValidationResult::orThrow);
        }

        @Bean
        static org.springframework.web.reactive.function.server.RouterFunction<?> functional() {
            return org.springframework.web.reactive.function.server.RouterFunctions.route()
                    .POST(
                            "/functional",
                            request -> ReactiveBodies.read(request, Guest.class)
                                    .then(org.springframework.web.reactive.function.server.ServerResponse.ok()
                                            .build()))
                    .build();
        }
    }

    @Test
    void inSpringMvcByItsThreadLocals() throws Exception {
        try (Running app = Running.start(List.of(OnMvc.class, Guests.class))) {
            assertThat(app.ask("POST /guests " + FORTY, "Authorization", ANN)).isEqualTo("422 /39/name self");
            assertThat(app.send("POST /guests " + FORTY).status()).isEqualTo(401);
        }
    }

    @Test
    void inWebFluxByItsReactorContext() throws Exception {
        try (Running app = Running.startReactive(List.of(OnWebFlux.class, ReactiveGuests.class))) {
            assertThat(app.ask("POST /guests " + FORTY, "Authorization", ANN)).isEqualTo("422 /39/name self");
            assertThat(app.ask("POST /stream " + FORTY, "Authorization", ANN)).isEqualTo("422 /39/name self");
            assertThat(app.ask("POST /guests " + FORTY, "Authorization", ANN, "Precognition", "true"))
                    .startsWith("422")
                    .contains("39.name");
            for (String path : List.of("/form?name=ann", "/patch", "/functional")) {
                assertThat(app.ask("POST " + path + " {'name':'ann'}", "Authorization", ANN))
                        .isEqualTo("422 /name self");
            }
            assertThat(app.send("POST /guests " + FORTY).status()).isEqualTo(401);
        }
    }
}
