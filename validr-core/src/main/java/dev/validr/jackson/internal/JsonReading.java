package dev.validr.jackson.internal;

import dev.validr.ValidationException;
import dev.validr.ValidationResult;
import dev.validr.Validr;
import dev.validr.internal.Access;
import dev.validr.internal.engine.Engine;
import dev.validr.internal.engine.Limits;
import dev.validr.internal.engine.Scope;
import dev.validr.internal.plan.Context;
import dev.validr.internal.reflect.Causes;
import dev.validr.internal.value.Text;
import dev.validr.spi.Binding;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.FieldNames;
import dev.validr.spi.JsonBinder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads valid input once. After a failed read it checks the syntax, then reads again and notes all that fails. */
public final class JsonReading implements JsonBinder {
    public static final Validr DEFAULT_ENGINE = Validr.builder().build();

    /** A trace takes some forty times its document's size, so the errors of a longer one are named by its classes. */
    static final int MAX_TRACED = 1 << 19;

    /** No shorter body can hold too many values, short of a class with thousands of fields. */
    private static final int VALUES_PER_BYTE = 200;

    final Dialect dialect;
    final Engine engine;
    private final Scope scope;
    private final Limits limits;
    private final Map<Type, Integer> weights;

    /** The dialect is for an engine that is lenient, or not. */
    public JsonReading(Function<Boolean, Dialect> dialect, Validr validr) {
        this.engine = Access.TO.engine(validr);
        this.limits = engine.limits();
        this.dialect = dialect.apply(engine.isLenient());
        this.scope = Scope.WHOLE;
        this.weights = new ConcurrentHashMap<>();
    }

    private JsonReading(JsonReading other, Context context) {
        this.engine = other.engine;
        this.limits = other.limits;
        this.dialect = other.dialect;
        this.weights = other.weights;
        this.scope = Scope.of(context);
    }

    public JsonReading in(Context other) {
        return new JsonReading(this, other);
    }

    /** The patch in some text, which may turn out to be none. */
    public JsonPatch patch(String json, Type type, @Nullable Class<?> view) {
        String text = json.startsWith("\uFEFF") ? json.substring(1) : json;
        return new JsonPatch(
                this, scope.context(), type, view, text, isTooLarge(json) ? tooLarge() : bindObject(text, type));
    }

    public JsonPatch patch(byte[] body, @Nullable Charset charset, Type type, @Nullable Class<?> view) {
        try {
            return body.length > limits.bodySize()
                    ? new JsonPatch(this, scope.context(), type, view, "", tooLarge())
                    : patch(Encodings.decode(body, charset), type, view);
        } catch (UnreadableBodyException e) {
            return new JsonPatch(this, scope.context(), type, view, "", refused(e.failure()));
        }
    }

    /** The text as plain JSON, if it is an object within the limits for a type. */
    private Binding bindObject(String json, Type type) {
        try {
            if (hasTooManyValues(json, json.length(), type)) {
                return tooManyValues();
            }
            TokenStream<?> tokens = dialect.tokens(json);
            if (!Syntax.check(tokens, limits.depth(), dialect)) {
                return new Binding(null, names(), List.of());
            }
            Object plain = Syntax.outline(dialect.tokens(json));
            return plain instanceof Map<?, ?>
                    ? new Binding(plain, names(), List.of())
                    : refused(BindingFailure.of(List.of(), "type", Map.of("expected", "object")));
        } catch (UnreadableBodyException e) {
            return refused(e.failure());
        } catch (Exception e) {
            return refused(describe(e));
        }
    }

    private Binding tooManyValues() {
        return refused(BindingFailure.of(List.of(), "too_many_values", Map.of("max", limits.values())));
    }

    /** The subtypes that the mapper knows for a class and for its properties. */
    public List<Class<?>> subtypes(Class<?> type) {
        return dialect.names().subtypes(type);
    }

    public <T> ValidationResult<T> read(String json, Type type) {
        return validate(isTooLarge(json) ? tooLarge() : bindText(json, type, null));
    }

    private boolean isTooLarge(String json) {
        int max = limits.bodySize();
        return json.length() > max || (json.length() > max / 3 && Text.utf8Length(json, 0, json.length()) > max);
    }

    public <T> ValidationResult<T> read(byte[] json, Type type) {
        return validate(bind(json, null, type, null));
    }

