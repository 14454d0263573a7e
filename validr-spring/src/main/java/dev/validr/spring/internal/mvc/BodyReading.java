package dev.validr.spring.internal.mvc;

import dev.validr.ValidationException;
import dev.validr.ValidationResult;
import dev.validr.internal.engine.Scope;
import dev.validr.internal.message.Wording;
import dev.validr.internal.reflect.Causes;
import dev.validr.spi.Binding;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.FieldNames;
import dev.validr.spring.internal.answer.ErrorResponses;
import dev.validr.spring.internal.json.JsonMappers;
import dev.validr.spring.internal.parameter.PayloadParameter;
import dev.validr.spring.internal.validation.PayloadValidator;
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

    private final HttpServletRequest request;
    private FieldNames names;
    private boolean started;

    private @Nullable Binding bound;
    private boolean standsIn;
    private @Nullable Supplier<Binding> diagnosis;

    /** Leaves Spring's resolver early, since a value that is not whole must not reach other advice. */
    private static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Stopped() {
            super("The body has errors", null, false, false);
        }
    }

    private BodyReading(
            MvcSupport support, PayloadParameter payload, HttpServletRequest request, boolean underResolver) {
        this.support = support;
        this.payload = payload;
        this.request = request;
        this.underResolver = underResolver;
        this.names = support.converters.jsonNames();
    }

    static BodyReading open(
            MvcSupport support, PayloadParameter payload, HttpServletRequest request, boolean underResolver) {
        BodyReading reading = new BodyReading(support, payload, request, underResolver);
        request.setAttribute(CURRENT, reading);
        return reading;
    }

    static @Nullable BodyReading of(HttpServletRequest request) {
        return (BodyReading) request.getAttribute(CURRENT);
    }

    @Override
    public void close() {
        request.removeAttribute(CURRENT);
    }

    /** The body as it was sent, within the size limit. */
    HttpInputMessage limit(HttpInputMessage message) throws IOException {
        int max = support.engine.limits().bodySize();
        BufferedBody body = message instanceof BufferedBody own
                ? own
                : message.getHeaders().getContentLength() > max ? null : BufferedBody.of(message, max);
        if (body == null) {
            throw stop(
                    new Binding(null, names, List.of(BindingFailure.of(List.of(), "too_large", Map.of("max", max)))));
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
        names = reader == null ? Wording.JAVA_NAMES : reader.json().names();
        if (reader == null || !reader.readsJson()) {
            if (payload.isPatch()) {
                throw new ResponseStatusException(HttpStatus.UNSUPPORTED_MEDIA_TYPE, "A patch must be JSON");
            }
            return limited;
        }
        BufferedBody body = Objects.requireNonNull(
                BufferedBody.of(limited, support.engine.limits().bodySize()));
        Class<?> view = support.advice.view(message, payload, converterType);
        Supplier<Binding> json =
                () -> PayloadValidator.bind(reader.json(), body.bytes, contentType, payload, view, this::scope);
        if (reader.readsItself() && !payload.isPatch()) {
            diagnosis = json;
            return body.as(message);
        }
        Binding binding = json.get();
        if (binding.value() == null || !binding.failures().isEmpty()) {
            throw stop(binding);
        }
        bound = binding;
        standsIn = payload.isPatch() || support.advice.isOursFirst(payload, converterType);
        return standsIn ? body.replacedBy(NULL, contentType) : body.as(message);
    }

    private Scope scope() {
        return PayloadValidator.scope(payload.scenarios(), new ServletRequestInfo(request));
    }

    /** Where no resolver of validr's will: validates the value, and gives the argument for the handler. */
    Object conclude(Binding binding) {
        close();
        RequestNotes.setRefusalStatus(request, ErrorResponses.statusOf(binding));
        ValidationResult<Object> result =
                support.verdict.on(binding, scope()).run().await();
        LiveRequestInterceptor.endIfLive(request, result::errors);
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
        return bound != null && value == bound.value() ? bound : new Binding(value, names, List.of());
    }

    /** The binding for an exception from the resolver; null if it is not about the body's content. */
    @Nullable
    Binding explain(Exception thrown) {
        if (Causes.find(thrown, Stopped.class) != null) {
            return bound;
        } else if (!(thrown instanceof HttpMessageNotReadableException)) {
            return null;
        } else if (String.valueOf(thrown.getMessage()).startsWith("Required request body")) {
            return new Binding(null, names, List.of());
        } else if (!started || bound != null) {
            return null; // Advice has thrown it, or the connection has failed.
        }
        Binding diagnosed = diagnosis == null ? null : diagnosis.get();
        String code = Causes.find(thrown, ValidationException.class) != null ? "invalid" : "malformed";
        return diagnosed != null && !diagnosed.failures().isEmpty()
                ? diagnosed
                : new Binding(null, names, List.of(new BindingFailure(List.of(), code, Map.of(), thrown, null)));
    }
}
