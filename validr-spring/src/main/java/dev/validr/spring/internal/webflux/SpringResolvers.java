package dev.validr.spring.internal.webflux;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.AopProxyUtils;
import org.springframework.core.MethodParameter;
import org.springframework.util.ReflectionUtils;
import org.springframework.web.reactive.result.method.HandlerMethodArgumentResolver;
import org.springframework.web.reactive.result.method.annotation.RequestMappingHandlerAdapter;

/**
 * The argument resolvers of one of Spring's handler adapters.
 *
 * <p>WebFlux asks its own resolvers before an application's, has no body advice, and unlike Spring MVC has no method
 * that returns or replaces its resolvers. So this class reads the two private lists that hold them, in which validr's
 * resolver is then put first. Their names are the same from Spring 6.2 to 7.1. Where they are not found, start-up says
 * so, and Spring goes on as if validr were not there.
 */
record SpringResolvers(
        List<HandlerMethodArgumentResolver> ofHandlers, List<HandlerMethodArgumentResolver> ofModelMethods) {
    /** Null if the adapter has not been initialized, or keeps its resolvers in another way. */
    static @Nullable SpringResolvers of(RequestMappingHandlerAdapter adapter) {
        Object target = Objects.requireNonNullElse(AopProxyUtils.getSingletonTarget(adapter), adapter);
        Object methods = read(target, RequestMappingHandlerAdapter.class, "methodResolver");
        List<HandlerMethodArgumentResolver> handlers = list(methods, "requestMappingResolvers");
        List<HandlerMethodArgumentResolver> modelMethods = list(methods, "modelAttributeResolvers");
        return handlers == null || modelMethods == null ? null : new SpringResolvers(handlers, modelMethods);
    }

    @SuppressWarnings("unchecked") // That is the type of both fields.
    private static @Nullable List<HandlerMethodArgumentResolver> list(@Nullable Object owner, String name) {
        return owner != null && read(owner, owner.getClass(), name) instanceof ArrayList<?> list
                ? (List<HandlerMethodArgumentResolver>) list
                : null;
    }

    private static @Nullable Object read(Object owner, Class<?> declarer, String name) {
        Field field = ReflectionUtils.findField(declarer, name);
        return field != null && field.trySetAccessible() ? ReflectionUtils.getField(field, owner) : null;
    }

    /** The first resolver of a list that takes a parameter, validr's aside. */
    static @Nullable HandlerMethodArgumentResolver find(
            List<HandlerMethodArgumentResolver> resolvers, MethodParameter parameter) {
        try {
            return resolvers.stream()
                    .filter(resolver -> !(resolver instanceof ReactiveValidatingResolver.Installed)
                            && resolver.supportsParameter(parameter))
                    .findFirst()
                    .orElse(null);
        } catch (IllegalStateException unsupported) {
            return null; // Spring throws this again when a request comes.
        }
    }
}