    public <T> ValidationResult<T> read(InputStream json, Type type) {
        try {
            return read(json.readNBytes(limits.bodySize() + 1), type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @SuppressWarnings("unchecked") // The mapper has read the type that the caller named.
    private <T> ValidationResult<T> validate(Binding binding) {
        return (ValidationResult<T>) engine.validate(binding, scope);
    }

    @Override
    public Binding bind(byte[] body, @Nullable Charset charset, Type type, @Nullable Class<?> view) {
        if (body.length > limits.bodySize()) {
            return tooLarge();
        }
        try {
            return Encodings.isPlainAscii(body, charset)
                    ? bindOnce(body, type, view)
                    : bindText(Encodings.decode(body, charset), type, view);
        } catch (UnreadableBodyException e) {
            return refused(e.failure());
        }
    }

    @Override
    public FieldNames names() {
        return dialect.names();
    }

    private Binding bindText(String json, Type type, @Nullable Class<?> view) {
        return bindOnce(json.startsWith("\uFEFF") ? json.substring(1) : json, type, view);
    }

    private Binding bindOnce(Object json, Type type, @Nullable Class<?> view) {
        int length = json instanceof byte[] ascii ? ascii.length : ((String) json).length();
        if (length > limits.values() / VALUES_PER_BYTE && hasTooManyValues(json, length, type)) {
            return tooManyValues();
        }
        Notes notes = Notes.open();
        JsonDocument document = new JsonDocument(this, json, type, view, notes);
        try {
            Object value = dialect.read(json, type, view);
            // Of a read that succeeded, a second can only tell which keys have merged.
            List<BindingFailure> merged =
                    notes.entriesDropped ? document.readAgain().mergedKeys() : List.of();
            return new Binding(value, document, merged);
        } catch (IOException | RuntimeException first) {
            return explain(dialect.explain(first), document, type);
        } finally {
            notes.close();
        }
    }

    private boolean hasTooManyValues(Object json, int length, Type type) {
        int weight = weights.computeIfAbsent(type, key -> ValueCounter.weight(key, this::subtypes));
        return (long) length * weight / 2 > limits.values()
                && ValueCounter.exceeds(json, length, weight, limits.values());
    }

    private Binding explain(JacksonFailure first, JsonDocument document, Type type) {
        try {
            TokenStream<?> tokens = dialect.tokens(document.text());
            try {
                if (!Syntax.check(tokens, limits.depth(), dialect)) {
                    return new Binding(null, names(), List.of());
                }
            } finally {
                tokens.close();
            }
            Recovery second = document.readAgain();
            second.throwBadUse();
            List<BindingFailure> failures = second.failures();
            if (failures.isEmpty()) {
                // It failed outside any value, or in code that the second read did not meet. That is still a failure.
                if (first.kind() == JacksonFailure.Kind.DEFINITION) {
                    throw first.thrown();
                }
                return refused(
                        first.kind() == JacksonFailure.Kind.LIMIT
                                ? first.limit(first.path())
                                : new BindingFailure(
                                        first.path(),
                                        "invalid",
                                        Map.of(),
                                        Causes.find(first.thrown(), ValidationException.class),
                                        null));
            }
            // A parser closes itself at the end of its input.
            return new Binding(
                    second.value(),
                    document,
                    second.isOutOfOrder() && failures.size() > 1
                            ? Syntax.inDocumentOrder(dialect.tokens(document.text()), failures)
                            : failures);
        } catch (UnreadableBodyException e) {
            return refused(e.failure());
        } catch (Exception e) {
            if (dialect.explain(e).kind()
                    == JacksonFailure.Kind.LIMIT) { // The length of the text is checked as it is opened.
                return refused(dialect.explain(e).limit(List.of()));
            }
            throw e instanceof RuntimeException own
                    ? own
                    : new IllegalStateException("The mapper cannot read " + type.getTypeName(), e);
        }
    }

    Recovery recover(String json, Type type, @Nullable Class<?> view, @Nullable Merge merge) {
        Recovery recovery =
                new Recovery(dialect, engine, json.length() > MAX_TRACED ? null : new Trace(dialect.names()), merge);
        recovery.run(() -> dialect.recover(json, type, view, recovery));
        return recovery;
    }

    /** What an exception from the application's own mapper says about the body that it read. */
    public BindingFailure describe(Exception thrown) {
        JacksonFailure mishap = dialect.explain(thrown);
        return switch (mishap.kind()) {
            case LIMIT -> mishap.limit(mishap.path());
            case NULL, MISSING_TYPE_ID -> BindingFailure.of(mishap.path(), "required", Map.of());
            case MISMATCH ->
                BindingFailure.of(
                        mishap.path(),
                        thrown.getClass().getSimpleName().startsWith("Unrecognized") ? "unknown_field" : "type",
                        Map.of());
            case SYNTAX -> BindingFailure.of(List.of(), "malformed", Map.of());
            default -> new BindingFailure(mishap.path(), "invalid", Map.of(), thrown, null);
        };
    }

    private Binding tooLarge() {
        return refused(BindingFailure.of(List.of(), "too_large", Map.of("max", limits.bodySize())));
    }

    private Binding refused(BindingFailure failure) {
        return new Binding(null, names(), List.of(failure));
    }
}
