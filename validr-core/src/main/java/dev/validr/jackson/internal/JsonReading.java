package dev.validr.jackson.internal;

import dev.validr.ValidationException;
import dev.validr.ValidationResult;
import dev.validr.Validr;
import dev.validr.internal.Access;
import dev.validr.internal.engine.Engine;
import dev.validr.internal.engine.Limits;
import dev.validr.internal.engine.Scope;
import dev.validr.internal.engine.input.Input;
import dev.validr.internal.plan.Context;
import dev.validr.internal.reflect.Causes;
import dev.validr.spi.Binding;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.FieldNames;
import dev.validr.spi.JsonBinder;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads JSON with either Jackson. Valid input is read once. If that read fails, the syntax is checked, and a
 * {@link RecoveringRead} reads the text again to find everything that fails.
 */
public final class JsonReading implements JsonBinder {
    public static final Validr DEFAULT_ENGINE = Validr.builder().build();

    final JacksonAdapter jackson;
    final Engine engine;
    private final Scope scope;
    private final Limits limits;
    private final BodyLimits bodyLimits;

    public JsonReading(Function<ReadSettings, JacksonAdapter> jackson, Validr validr) {
        this.engine = Access.TO.engine(validr);
        this.limits = engine.limits();
        this.jackson = jackson.apply(new ReadSettings(engine.isLenient(), limits.depth()));
        this.scope = Scope.WHOLE;
        this.bodyLimits = new BodyLimits(limits, this.jackson);
    }

    private JsonReading(JsonReading other, Context context) {
        this.engine = other.engine;
        this.limits = other.limits;
        this.jackson = other.jackson;
        this.bodyLimits = other.bodyLimits;
        this.scope = Scope.of(context);
    }

    public JsonReading in(Context other) {
        return new JsonReading(this, other);
    }

    public Engine engine() {
        return engine;
    }

    public JacksonAdapter dialect() {
        return jackson;
    }

    @Override
    public FieldNames names() {
        return jackson.names();
    }

    /** The subtypes that the mapper knows for a class and for its properties. */
    public List<Class<?>> subtypes(Class<?> type) {
        return jackson.names().subtypes(type);
    }

    public <T> ValidationResult<T> read(String json, Type type) {
        try {
            bodyLimits.checkSize(json);
            return validate(input(withoutByteOrderMark(json), type, null));
        } catch (UnreadableBodyException e) {
            return validate(Input.of(refused(e.failure())));
        }
    }

    public <T> ValidationResult<T> read(byte[] json, Type type) {
        return validate(input(json, null, type, null));
    }

