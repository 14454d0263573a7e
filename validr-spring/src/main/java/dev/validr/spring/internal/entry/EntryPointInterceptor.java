package dev.validr.spring.internal.entry;

import dev.validr.ValidationException;
import dev.validr.internal.integration.Bindings;
import dev.validr.internal.integration.CoreEngine;
import dev.validr.spi.FieldNames;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.aopalliance.intercept.MethodInterceptor;
import org.aopalliance.intercept.MethodInvocation;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.ProxyMethodInvocation;
import org.springframework.aop.support.AopUtils;
import org.springframework.util.function.SingletonSupplier;

/** Cleans and checks the arguments with which a framework calls a method. */
final class EntryPointInterceptor implements MethodInterceptor {
    private static final boolean HAS_REACTOR = ByName.isPresent("reactor.core.publisher.Flux");

    private final BiFunction<Method, Class<?>, List<EntryMethod>> methods;
    private final Supplier<CoreEngine> engine;
    private final Supplier<FieldNames> toolNames = SingletonSupplier.of(ToolNames::create)::obtain;

    EntryPointInterceptor(BiFunction<Method, Class<?>, List<EntryMethod>> methods, Supplier<CoreEngine> engine) {
        this.methods = methods;
        this.engine = engine;
    }

    @Override
    public @Nullable Object invoke(MethodInvocation invocation) throws Throwable {
        Caller caller = Caller.ofCurrentCall();
        Class<?> type = AopUtils.getTargetClass(Objects.requireNonNull(invocation.getThis()));
        EntryMethod entry = methods.apply(invocation.getMethod(), type).stream()
                .filter(candidate -> caller.mayBe(candidate.kind()))
                .findFirst()
                .orElse(null);
        if (entry == null) {
            return invocation.proceed();
        }
        FieldNames names = entry.kind() == EntryPoint.TOOL ? toolNames.get() : Bindings.JAVA_NAMES;
        Call call = new Call((ProxyMethodInvocation) invocation, entry, engine.get(), names);
        if (caller == Caller.KAFKA_BATCH || caller == Caller.KAFKA_FILTERED_BATCH) {
            return KafkaBatch.invoke(call, caller == Caller.KAFKA_FILTERED_BATCH);
        }
        // Kafka would wait for ever for the result of a method that has thrown. Rabbit would requeue a failed result.
        return call.invoke(entry.kind() == EntryPoint.KAFKA && entry.hasAsyncResult());
    }

    /** One call of an entry point. */
    record Call(ProxyMethodInvocation invocation, EntryMethod entry, CoreEngine engine, FieldNames names) {
        Payloads newPayloads() {
            return new Payloads(engine, names);
        }

        @Nullable
        Object invoke(boolean refusesByResult) throws Throwable {
            Payloads payloads = newPayloads();
            @Nullable Object[] arguments = clean(payloads);
            if (HAS_REACTOR && payloads.hasAsyncRules() && ReactiveCall.returnsPublisher(entry)) {
                return ReactiveCall.invokeLater(this, payloads, arguments);
            }
            ValidationException invalid = payloads.await();
            if (invalid == null) {
                return proceed(arguments);
            }
            RuntimeException refusal = entry.kind().refusal(invalid);
            if (!refusesByResult) {
                throw refusal;
            }
            Class<?> result = entry.method().getReturnType();
            return ByName.get(result, result == CompletableFuture.class ? "failedFuture" : "error", refusal);
        }

        private @Nullable Object[] clean(Payloads payloads) {
            @Nullable Object[] arguments = invocation.getArguments().clone();
            for (EntryMethod.Input input : entry.inputs()) {
                Object value = arguments[input.index()];
                Object stream = HAS_REACTOR && value != null ? ReactiveCall.checkEach(this, input, value) : null;
                arguments[input.index()] =
                        stream != null ? stream : payloads.add(value, input.path(), input.scenarios());
            }
            return arguments;
        }

        @Nullable
        Object proceed(@Nullable Object[] arguments) throws Throwable {
            return invocation.invocableClone(arguments).proceed();
        }
    }
}
