package dev.validr.spring.internal.entry;

import dev.validr.ValidationException;
import dev.validr.internal.integration.Bindings;
import dev.validr.internal.integration.ErrorParts;
import dev.validr.spring.internal.answer.ErrorResponses;
import dev.validr.spring.internal.answer.Settings;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.ProxyFactoryBean;
import org.springframework.core.Ordered;

/** Turns a {@link ValidationException} into a GraphQL error, as Spring's two kinds of exception resolver. */
final class GraphQlErrors implements MethodInterceptor {
    static final String RESOLVER = "org.springframework.graphql.execution.DataFetcherExceptionResolver";

    private final Engines engines;
    private final Supplier<Settings> settings;

    private GraphQlErrors(Engines engines, Supplier<Settings> settings) {
        this.engines = engines;
        this.settings = settings;
    }

    static ProxyFactoryBean resolver(Engines engines, Supplier<Settings> settings) {
        ProxyFactoryBean resolver = new ProxyFactoryBean();
        resolver.setInterfaces(
                ByName.type(RESOLVER),
                ByName.type("org.springframework.graphql.execution.SubscriptionExceptionResolver"),
                Ordered.class);
        resolver.addAdvice(new GraphQlErrors(engines, settings));
        return resolver;
    }

    @Override
    public Object invoke(MethodInvocation invocation) {
        @Nullable Object[] arguments = invocation.getArguments();
        return switch (invocation.getMethod().getName()) {
            case "resolveException" -> resolve((Throwable) arguments[0], arguments.length > 1 ? arguments[1] : null);
            // Before the application's unordered resolvers, so that a catch-all does not hide bad input.
            case "getOrder" -> 0;
            default -> toString();
        };
    }

    private Object resolve(@Nullable Throwable thrown, @Nullable Object environment) {
        Class<?> mono = ByName.type("reactor.core.publisher.Mono");
        ValidationException invalid = ErrorParts.findCause(thrown, ValidationException.class);
        if (invalid == null) {
            return ByName.get(mono, "empty");
        }
        Locale locale = environment != null && ByName.call(environment, "getLocale") instanceof Locale asked
                ? asked
                : Locale.ENGLISH;
        ErrorResponses responses = settings.get().responses(engines.get());
        List<Map<String, Object>> errors = responses.forClient(invalid.errors(), Bindings.JAVA_NAMES, locale).stream()
                .map(error -> responses.entry(error, locale))
                .toList();
        String summary = responses.summary(invalid.errors(), locale);

        Class<?> builders = ByName.type("graphql.GraphqlErrorBuilder");
        Object builder =
                environment == null ? ByName.get(builders, "newError") : ByName.get(builders, "newError", environment);
        Object type =
                ByName.get(ByName.type("org.springframework.graphql.execution.ErrorType"), "valueOf", "BAD_REQUEST");
        ByName.call(builder, "errorType", type);
        ByName.call(builder, "message", "%s", new Object[] {summary});
        ByName.call(builder, "extensions", Map.of("errors", errors));
        return ByName.get(mono, "just", List.of(ByName.get(builder, "build")));
    }
}