    public <T> ValidationResult<T> read(InputStream json, Type type) {
        try {
            return read(json.readNBytes((int) Math.min(Integer.MAX_VALUE, limits.bodySize() + 1L)), type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @SuppressWarnings("unchecked") // The mapper has read the type that the caller named.
    private <T> ValidationResult<T> validate(Input input) {
        return (ValidationResult<T>) engine.validate(input, scope);
    }

    @Override
    public Binding bind(byte[] body, @Nullable Charset charset, Type type, @Nullable Class<?> view) {
        return input(body, charset, type, view).toBinding();
    }

    private Input input(byte[] body, @Nullable Charset charset, Type type, @Nullable Class<?> view) {
        try {
            bodyLimits.checkSize(body);
            return input(
                    Encodings.isPlainAscii(body, charset)
                            ? body
                            : withoutByteOrderMark(Encodings.decode(body, charset)),
                    type,
                    view);
        } catch (UnreadableBodyException e) {
            return Input.of(refused(e.failure()));
        }
    }

    private static String withoutByteOrderMark(String json) {
        return json.startsWith("\uFEFF") ? json.substring(1) : json;
    }

    /** Reads a {@code String}, or a {@code byte[]} of ASCII. */
    private Input input(Object json, Type type, @Nullable Class<?> view) {
        return limits.depth() > LargeStack.USUAL_DEPTH
                ? onLargeEnoughStack(text(json), () -> readHere(json, type, view))
                : readHere(json, type, view);
    }

    /** Runs work that recurses as deep as some JSON does. */
    public <T> T onLargeEnoughStack(String json, Supplier<T> work) {
        return limits.depth() > LargeStack.USUAL_DEPTH && LargeStack.isNeededFor(json)
                ? LargeStack.run(work)
                : work.get();
    }

    private Input readHere(Object json, Type type, @Nullable Class<?> view) {
        int length = json instanceof byte[] ascii ? ascii.length : ((String) json).length();
        ReadNotes notes = ReadNotes.open();
        try {
            bodyLimits.checkValues(json, length, type);
            Object value;
            try {
                value = jackson.read(json, type, view);
            } catch (IOException | RuntimeException e) {
                return readAfterFailure(jackson.explain(e), text(json), type, view, notes);
            }
            if (notes.entriesDropped) {
                RecoveringRead second = recover(text(json), type, view, null);
                return new JsonInput(value, second.mergedKeys(), notes, second.tree);
            }
            return new JsonInput(value, jackson.names(), notes, () -> treeForNames(json, length, type, view));
        } catch (UnreadableBodyException e) {
            return Input.of(refused(e.failure()));
        } catch (StackOverflowError e) {
            return Input.of(refused(bodyLimits.tooDeep())); // This thread's stack is too small for the limit.
        } finally {
            notes.close();
        }
    }

    static String text(Object json) {
        return json instanceof byte[] ascii ? new String(ascii, StandardCharsets.US_ASCII) : (String) json;
    }

    /** The tree of a body that was read without a failure. With an empty tree, errors are named by their classes. */
    private ReadTree treeForNames(Object json, int length, Type type, @Nullable Class<?> view) {
        ReadTree empty = new ReadTree(jackson.names(), length);
        if (length > ReadTree.MAX_DOCUMENT_LENGTH) {
            return empty;
        }
        String text = text(json);
        try {
            return onLargeEnoughStack(text, () -> recover(text, type, view, null).tree);
        } catch (StackOverflowError e) {
            return empty;
        }
    }

    private Input readAfterFailure(
            JacksonFailure first, String json, Type type, @Nullable Class<?> view, ReadNotes notes)
            throws UnreadableBodyException {
        Token start = SyntaxCheck.check(json, jackson);
        if (start == Token.NONE || start == Token.NULL) {
            return Input.of(new Binding(null, names(), List.of()));
        }
        RecoveringRead second = recover(json, type, view, null);
        List<BindingFailure> failures = failuresOf(second, json, type);
        if (!failures.isEmpty()) {
            PatchText document = new PatchText(this, type, view, json);
            return new JsonInput(second.value(), failures, notes, second.tree)
                    .withDocument(() -> onLargeEnoughStack(json, () -> Optional.ofNullable(document.parse(json)))
                            .orElse(null));
        }
        // The first read failed outside any value, or in code that the second did not reach. That is still a failure.
        if (first.kind() == JacksonFailure.Kind.DEFINITION) {
            throw unchecked(first.thrown(), type);
        }
        ValidationException own = Causes.find(first.thrown(), ValidationException.class);
        throw new UnreadableBodyException(
                first.kind() == JacksonFailure.Kind.LIMIT
                        ? first.limit(first.path())
                        : new BindingFailure(first.path(), "invalid", Map.of(), own, null));
    }

    /** The failures in document order. Throws if the read ended in a fault of the application. */
    private List<BindingFailure> failuresOf(RecoveringRead read, String json, Type type) {
        try {
            read.throwSetUpFault();
            if (!read.isOutOfOrder() || read.failures().size() < 2) {
                return read.failures();
            }
            try (TokenStream<?> tokens = jackson.tokens(json)) {
                return DocumentOrder.sort(read.failures(), tokens);
            }
        } catch (Exception e) {
            throw unchecked(e, type);
        }
    }

    private static RuntimeException unchecked(Exception thrown, Type type) {
        return thrown instanceof RuntimeException own
                ? own
                : new IllegalStateException(
                        "The mapper cannot read " + type.getTypeName() + ": " + thrown.getMessage(), thrown);
    }

    RecoveringRead recover(String json, Type type, @Nullable Class<?> view, @Nullable Object patch) {
        RecoveringRead recovery = new RecoveringRead(jackson, engine, json.length(), patch);
        recovery.run(() -> jackson.recover(json, type, view, recovery));
        return recovery;
    }

    /** The patch in some text, which may turn out to be none. */
    public JsonPatch patch(String json, Type type, @Nullable Class<?> view) {
        String text = withoutByteOrderMark(json);
        return new JsonPatch(this, scope.context(), type, view, text, refusalOfPatch(text, type));
    }

    public JsonPatch patch(byte[] body, @Nullable Charset charset, Type type, @Nullable Class<?> view) {
        try {
            bodyLimits.checkSize(body);
            return patch(Encodings.decode(body, charset), type, view);
        } catch (UnreadableBodyException e) {
            return new JsonPatch(this, scope.context(), type, view, "", refused(e.failure()));
        }
    }

    /** Why a text is no patch. Null if it is a well-formed JSON object within the limits. */
    private @Nullable Binding refusalOfPatch(String json, Type type) {
        try {
            bodyLimits.checkSize(json);
            Token first = SyntaxCheck.check(json, jackson);
            bodyLimits.checkValues(json, json.length(), type);
            return switch (first) {
                case OBJECT -> null;
                case NONE, NULL -> new Binding(null, names(), List.of());
                default -> refused(BindingFailure.of(List.of(), "type", Map.of("expected", "object")));
            };
        } catch (UnreadableBodyException e) {
            return refused(e.failure());
        }
    }

    /**
     * Reads the well-formed text of a patch, noting all that fails.
     *
     * @param state the patch's own deserializers find it as the attribute whose key is its class
     */
    public Input readPatch(String json, Type type, @Nullable Class<?> view, Object state) {
        return onLargeEnoughStack(json, () -> readPatchHere(json, type, view, state));
    }

    private Input readPatchHere(String json, Type type, @Nullable Class<?> view, Object state) {
        ReadNotes notes = ReadNotes.open();
        try {
            RecoveringRead read = recover(json, type, view, state);
            List<BindingFailure> failures = failuresOf(read, json, type);
            return read.value() == null && failures.isEmpty()
                    ? Input.of(refused(BindingFailure.of(List.of(), "invalid", Map.of())))
                    : new JsonInput(read.value(), failures, notes, read.tree);
        } catch (StackOverflowError e) {
            return Input.of(refused(bodyLimits.tooDeep()));
        } finally {
            notes.close();
        }
    }

    /** What an exception from the application's own mapper says about the body that it read. */
    public BindingFailure describe(Exception thrown) {
        return jackson.explain(thrown).describe();
    }

    private Binding refused(BindingFailure failure) {
        return new Binding(null, names(), List.of(failure));
    }
}
