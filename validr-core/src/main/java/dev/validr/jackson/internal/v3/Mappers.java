package dev.validr.jackson.internal.v3;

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
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.cfg.MapperBuilder;
import tools.jackson.databind.ext.jdk8.OptionalDoubleDeserializer;
import tools.jackson.databind.ext.jdk8.OptionalIntDeserializer;
import tools.jackson.databind.ext.jdk8.OptionalLongDeserializer;
import tools.jackson.databind.module.SimpleModule;

/** The copies of an application's mapper, one for each {@link ReadMode}. */
public final class Mappers implements JacksonAdapter {
    private static final MapperCache<ObjectMapper, Mappers> CACHE = new MapperCache<>();

    private final ObjectMapper exact;
    private final ObjectMapper recovering;
    private final ObjectMapper patching;
    private final PatchMappings patchMappings;
    private final WireNames names;
    private final TokenStreamFactory parsers;

    /** For every pass but the first. A factory that canonicalizes names would keep thousands of the clients' keys. */
    private final TokenStreamFactory plainParsers;

    private final Map<Type, DepthLimitedReader> readers = new ConcurrentHashMap<>();

    private Mappers(ObjectMapper mapper, ReadSettings settings) {
        this.parsers = DepthLimitedReader.limit(mapper.tokenStreamFactory(), settings.maxDepth());
        this.plainParsers = parsers.rebuild()
                .disable(TokenStreamFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
                .build();
        this.exact = copy(mapper.rebuild(), ReadMode.EXACT, settings);
        this.recovering = copy(mapper.rebuild(), ReadMode.RECOVERY, settings);
        this.patching = copy(mapper.rebuild(), ReadMode.PATCH, settings);
        this.patchMappings = new PatchMappings(patching);
        this.names = new WireNames(type -> new Introspection(exact, type).names(), this::written, this::readsAs);
    }

    public static Mappers of(ObjectMapper mapper, ReadSettings settings) {
        return CACHE.get(mapper, settings, copies -> true, () -> new Mappers(mapper, settings));
    }

    /** The modifier of the first module is applied last, so the application's still see the deserializers they know. */
    private ObjectMapper copy(MapperBuilder<?, ?> builder, ReadMode mode, ReadSettings settings) {
        boolean lenient = settings.lenient();
        if (mode != ReadMode.EXACT) {
            builder.addHandler(new UnknownFields())
                    .annotationIntrospector(new AnnotatedWrappers(builder.annotationIntrospector()));
        }
        List<JacksonModule> modules = new ArrayList<>();
        modules.add(new SimpleModule("validr")
                .setDeserializerModifier(new Wrappers(mode, lenient, this::written))
                .addDeserializer(ValidationResult.class, new ResultDeserializer(null))
                // Jackson shows these to a modifier only if they come from a module.
                .addDeserializer(OptionalInt.class, new OptionalIntDeserializer())
                .addDeserializer(OptionalLong.class, new OptionalLongDeserializer())
                .addDeserializer(OptionalDouble.class, new OptionalDoubleDeserializer()));
        builder.withModules(modules::add);
        for (Class<?> type : lenient ? List.<Class<?>>of() : ExactValues.ROLLING_DATES) {
            builder.withConfigOverride(type, override -> override.setFormat(ExactValues.strict(override.getFormat())));
        }
        return builder.removeAllModules()
                .addModules(modules)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .build();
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
    public @Nullable Object read(Object json, Type type, @Nullable Class<?> view) {
        DepthLimitedReader reader = readers.get(type);
        if (reader == null) {
            // On the mapper, the feature would also hold for a part that a deserializer reads by itself.
            reader = new DepthLimitedReader(
                    exact.readerFor(exact.constructType(type)).with(DeserializationFeature.FAIL_ON_TRAILING_TOKENS),
                    parsers);
            readers.put(type, reader);
        }
        return (view == null ? reader : new DepthLimitedReader(reader.withView(view), parsers)).read(json, List.of());
    }

    @Override
    public @Nullable Object recover(String json, Type type, @Nullable Class<?> view, RecoveringRead recovery) {
        Object patch = recovery.patchState();
        ObjectMapper mapper = patch == null ? recovering : patching;
        ObjectReader reader = mapper.readerFor(mapper.constructType(type));
        reader = view == null ? reader : reader.withView(view);
        List<Object> state = patch == null ? List.of(recovery) : List.of(recovery, patch);
        return new DepthLimitedReader(reader, plainParsers).read(json, state);
    }

    @Override
    public TokenStream<?> tokens(String json) {
        return new ParserTokens(new DepthLimitedReader(exact.reader(), plainParsers).createParser(json));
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
