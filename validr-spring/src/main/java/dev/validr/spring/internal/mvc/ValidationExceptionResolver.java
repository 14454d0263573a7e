package dev.validr.spring.internal.mvc;

import dev.validr.ValidationError;
import dev.validr.ValidationException;
import dev.validr.internal.integration.ErrorParts;
import dev.validr.spring.ErrorResponder;
import dev.validr.spring.internal.answer.ApplicationExceptionHandlers;
import dev.validr.spring.internal.answer.ErrorResponses;
import dev.validr.spring.internal.validation.LiveAnswer;
import dev.validr.spring.internal.validation.Precognition;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ApplicationContext;
import org.springframework.core.Ordered;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.validation.BindException;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;

/**
 * Answers a {@link ValidationException}. One instance stands before the application's handlers, so that a catch-all
 * does not turn bad input into a 500, and steps aside for a handler that names the exception. Another stands last, for
 * such a handler that throws it on.
 */
final class ValidationExceptionResolver implements HandlerExceptionResolver, Ordered {
    private final Supplier<MvcSupport> support;
    private final Supplier<ErrorResponder> responder;
    private final TranslatingExceptionHandlers translations;
    private final ApplicationExceptionHandlers own;
    private final SpringExceptions springExceptions;
    private final boolean first;

    ValidationExceptionResolver(
            Supplier<MvcSupport> support,
            Supplier<ErrorResponder> responder,
            ApplicationContext context,
            boolean first) {
        this.support = support;
        this.responder = responder;
        this.own = new ApplicationExceptionHandlers(context);
        this.translations = new TranslatingExceptionHandlers(context, own);
        this.springExceptions = new SpringExceptions(context);
        this.first = first;
    }

    @Override
    public int getOrder() {
        return first ? -1 : LOWEST_PRECEDENCE; // Spring MVC's own resolvers have 0.
    }

    @Override
    public @Nullable ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception thrown) {
        if (response.isCommitted()) {
            return null;
        }
        if (thrown instanceof LiveAnswer live) {
            response.setHeader(Precognition.HEADER, "true");
            if (!response.getHeaders(HttpHeaders.VARY).contains(Precognition.HEADER)) {
                response.addHeader(HttpHeaders.VARY, Precognition.HEADER);
            }
            return answer(
                    live.response(
                            support.get().services.responses(), RequestNotes.locale(request), request.getRequestURI()),
                    request,
                    response);
        }
        List<ValidationError> errors = errorsOf(ApplicationExceptionHandlers.unwrap(thrown), request, handler);
        if (errors.isEmpty() && first) {
            try {
                return translations.run(request, response, handler, thrown);
            } catch (ValidationException e) {
                errors = e.errors();
            }
        }
        if (errors.isEmpty()) {
            return null;
        }
        List<ValidationError> named = support.get().forClient(errors, request);
        request.setAttribute(StandaloneMvcSetup.ERRORS, named);
        // A handler of Spring's own exceptions may be the one that has thrown these errors.
        boolean asSpring = throwsSpring()
                && RequestNotes.refusalStatus(request, 0) != 413
                && !(thrown instanceof BindException || thrown instanceof HttpMessageNotReadableException);
        ModelAndView springs =
                asSpring ? springExceptions.resolve(named, support.get(), request, response, handler) : null;
        return springs != null ? springs : answer(responder.get().respond(named, request), request, response);
    }

    private boolean throwsSpring() {
        return support.get().services.responses().throwsSpring();
    }

    private ModelAndView answer(ResponseEntity<?> answer, HttpServletRequest request, HttpServletResponse response) {
        try {
            write(answer, request, response);
        } catch (IOException e) {
            LogFactory.getLog(ValidationExceptionResolver.class)
                    .debug("The client disconnected before the error response was written", e);
        }
        return new ModelAndView();
    }

    private List<ValidationError> errorsOf(Throwable thrown, HttpServletRequest request, @Nullable Object handler) {
        // A type that checks itself in a way which could not be foreseen fails inside Spring's conversion.
        boolean refined = (thrown instanceof HttpMessageNotReadableException
                        || thrown instanceof MethodArgumentTypeMismatchException)
                && ErrorParts.findCause(thrown, ValidationException.class) != null
                && !throwsSpring();
        boolean ours = thrown instanceof ValidationException
                || refined
                || (first && support.get().services.responses().includesSpring());
        if (!ours || (first && own.names(handler, thrown))) {
            return List.of();
        }
        return thrown instanceof ValidationException invalid
                ? invalid.errors()
                : new MvcInputErrors(support.get(), request).errors(thrown, handler);
    }

    private void write(ResponseEntity<?> answer, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        response.resetBuffer();
        if (ErrorResponses.wantsPage(request.getHeader(HttpHeaders.ACCEPT), request.getContentType())
                && answer.getStatusCode().isError()) {
            response.sendError(answer.getStatusCode().value());
            return;
        }
        support.get().converters.write(answer, response);
        if (RequestNotes.refusalStatus(request, 0) == 413) {
            discardBody(request);
        }
    }

    /** A connection that is closed while the client still sends is reset, and the client may never see its answer. */
    private void discardBody(HttpServletRequest request) throws IOException {
        byte[] buffer = new byte[8192];
        long left = 2L * support.get().engine.maxBodySize();
        for (int read = 0; read >= 0 && left > 0; left -= read) {
            read = request.getInputStream().read(buffer);
        }
    }
}
