package dev.validr.spring.internal.entry;

import dev.validr.ValidationException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.aopalliance.intercept.MethodInterceptor;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.core.ResolvableType;
import org.springframework.core.annotation.MergedAnnotation;
import org.springframework.core.annotation.MergedAnnotations;

/**
 * A batch of Kafka records. Told of the record that failed, Spring Kafka commits those before it and delivers those
 * after it again. So the listener must have had the earlier ones by then.
 */
final class KafkaBatch {
    private static final String ACKNOWLEDGMENT = "org.springframework.kafka.support.Acknowledgment";

    private KafkaBatch() {}

    static @Nullable Object invoke(EntryPointInterceptor.Call call, boolean filtered) throws Throwable {
        EntryMethod.Input input = call.entry().inputs().get(0);
        @Nullable Object[] arguments = call.invocation().getArguments().clone();
        Object batch = arguments[input.index()];
        Envelope envelope = batch == null ? null : Envelope.of(batch.getClass());
        Object content = batch == null || envelope == null ? batch : envelope.content(batch);
        if (!splits(call.entry()) || batch == null || !(content instanceof List<?> records)) {
            return call.invoke(false);
        } else if (filtered && !records.stream().allMatch(element -> recordOf(element) != null)) {
            return call.invoke(false);
        }
        List<@Nullable Object> valid = new ArrayList<>();
        ValidationException invalid = null;
        for (int i = 0; invalid == null && i < records.size(); i++) {
            Payloads payloads = call.newPayloads();
            Object cleaned = payloads.add(records.get(i), input.path(), input.scenarios());
            invalid = payloads.await();
            if (invalid == null) {
                valid.add(cleaned);
            }
        }
        if (invalid != null) {
            Arrays.setAll(arguments, i -> shortened(arguments[i], records.size(), valid.size()));
        }
        arguments[input.index()] = envelope == null ? valid : envelope.with(batch, valid);
        if (invalid == null) {
            return call.proceed(arguments);
        } else if (!valid.isEmpty()) {
            call.proceed(arguments);
        }
        Object failed = recordOf(records.get(valid.size()));
        throw (RuntimeException) ByName.create(
                "org.springframework.kafka.listener.BatchListenerFailedException",
                "Invalid payload",
                EntryPoint.KAFKA.refusal(invalid),
                failed != null ? failed : valid.size());
    }

    /** The error handler finds a record by its topic, partition and offset. Null if an element does not tell them. */
    private static @Nullable Object recordOf(@Nullable Object element) {
        Envelope envelope = element == null ? null : Envelope.of(element.getClass());
        if (element == null || envelope != Envelope.MESSAGE) {
            return envelope == Envelope.RECORD ? element : null;
        }
        Map<?, ?> headers = (Map<?, ?>) ByName.get(element, "getHeaders");
        return headers.get("kafka_receivedTopic") instanceof String topic
                        && headers.get("kafka_receivedPartitionId") instanceof Integer partition
                        && headers.get("kafka_offset") instanceof Long offset
                ? ByName.create(
                        "org.apache.kafka.clients.consumer.ConsumerRecord", topic, partition, offset, null, null)
                : null;
    }

    /** Reports a listener whose declaration shows that one invalid record would affect the others of its batch. */
    static void lookAt(EntryMethod entry, Consumer<String> warnings, Consumer<String> mistakes) {
        MergedAnnotation<?> mark = MergedAnnotations.from(
                        entry.method(), MergedAnnotations.SearchStrategy.TYPE_HIERARCHY)
                .get("org.springframework.kafka.annotation.KafkaListener");
        String batch = mark.getValue("batch", String.class).orElse("");
        ResolvableType type = ResolvableType.forMethodParameter(
                entry.method(), entry.inputs().get(0).index());
        boolean list = List.class.isAssignableFrom(type.toClass());
        if (batch.equals("false")
                || !(list || batch.equals("true") || Envelope.of(type.toClass()) == Envelope.RECORDS)) {
            return;
        } else if (entry.hasAsyncResult()) {
            (batch.equals("true") ? mistakes : warnings)
                    .accept(entry + " has an async result, by which Spring Kafka cannot recover a batch, so an invalid"
                            + " record would stop the listener: make it void, or take one record at a time");
        } else if (list
                && !mark.getValue("filter", String.class).orElse("").isEmpty()
                && Envelope.of(type.asCollection().getGeneric().toClass()) == null) {
            warnings.accept(entry + " has a filter, so one invalid record sends its whole batch to the recoverer:"
                    + " take a List of ConsumerRecord or of Message");
        }
    }

    /** A result, be it a reply or a future, cannot be returned together with the exception. */
    private static boolean splits(EntryMethod entry) {
        Class<?> type = entry.method().getParameterTypes()[entry.inputs().get(0).index()];
        return entry.method().getReturnType() == void.class
                && entry.inputs().size() == 1
                && (type.isAssignableFrom(ArrayList.class) || Envelope.of(type) == Envelope.RECORDS);
    }

    /** Another argument, for the start of the batch only. A list has one header for each record. */
    private static @Nullable Object shortened(@Nullable Object argument, int size, int valid) {
        if (argument instanceof List<?> headers && headers.size() == size) {
            return new ArrayList<>(headers.subList(0, valid));
        } else if (argument == null || !ByName.is(ACKNOWLEDGMENT, argument.getClass())) {
            return argument;
        }
        // It would commit the whole batch. The error handler commits the start by itself.
        ProxyFactory proxy = new ProxyFactory(argument);
        proxy.addAdvice((MethodInterceptor)
                invocation -> invocation.getMethod().getName().equals("acknowledge") ? null : invocation.proceed());
        return proxy.getProxy();
    }
}
