package dev.validr.spring.internal.validation;

import dev.validr.Validr;
import dev.validr.internal.integration.CoreEngine;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;

/** Lets {@code given} take the application's bean of a type, where the validation's context has no such value. */
public final class ApplicationBeans {
    private ApplicationBeans() {}

    /** The same engine with that fallback. A bean is looked up only when a rule asks, so it may itself need the engine. */
    public static Validr addTo(Validr validr, BeanFactory beans) {
        Map<Class<?>, ObjectProvider<?>> providers = new ConcurrentHashMap<>();
        return CoreEngine.withFallback(
                validr,
                type -> providers.computeIfAbsent(type, beans::getBeanProvider).getIfUnique());
    }
}
