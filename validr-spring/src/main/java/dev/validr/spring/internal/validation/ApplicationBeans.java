package dev.validr.spring.internal.validation;

import dev.validr.Validr;
import dev.validr.internal.integration.CoreEngine;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.util.ClassUtils;

/**
 * Connects an engine to the application's beans. {@code given} takes the bean of a type where the validation's context
 * has no such value, and errors are counted in the {@code MeterRegistry} if there is one.
 */
public final class ApplicationBeans {
    private static final boolean HAS_MICROMETER = ClassUtils.isPresent(
            "io.micrometer.core.instrument.MeterRegistry", ApplicationBeans.class.getClassLoader());

    private ApplicationBeans() {}

    /** A bean is looked up only when it is needed, so it may itself need the engine. */
    public static Validr addTo(Validr validr, BeanFactory beans) {
        Map<Class<?>, ObjectProvider<?>> providers = new ConcurrentHashMap<>();
        return CoreEngine.inApplication(
                validr,
                type -> providers.computeIfAbsent(type, beans::getBeanProvider).getIfUnique(),
                HAS_MICROMETER ? new ErrorCounter(beans) : null);
    }
}
