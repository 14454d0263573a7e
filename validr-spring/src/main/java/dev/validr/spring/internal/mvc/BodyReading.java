package dev.validr.spring.internal.mvc;

import dev.validr.Patch;
import dev.validr.ValidationException;
import dev.validr.ValidationResult;
import dev.validr.internal.integration.Bindings;
import dev.validr.internal.integration.ErrorParts;
import dev.validr.spi.Binding;
import dev.validr.spi.FieldNames;
import dev.validr.spring.internal.answer.ErrorResponses;
import dev.validr.spring.internal.json.JsonMappers;
import dev.validr.spring.internal.parameter.BoundPayload;
import dev.validr.spring.internal.parameter.PayloadParameter;
import dev.validr.spring.internal.validation.LiveAnswer;
import dev.validr.spring.internal.validation.Precognition;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageNotReadableException;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.server.ResponseStatusException;

/**
 * One body on its way through Spring's resolver. validr binds it after all other advice has had the bytes. The
 * converter is then given {@code null} to read, and the bound value takes that place before other advice sees it.
 */
final class BodyReading implements AutoCloseable {
    private static final String CURRENT = BodyReading.class.getName();
    private static final byte[] NULL = "null".getBytes(StandardCharsets.US_ASCII);

    final MvcSupport support;
    final PayloadParameter payload;

    /** False where the application has put a resolver before validr's, so that the advice is on its own. */
    final boolean underResolver;

    private final ServletParameterRequest request;
    private FieldNames names;
    private boolean started;

    private @Nullable Binding bound;
    private boolean standsIn;

    /** Set for a body with failures, where the converter is to refuse it with Spring's own exception. */
    private @Nullable Binding unreadable;

    private @Nullable Supplier<Binding> diagnosis;

    /** Leaves Spring's resolver early, since a value that is not whole must not reach other advice. */
    private static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Stopped() {
            super("The body has errors", null, false, false);
        }
    }

    private BodyReading(MvcSupport support, ServletParameterRequest request, boolean underResolver) {
        this.support = support;
        this.payload = request.payload();
        this.request = request;
        this.underResolver = underResolver;
        this.names = support.jsonNames();
    }

    static BodyReading open(MvcSupport support, ServletParameterRequest request, boolean underResolver) {
        BodyReading reading = new BodyReading(support, request, underResolver);
        request.servletRequest().setAttribute(CURRENT, reading);
        return reading;
    }

    static @Nullable BodyReading of(HttpServletRequest request) {
        return (BodyReading) request.getAttribute(CURRENT);
    }

    @Override
    public void close() {
        request.servletRequest().removeAttribute(CURRENT);
    }

    /** The body as it was sent, within the size limit. */
    HttpInputMessage limit(HttpInputMessage message) throws IOException {
        int max = support.engine.maxBodySize();
        BufferedBody body = message instanceof BufferedBody own
                ? own
                : message.getHeaders().getContentLength() > max ? null : BufferedBody.of(message, max);
        if (body == null) {
            throw stop(Bindings.refused(names, "too_large", Map.of("max", max), null));
        }
        return body.as(message);
    }

    /** Binds the body, and gives what the converter is to read. */
    HttpInputMessage bind(HttpInputMessage message, Class<?> converterType) throws IOException {
        if (started) {
            return message;
        }
        started = true;
        MediaType contentType =
                Objects.requireNonNullElse(message.getHeaders().getContentType(), MediaType.APPLICATION_OCTET_STREAM);
        JsonMappers.Reader reader = support.converters.reader(converterType, payload.rawType(), contentType);
        HttpInputMessage limited = limit(message); // Advice may have inflated it.
        names = reader == null ? Bindings.JAVA_NAMES : reader.json().names();
        if (reader == null || !reader.readsJson()) {
            if (payload.isPatch()) {
                throw new ResponseStatusException(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "A patch must be JSON");
            }
            return limited;
        }
        BufferedBody body = Objects.requireNonNull(BufferedBody.of(limited, support.engine.maxBodySize()));
        Class<?> view = support.advice.view(message, payload, converterType);
        Supplier<Binding> json =
                () -> support.services.validator().bindJson(reader.json(), body.bytes, contentType, view, request);
        if (reader.readsItself() && !payload.isPatch()) {
            diagnosis = json;
            return body.as(message);
        }
        Binding binding = json.get();
        if (throwsAsSpring() && ErrorResponses.isForSpringsReader(binding)) {
            unreadable = binding;
            return body.as(message);
        } else if (binding.value() == null || !binding.failures().isEmpty()) {
            throw stop(binding);
        }
        bound = binding;
        standsIn = payload.isPatch() || support.advice.isOursFirst(payload, converterType);
        return standsIn ? body.replacedBy(NULL, contentType) : body.as(message);
    }

    private boolean throwsAsSpring() {
        return underResolver
                && !payload.isPatch()
                && support.services.validator().throwsAsSpring(request);
    }

    /** Where no resolver of validr's will: validates the value, and gives the argument for the handler. */
    Object conclude(Binding binding) {
        close();
        if (request.isLive()) {
            HandlerMethod handler = request.handler();
            throw handler == null || !Precognition.isMarked(handler)
                    ? LiveAnswer.notLive()
                    : LiveAnswer.of(support.services.live().errors(BoundPayload.body(binding, "", null), request));
        }
        request.setRefusalStatus(ErrorResponses.statusOf(binding));
        if (binding.value() instanceof Patch<?> patch) {
            return patch;
        }
        ValidationResult<Object> result =
                support.services.validator().start(binding, request.context()).await();
        return payload.takesResult() && binding.failures().isEmpty() ? result : result.orThrow();
    }

    private RuntimeException stop(Binding binding) {
        bound = binding;
        if (!underResolver) {
            conclude(binding);
        }
        return new Stopped();
    }

    /** What other advice is to see as the converter's result. */
    Object afterConverter(Object read) {
        return standsIn && bound != null ? Objects.requireNonNull(bound.value()) : read;
    }

    /** The binding for the value that came out of the resolver, which advice may have replaced. */
    Binding finish(@Nullable Object value) {
        if (unreadable != null) {
            return unreadable; // The converter may read what validr does not, such as text after the end.
        }
        return bound != null && value == bound.value() ? bound : new Binding(value, names, List.of());
    }

    /** The binding for an exception from the resolver; null if it is not about the body's content. */
    @Nullable
    Binding explain(Exception thrown) {
        if (ErrorParts.findCause(thrown, Stopped.class) != null) {
            return bound;
        } else if (!(thrown instanceof HttpMessageNotReadableException)) {
            return null;
        } else if (String.valueOf(thrown.getMessage()).startsWith("Required request body")) {
            return support.services.validator().throwsAsSpring(request) ? null : new Binding(null, names, List.of());
        } else if (!started || bound != null) {
            return null; // Advice has thrown it, or the connection has failed.
        }
        Binding diagnosed = diagnosis == null ? null : diagnosis.get();
        if (throwsAsSpring()
                && (diagnosed == null
                        || diagnosed.value() == null
                        || diagnosed.failures().isEmpty())) {
            return null;
        }
        String code = ErrorParts.findCause(thrown, ValidationException.class) != null ? "invalid" : "malformed";
        return diagnosed != null && !diagnosed.failures().isEmpty()
                ? diagnosed
                : Bindings.refused(names, code, Map.of(), thrown);
    }
}
