package dev.validr.spring.internal.entry;

import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;

/** A framework's wrapper around a payload. Only its content is the payload, and it adds nothing to an error's path. */
enum Envelope {
    ARGUMENT("org.springframework.graphql.data.ArgumentValue"),
    MESSAGE("org.springframework.messaging.Message"),
    RECORD("org.apache.kafka.clients.consumer.ConsumerRecord"),
    /** Its content is a list of records. */
    RECORDS("org.apache.kafka.clients.consumer.ConsumerRecords");

    private final String className;

    Envelope(String className) {
        this.className = className;
    }

    static @Nullable Envelope of(Class<?> type) {
        return Arrays.stream(values())
                .filter(envelope -> ByName.is(envelope.className, type))
                .findFirst()
                .orElse(null);
    }

    /** The type inside an envelope, or inside each envelope of a list. A record's key is no payload. */
    static Type payloadType(Type declared) {
        ResolvableType type = ResolvableType.forType(declared);
        ResolvableType single = List.class.isAssignableFrom(type.toClass())
                ? type.asCollection().getGeneric()
                : type;
        Envelope envelope = of(single.toClass());
        if (envelope == null) {
            return declared;
        }
        ResolvableType[] arguments = single.as(ByName.type(envelope.className)).getGenerics();
        return arguments[arguments.length - 1].getType();
    }

    @Nullable
    Object content(Object envelope) {
        return switch (this) {
            case ARGUMENT, RECORD -> ByName.call(envelope, "value");
            case MESSAGE -> ByName.call(envelope, "getPayload");
            case RECORDS -> {
                List<Object> records = new ArrayList<>();
                ((Iterable<?>) envelope).forEach(records::add);
                yield records;
            }
        };
    }

    /** A copy with other content. */
    Object with(Object envelope, Object content) {
        return switch (this) {
            case ARGUMENT -> ByName.get(envelope.getClass(), "ofNullable", content);
            case MESSAGE ->
                ByName.create(
                        "org.springframework.messaging.support.GenericMessage",
                        content,
                        ByName.get(envelope, "getHeaders"));
            case RECORD ->
                ByName.create(
                        className,
                        Stream.of(
                                        "topic",
                                        "partition",
                                        "offset",
                                        "timestamp",
                                        "timestampType",
                                        "serializedKeySize",
                                        "serializedValueSize",
                                        "key",
                                        "value",
                                        "headers",
                                        "leaderEpoch")
                                .map(part -> part.equals("value") ? content : ByName.call(envelope, part))
                                .toArray());
            case RECORDS ->
                ByName.create(
                        className,
                        ((List<?>) content)
                                .stream()
                                        .collect(Collectors.groupingBy(
                                                Envelope::partitionOf, LinkedHashMap::new, Collectors.toList())));
        };
    }

    private static Object partitionOf(Object record) {
        return ByName.create(
                "org.apache.kafka.common.TopicPartition", ByName.get(record, "topic"), ByName.get(record, "partition"));
    }
}
