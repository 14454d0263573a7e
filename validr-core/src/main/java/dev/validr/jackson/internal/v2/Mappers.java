package dev.validr.jackson.internal.v2;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.module.SimpleModule;
import dev.validr.ValidationResult;
import dev.validr.jackson.internal.ExactValues;
import dev.validr.jackson.internal.JacksonAdapter;
import dev.validr.jackson.internal.JacksonFailure;
import dev.validr.jackson.internal.MapperCache;
import dev.validr.jackson.internal.ReadMode;
import dev.validr.jackson.internal.ReadSettings;
import dev.validr.jackson.internal.RecoveringRead;
import dev.validr.jackson.internal.TokenStream;
import dev.validr.jackson.internal.WireNames;
import dev.validr.jackson.internal.patch.ValueMapping;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The copies of an application's mapper, one for each {@link ReadMode}. */
public final class Mappers implements JacksonAdapter {
    private static final MapperCache<ObjectMapper, Mappers> CACHE = new MapperCache<>();

    private final ObjectMapper exact;
    private final ObjectMapper recovering;
    private final ObjectMapper patching;
    private final PatchMappings patchMappings;
    private final WireNames names;
    private final Map<Type, ObjectReader> readers = new ConcurrentHashMap<>();
    /** A Jackson 2 mapper can be changed, which gives it another configuration. */
    private final DeserializationConfig copiedFrom;

    private Mappers(ObjectMapper mapper, ReadSettings settings) {
        this.copiedFrom = mapper.getDeserializationConfig();
        this.exact = copy(mapper, ReadMode.EXACT, settings);
        this.recovering = copy(mapper, ReadMode.RECOVERY, settings);
        this.patching = copy(mapper, ReadMode.PATCH, settings);
        this.patchMappings = new PatchMappings(patching);
        this.names = new WireNames(type -> new Introspection(exact, type).names(), this::written, this::readsAs);
    }

    public static Mappers of(ObjectMapper mapper, ReadSettings settings) {
        return CACHE.get(
                mapper,
                settings,
                copies -> copies.copiedFrom == mapper.getDeserializationConfig(),
                () -> new Mappers(mapper, settings));
    }

    @SuppressWarnings("deprecation") // The builder that replaces the setter would lose a subclass of the factory.
    private ObjectMapper copy(ObjectMapper mapper, ReadMode mode, ReadSettings settings) {
        boolean lenient = settings.lenient();
        ObjectMapper copy = new MapperCopy(mapper, new Wrappers(mode, lenient, this::written))
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .registerModule(new SimpleModule("validr")
                        .addDeserializer(ValidationResult.class, new ResultDeserializer(null)));
        StreamReadConstraints limits = copy.getFactory().streamReadConstraints();
        int maxDepth = Math.min(limits.getMaxNestingDepth(), settings.maxDepth());
        copy.getFactory()
                .setStreamReadConstraints(
                        limits.rebuild().maxNestingDepth(maxDepth).build());
        if (mode != ReadMode.EXACT) {
            // A factory that canonicalizes names would keep thousands of the clients' keys.
            copy.getFactory().disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES);
        }
        for (Class<?> type : lenient ? List.<Class<?>>of() : ExactValues.ROLLING_DATES) {
            copy.configOverride(type)
                    .setFormat(ExactValues.strict(copy.configOverride(type).getFormat()));
        }
        return mode == ReadMode.EXACT
                ? copy
                : copy.addHandler(new UnknownFields())
                        .setAnnotationIntrospector(new AnnotatedWrappers(mapper.getDeserializationConfig()));
    }

    private Object written(Object value) {
        return Objects.requireNonNullElse(exact.convertValue(value, Object.class), value);
    }

    private boolean readsAs(String text, Enum<?> constant) {
        try {
            return exact.convertValue(text, constant.getDeclaringClass()) == constant;
        } catch (RuntimeException refused) {
            return false;
        }
    }

    @Override
    public @Nullable Object read(Object json, Type type, @Nullable Class<?> view) throws IOException {
        ObjectReader reader = readers.get(type);
        if (reader == null) {
            // On the mapper, the feature would also hold for a part that a deserializer reads by itself.
            reader = exact.readerFor(exact.constructType(type)).with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
            readers.put(type, reader);
        }
        reader = view == null ? reader : reader.withView(view);
        return json instanceof byte[] bytes ? reader.readValue(bytes) : reader.readValue((String) json);
    }

    @Override
    public @Nullable Object recover(String json, Type type, @Nullable Class<?> view, RecoveringRead recovery)
            throws IOException {
        Object patch = recovery.patchState();
        ObjectMapper mapper = patch == null ? recovering : patching;
        ObjectReader reader = mapper.readerFor(mapper.constructType(type));
        reader = view == null ? reader : reader.withView(view);
        List<Object> state = patch == null ? List.of(recovery) : List.of(recovery, patch);
        return new AttributeReader(reader, state).readValue(json);
    }

    @Override
    public TokenStream<?> tokens(String json) throws IOException {
        return new ParserTokens(recovering.createParser(json));
    }

    @Override
    public JacksonFailure explain(Exception thrown) {
        return JacksonExceptions.of(thrown);
    }

    @Override
    public ValueMapping patchMapping(Type type) {
        return patchMappings.of(type);
    }

    @Override
    public WireNames names() {
        return names;
    }
}
