package dev.validr.spring.internal.mvc;

import dev.validr.ValidationException;
import dev.validr.internal.integration.PayloadClasses;
import dev.validr.spring.internal.answer.ApplicationExceptionHandlers;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.context.request.ServletWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.handler.HandlerExceptionResolverComposite;
import org.springframework.web.servlet.mvc.method.annotation.ExceptionHandlerExceptionResolver;
import org.springframework.web.servlet.mvc.method.annotation.ServletInvocableHandlerMethod;

/**
 * Runs an {@code @ExceptionHandler} that can turn another exception into a {@link ValidationException}. Spring's own
 * resolver would only log what the handler throws, and go on to a 500.
 */
final class TranslatingExceptionHandlers {
    private static final String THROWN = TranslatingExceptionHandlers.class.getName();

    private final ApplicationExceptionHandlers own;
    private final SingletonSupplier<Optional<Watching>> resolver;
    private final Map<Method, Boolean> translates = new ConcurrentHashMap<>();

    TranslatingExceptionHandlers(ApplicationContext context, ApplicationExceptionHandlers own) {
        this.own = own;
        this.resolver = SingletonSupplier.of(
                () -> context.getBeansOfType(HandlerExceptionResolverComposite.class).values().stream()
                        .flatMap(composite -> composite.getExceptionResolvers().stream())
                        .filter(candidate -> candidate.getClass() == ExceptionHandlerExceptionResolver.class)
                        .findFirst()
                        .map(springs -> new Watching((ExceptionHandlerExceptionResolver) springs, context)));
    }

    /** Null if there is no such handler for the exception; throws the one that it has made. */
    @Nullable
    ModelAndView run(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception thrown) {
        Method method = own.find(handler, thrown);
        if (method == null || !translates.computeIfAbsent(method, PayloadClasses::canRefuse)) {
            return null;
        }
        ModelAndView view = resolver.obtain()
                .map(watching -> watching.resolveException(request, response, handler, thrown))
                .orElse(null);
        if (request.getAttribute(THROWN) instanceof ValidationException made) {
            request.removeAttribute(THROWN);
            throw made;
        }
        return view;
    }

    private static final class Watching extends ExceptionHandlerExceptionResolver {
        Watching(ExceptionHandlerExceptionResolver springs, ApplicationContext context) {
            setApplicationContext(context);
            setContentNegotiationManager(springs.getContentNegotiationManager());
            setArgumentResolvers(
                    Objects.requireNonNull(springs.getArgumentResolvers()).getResolvers());
            setReturnValueHandlers(
                    Objects.requireNonNull(springs.getReturnValueHandlers()).getHandlers());
            afterPropertiesSet();
        }

        @Override
        protected @Nullable ServletInvocableHandlerMethod getExceptionHandlerMethod(
                @Nullable HandlerMethod handler, Exception thrown, ServletWebRequest request) {
            ServletInvocableHandlerMethod found = super.getExceptionHandlerMethod(handler, thrown, request);
            return found == null
                    ? null
                    : new ServletInvocableHandlerMethod(found) {
                        @Override
                        public void invokeAndHandle(
                                ServletWebRequest exchange, ModelAndViewContainer model, @Nullable Object... provided)
                                throws Exception {
                            try {
                                super.invokeAndHandle(exchange, model, provided);
                            } catch (ValidationException e) {
                                request.getRequest().setAttribute(THROWN, e);
                                model.setRequestHandled(true);
                            }
                        }
                    };
        }
    }
}
