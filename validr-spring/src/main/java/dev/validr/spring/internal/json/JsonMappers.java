package dev.validr.spring.internal.json;

import dev.validr.Validr;
import dev.validr.internal.integration.JsonBodies;
import dev.validr.internal.integration.PayloadClasses;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.util.MimeType;
import org.springframework.util.ReflectionUtils;

/** The mappers behind Spring's converters and decoders, of either Jackson, each with its reader. */
public final class JsonMappers {
    /** By the names of superclasses, since either Jackson, and Spring's classes for it, may be missing. */
    private static final Map<String, String> KINDS = Map.of(
            "org.springframework.http.converter.AbstractJacksonHttpMessageConverter", "Mapper",
            "org.springframework.http.codec.AbstractJacksonDecoder", "Mapper",
            "org.springframework.http.converter.json.AbstractJackson2HttpMessageConverter", "ObjectMapper",
            "org.springframework.http.codec.json.AbstractJackson2Decoder", "ObjectMapper");

    private static final Set<String> READING = Set.of(
            "readMono",
            "getContentType",
            "read",
            "readInternal",
            "decode",
            "decodeToMono",
            "processInput",
            "customizeReader",
            "getJavaType",
            "getCharset");

    /**
     * How a converter or a decoder reads.
     *
     * @param readsJson whether it reads JSON text, and not XML or a binary form
     * @param readsItself whether it is a subclass that reads in a way of its own, which only it can then do
     */
    public record Reader(JsonBodies json, boolean readsJson, boolean readsItself) {}

    private final Validr engine;
    private final Map<Object, JsonBodies> readings = new ConcurrentHashMap<>();

    public JsonMappers(Validr engine) {
        this.engine = engine;
    }

    /** Null for one that has no Jackson mapper. */
    public @Nullable Reader of(Object codec, Class<?> type, MimeType contentType) {
        String kind = KINDS.keySet().stream()
                .filter(name -> OptionalTypes.isInstance(name, codec))
                .findFirst()
                .map(KINDS::get)
                .orElse(null);
        if (kind == null) {
            return null;
        }
        Object mapper = Objects.requireNonNull(OptionalTypes.call(codec, "get" + kind));

        if (OptionalTypes.call(codec, "get" + kind + "sForType", type) instanceof Map<?, ?> byMediaType) {
            mapper = byMediaType.entrySet().stream()
                    .filter(entry -> ((MimeType) entry.getKey()).includes(contentType))
                    .<Object>map(Map.Entry::getValue)
                    .findFirst()
                    .orElse(mapper);
        }
        boolean three = kind.equals("Mapper");
        return new Reader(
                readings.computeIfAbsent(
                        mapper,
                        key -> new JsonBodies(
                                three ? Jackson3Bridge.binder(key, engine) : Jackson2Bridge.binder(key, engine))),
                "JSON".equals(three ? Jackson3Bridge.format(mapper) : Jackson2Bridge.format(mapper)),
                Arrays.stream(ReflectionUtils.getAllDeclaredMethods(codec.getClass()))
                        .anyMatch(method -> READING.contains(method.getName())
                                && !PayloadClasses.isSpring(method.getDeclaringClass())));
    }
}
