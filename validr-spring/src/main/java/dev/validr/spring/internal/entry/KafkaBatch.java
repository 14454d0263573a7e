package dev.validr.spring.internal.entry;

import dev.validr.ValidationException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.aopalliance.intercept.MethodInterceptor;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.framework.ProxyFactory;

/**
 * A batch of Kafka records. Told of the record that failed, Spring Kafka commits those before it and delivers those
 * after it again. So the listener must have had the earlier ones by then.
 */
final class KafkaBatch {
    private static final String ACKNOWLEDGMENT = "org.springframework.kafka.support.Acknowledgment";

    private KafkaBatch() {}

    static @Nullable Object invoke(EntryPointInterceptor.Call call) throws Throwable {
        EntryMethod.Input input = call.entry().inputs().get(0);
        @Nullable Object[] arguments = call.invocation().getArguments().clone();
        Object batch = arguments[input.index()];
        Envelope envelope = batch == null ? null : Envelope.of(batch.getClass());
        Object content = batch == null || envelope == null ? batch : envelope.content(batch);
        if (!splits(call.entry()) || batch == null || !(content instanceof List<?> records)) {
            return call.invoke();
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
        Object failed = records.get(valid.size());
        throw (RuntimeException) ByName.create(
                "org.springframework.kafka.listener.BatchListenerFailedException",
                "Invalid payload",
                EntryPoint.KAFKA.refusal(invalid),
                failed != null && Envelope.of(failed.getClass()) == Envelope.RECORD ? failed : valid.size());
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
