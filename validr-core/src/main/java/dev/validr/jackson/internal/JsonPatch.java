package dev.validr.jackson.internal;

import dev.validr.Getter;
import dev.validr.ValidationError;
import dev.validr.internal.engine.Patching;
import dev.validr.internal.engine.Run;
import dev.validr.internal.engine.Scope;
import dev.validr.internal.engine.input.Input;
import dev.validr.internal.plan.Context;
import dev.validr.internal.plan.NamedGetter;
import dev.validr.internal.reflect.GetterTarget;
import dev.validr.jackson.internal.patch.FieldLimits;
import dev.validr.jackson.internal.patch.MappingCheck;
import dev.validr.jackson.internal.patch.PatchOptions;
import dev.validr.jackson.internal.patch.PatchRun;
import dev.validr.jackson.internal.patch.SentKeys;
import dev.validr.spi.Binding;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A merge patch whose syntax and size have been checked. It is read each time that it is applied. */
public final class JsonPatch implements Patching {
    private final PatchText source;
    private final Scope scope;
    private final @Nullable Binding refusal;
    private final PatchOptions options;
    private volatile @Nullable SentKeys keys;

    /** The refusal says why the text is no patch. It is null for a JSON object within the limits. */
    JsonPatch(
            JsonReading reading,
            Context context,
            Type type,
            @Nullable Class<?> view,
            String text,
            @Nullable Binding refusal) {
        this(new PatchText(reading, type, view, text), Scope.of(context), refusal, PatchOptions.DEFAULT);
    }

    private JsonPatch(PatchText source, Scope scope, @Nullable Binding refusal, PatchOptions options) {
        this.source = source;
        this.scope = scope;
        this.refusal = refusal;
        this.options = options;
    }

    /** For a start-up check: one sentence for each class in a payload that a patch cannot be merged into. */
    public static List<String> problems(JsonReading reading, Type type) {
        return MappingCheck.problems(reading.dialect().patchMapping(type), reading::subtypes);
    }

    /** Null unless the body is no patch at all. */
    public @Nullable Binding refusal() {
        return refusal;
    }

    @Override
    public Run applyTo(Object current) {
        return refusal != null
                ? new Run(source.reading().engine(), Input.of(refusal), scope)
                : new PatchRun(source.reading().engine(), scope, source, options, current).start();
    }

    @Override
    public boolean has(GetterTarget field) {
        if (refusal != null) {
            return false;
        }
        SentKeys known = keys;
        if (known == null) {
            known = new SentKeys(source, options.ignoresNulls());
            keys = known;
        }
        return known.has(
                field.name(), source.reading().subtypes(source.mapping().type()));
    }

    @Override
    public Patching only(List<Getter<?, ?>> fields) {
        return with(options.limits().only(fields.stream().map(NamedGetter::name).collect(Collectors.toSet())));
    }

    @Override
    @SuppressWarnings("unchecked") // A getter is given only payloads of the patch's type.
    public Patching except(List<Getter<?, ?>> fields) {
        Map<String, Function<Object, @Nullable Object>> getters = new HashMap<>();
        for (Getter<?, ?> field : fields) {
            getters.put(NamedGetter.name(field), payload -> ((Getter<Object, ?>) field).apply(payload));
        }
        return with(options.limits().except(getters));
    }

    private Patching with(FieldLimits limits) {
        return with(new PatchOptions(limits, options.ignoresNulls(), options.otherValidators()));
    }

    @Override
    public Patching ignoringNulls() {
        return with(new PatchOptions(options.limits(), true, options.otherValidators()));
    }

    @Override
    public Patching alsoChecking(Function<Object, List<ValidationError>> others) {
        return with(new PatchOptions(options.limits(), options.ignoresNulls(), others));
    }

    private Patching with(PatchOptions other) {
        return new JsonPatch(source, scope, refusal, other);
    }
}
