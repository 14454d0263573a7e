package dev.validr.spring.internal.entry;

import dev.validr.internal.integration.PayloadClasses;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.Advisor;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.framework.autoproxy.AbstractBeanFactoryAwareAdvisingPostProcessor;
import org.springframework.aop.support.AopUtils;
import org.springframework.aop.support.StaticMethodMatcherPointcutAdvisor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.MergedAnnotations;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;

/**
 * Proxies each bean with an entry point that takes a payload. Its advice comes first, so that security, transactions
 * and method validation see cleaned values, as they do behind a controller.
 */
@SuppressWarnings("serial") // A post-processor is never serialized.
final class EntryPointProxies extends AbstractBeanFactoryAwareAdvisingPostProcessor {
    private final Engines engines;
    private final Map<Class<?>, List<EntryMethod>> covered = new ConcurrentHashMap<>();

    EntryPointProxies(Engines engines) {
        this.engines = engines;
        this.advisor = new StaticMethodMatcherPointcutAdvisor(new EntryPointInterceptor(this::entries, engines::get)) {
            @Override
            public boolean matches(Method method, Class<?> type) {
                return !entries(method, type).isEmpty();
            }
        };
        setBeforeExistingAdvisors(true);
        setProxyTargetClass(true);
        // After Spring's own proxies are made, and before the listener containers take their beans.
        setOrder(Ordered.LOWEST_PRECEDENCE - 1);
    }

    @Override
    protected boolean isEligible(Class<?> type) {
        return !entries(ClassUtils.getUserClass(type)).isEmpty();
    }

    /** Whether calls of a method of this class are checked. */
    boolean covers(Class<?> type, EntryMethod entry) {
        return entries(type).stream()
                .anyMatch(known -> known.method().equals(entry.method())
                        && known.inputs().size() >= entry.inputs().size());
    }

    /** Whether a bean that exists has the advice. */
    boolean advises(Object bean) {
        return bean instanceof Advised proxy
                && Arrays.asList(proxy.getAdvisors()).contains(advisor);
    }

    /**
     * Moves the advice to the front again, since {@code @Async} puts its own there later. The result has no order, so
     * it runs after every post-processor that has one.
     */
    BeanPostProcessor keepingAdviceFirst() {
        Advisor own = Objects.requireNonNull(advisor);
        return new BeanPostProcessor() {
            @Override
            public Object postProcessAfterInitialization(Object bean, String name) {
                if (bean instanceof Advised proxy && proxy.indexOf(own) > 0 && !proxy.isFrozen()) {
                    proxy.removeAdvisor(own);
                    proxy.addAdvisor(0, own);
                }
                return bean;
            }
        };
    }

    private List<EntryMethod> entries(Method called, Class<?> target) {
        Class<?> type = ClassUtils.getUserClass(target);
        Method method = AopUtils.getMostSpecificMethod(called, type);
        return entries(type).stream()
                .filter(entry -> entry.method().equals(method))
                .toList();
    }

    private List<EntryMethod> entries(Class<?> type) {
        // Not computeIfAbsent: this may create other beans, which come through here too.
        List<EntryMethod> known = covered.get(type);
        if (known == null) {
            known = EntryMethod.of(type).stream()
                    .filter(entry -> entry.kind() != EntryPoint.JAX_RS)
                    .map(entry -> entry.only(payload -> engines.declaresRules(payload)
                            || PayloadClasses.reaches(payload, EntryPointProxies::isPolymorphic)
                            || engines.ownEngineDeclaresRules(payload)))
                    .filter(entry -> !entry.inputs().isEmpty())
                    .toList();
            known = known.isEmpty() || obstacle(type) == null ? known : List.of();
            covered.put(type, known);
        }
        return known;
    }

    /**
     * Why a class cannot be proxied, or null. A method that the proxy cannot override would run on the proxy's own
     * fields, which are all null, so one such method rules out the whole class.
     */
    static @Nullable String obstacle(Class<?> type) {
        if (Modifier.isFinal(type.getModifiers()) || type.isSealed()) {
            return "its class is final or sealed";
        } else if (Arrays.stream(type.getDeclaredConstructors())
                .allMatch(constructor -> Modifier.isPrivate(constructor.getModifiers()))) {
            return "its class has only private constructors";
        } else if (EntryMethod.of(type).stream().map(EntryMethod::method).anyMatch(EntryPointProxies::isHiddenTool)) {
            return "Spring AI cannot call a public @Tool method on the proxy of a class that is not public";
        }
        return Stream.concat(
                        EntryMethod.of(type).stream()
                                .map(EntryMethod::method)
                                .filter(method -> (method.getModifiers() & (Modifier.PRIVATE | Modifier.STATIC)) != 0),
                        Arrays.stream(ReflectionUtils.getUniqueDeclaredMethods(type))
                                .filter(method -> EntryMethod.isApplications(method.getDeclaringClass())
                                        && !method.isSynthetic()
                                        && (method.getModifiers()
                                                        & (Modifier.FINAL | Modifier.PRIVATE | Modifier.STATIC))
                                                == Modifier.FINAL))
                .map(method -> "the method " + method.getName() + " is " + Modifier.toString(method.getModifiers()))
                .findFirst()
                .orElse(null);
    }

    /** A mapper may know subtypes that no annotation names, and it cannot be asked while beans are being created. */
    private static boolean isPolymorphic(Class<?> type) {
        return MergedAnnotations.from(type).isPresent("com.fasterxml.jackson.annotation.JsonTypeInfo");
    }

    private static boolean isHiddenTool(Method method) {
        return Modifier.isPublic(method.getModifiers())
                && !Modifier.isPublic(method.getDeclaringClass().getModifiers())
                && MergedAnnotations.from(method).isPresent("org.springframework.ai.tool.annotation.Tool");
    }
}
