package dev.validr.internal.integration;

import dev.validr.ValidationError;
import dev.validr.internal.Access;
import dev.validr.internal.engine.Patching;
import dev.validr.jackson.internal.JsonPatch;
import dev.validr.jackson.internal.JsonReading;
import dev.validr.spi.Binding;
import dev.validr.spi.BindingFailure;
import dev.validr.spi.FieldNames;
import dev.validr.spi.JsonBinder;
import java.lang.reflect.Type;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads JSON bodies with one of the application's mappers. Safe to share between threads. */
public final class JsonBodies {
    private final JsonReading reading;

    /** The binder is that of a {@code JsonValidator}. */
    public JsonBodies(JsonBinder binder) {
        this.reading = (JsonReading) binder;
    }

    /** See {@link JsonBinder#bind}. */
    public Binding bind(byte[] body, @Nullable Charset charset, Type type, @Nullable Class<?> view) {
        return reading.bind(body, charset, type, view);
    }

    /**
     * A binding whose value is a {@code Patch}, or else one that says why the body is none.
     *
     * @param others gives other validators' errors for a value, in Java's names; null if there are none to run
     */
    public Binding bindPatch(
            byte[] body,
            @Nullable Charset charset,
            Type type,
            @Nullable Class<?> view,
            RunContext context,
            @Nullable Function<Object, List<ValidationError>> others) {
        JsonPatch patch = reading.in(context.context).patch(body, charset, type, view);
        Binding refusal = patch.refusal();
        Patching checked = others == null ? patch : patch.alsoChecking(others);
        return refusal != null ? refusal : new Binding(Access.TO.patch(checked), names(), List.of());
    }

    /** One sentence for each mapping under a type that cannot be patched safely. */
    public List<String> patchProblems(Type type) {
        return JsonPatch.problems(reading, type);
    }

    /** What an exception from the application's own mapper says about the body that it read. */
    public BindingFailure describe(Exception thrown) {
        return reading.describe(thrown);
    }

    /** The subtypes that the mapper knows for a class and for its properties. */
    public List<Class<?>> subtypes(Class<?> type) {
        return reading.subtypes(type);
    }

    public FieldNames names() {
        return reading.names();
    }
}
