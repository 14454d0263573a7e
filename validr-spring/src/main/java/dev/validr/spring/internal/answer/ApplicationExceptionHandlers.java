package dev.validr.spring.internal.answer;

import java.lang.reflect.Method;
import java.lang.reflect.UndeclaredThrowableException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.AnnotatedElementUtils;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.method.ControllerAdviceBean;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.annotation.ExceptionHandlerMethodResolver;

/** Finds the {@code @ExceptionHandler} that Spring would choose. */
public final class ApplicationExceptionHandlers {
    private record Key(@Nullable Class<?> controller, Class<?> thrown) {}

    private record Found(@Nullable Method method, boolean isSpecific) {}

    private final Map<Key, Found> known = new ConcurrentHashMap<>();
    private final Supplier<List<ControllerAdviceBean>> advice;
    private final Map<Class<?>, ExceptionHandlerMethodResolver> resolvers = new ConcurrentHashMap<>();

    public ApplicationExceptionHandlers(ApplicationContext context) {
        this.advice = SingletonSupplier.of(() -> ControllerAdviceBean.findAnnotatedBeans(context))::obtain;
    }

    public @Nullable Method find(@Nullable Object handler, Throwable thrown) {
        return lookUp(handler, thrown).method;
    }

    /** Spring also looks for a handler of each cause, so only the result for an exception without one can be kept. */
    private Found lookUp(@Nullable Object handler, Throwable thrown) {
        Class<?> controller = handler instanceof HandlerMethod method ? method.getBeanType() : null;
        return thrown.getCause() != null
                ? search(controller, thrown)
                : known.computeIfAbsent(new Key(controller, thrown.getClass()), key -> search(controller, thrown));
    }

    private Found search(@Nullable Class<?> controller, Throwable thrown) {
        Method method = Stream.concat(
                        Stream.<Class<?>>ofNullable(controller),
                        advice.get().stream()
                                .filter(bean -> bean.isApplicableToBeanType(controller) && !isOurs(bean))
                                .flatMap(bean -> Stream.ofNullable(bean.getBeanType())))
                .flatMap(owner -> Stream.ofNullable(resolvers
                        .computeIfAbsent(owner, ExceptionHandlerMethodResolver::new)
                        .resolveMethodByThrowable(thrown)))
                .findFirst()
                .orElse(null);
        return new Found(method, isSpecific(method, thrown.getClass()));
    }

    private static boolean isOurs(ControllerAdviceBean advice) {
        return String.valueOf(advice.getBeanType()).contains("dev.validr.spring.internal.");
    }

    /** Whether a class has a handler that names an exception, or one of its supertypes short of a catch-all. */
    public static boolean names(Class<?> owner, Class<? extends Throwable> thrown) {
        return isSpecific(new ExceptionHandlerMethodResolver(owner).resolveMethodByExceptionType(thrown), thrown);
    }

    /** Whether the application has a handler for just this. A catch-all is none, nor is one that Spring brings. */
    public boolean names(@Nullable Object handler, Throwable thrown) {
        return lookUp(handler, thrown).isSpecific;
    }

    private static boolean isSpecific(@Nullable Method method, Class<?> thrown) {
        ExceptionHandler mapping =
                method == null ? null : AnnotatedElementUtils.findMergedAnnotation(method, ExceptionHandler.class);
        return method != null
                && mapping != null
                && !method.getDeclaringClass().getName().startsWith("org.springframework.web.")
                && Arrays.stream(mapping.value().length > 0 ? mapping.value() : method.getParameterTypes())
                        .anyMatch(named ->
                                named.isAssignableFrom(thrown) && !named.isAssignableFrom(RuntimeException.class));
    }

    /** The exception itself, or the one in a wrapper that only carries it across a thread or a proxy. */
    public static Throwable unwrap(Throwable thrown) {
        boolean carries = thrown instanceof CompletionException
                || thrown instanceof ExecutionException
                || thrown instanceof UndeclaredThrowableException;
        Throwable cause = thrown.getCause();
        return carries && cause != null ? unwrap(cause) : thrown;
    }
}
