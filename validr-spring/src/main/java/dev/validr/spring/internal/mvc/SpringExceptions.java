package dev.validr.spring.internal.mvc;

import dev.validr.ValidationError;
import dev.validr.spring.internal.validation.SpringRefusal;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactoryUtils;
import org.springframework.context.ApplicationContext;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.http.server.ServletServerHttpRequest;
import org.springframework.util.function.SingletonSupplier;
import org.springframework.web.bind.MethodArgumentNotValidException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/** For {@code validr.errors.format=spring}: gives the application's exception handlers what Spring MVC would throw. */
final class SpringExceptions {
    /** Carries Spring's checked exception out of the code that both web stacks share. */
    static final class Invalid extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final MethodArgumentNotValidException springs;

        Invalid(MethodArgumentNotValidException springs) {
            super(null, null, false, false);
            this.springs = springs;
        }
    }

    private final SingletonSupplier<List<HandlerExceptionResolver>> resolvers;

    SpringExceptions(ApplicationContext context) {
        this.resolvers = SingletonSupplier.of(() ->
                BeanFactoryUtils.beansOfTypeIncludingAncestors(context, HandlerExceptionResolver.class, true, false)
                        .values()
                        .stream()
                        .sorted(AnnotationAwareOrderComparator.INSTANCE)
                        .toList());
    }

    static HttpMessageNotReadableException unreadable(List<ValidationError> errors, HttpServletRequest request) {
        return new HttpMessageNotReadableException(
                "The request body " + errors.get(0).message(), new ServletServerHttpRequest(request));
    }

    /** Has errors answered that application code has thrown. Null if no resolver takes Spring's exception. */
    @Nullable
    ModelAndView resolve(
            List<ValidationError> errors,
            MvcSupport support,
            HttpServletRequest request,
            HttpServletResponse response,
            @Nullable Object handler) {
        Exception thrown;
        if (RequestNotes.refusalStatus(request, 0) == 400) {
            thrown = unreadable(errors, request);
        } else {
            SpringRefusal refusal = SpringRefusal.of(
                    errors,
                    handler,
                    RequestNotes.readType(request),
                    support,
                    support.services.responses(),
                    RequestNotes.locale(request));
            thrown = new MethodArgumentNotValidException(refusal.parameter(), refusal.errors());
        }
        for (HandlerExceptionResolver resolver : resolvers.obtain()) {
            ModelAndView view = resolver.resolveException(request, response, handler, thrown);
            if (view != null) {
                return view;
            }
        }
        return null;
    }
}
