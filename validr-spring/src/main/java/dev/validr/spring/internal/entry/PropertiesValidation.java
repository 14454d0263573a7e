package dev.validr.spring.internal.entry;

import dev.validr.Validation;
import dev.validr.ValidationException;
import dev.validr.internal.integration.CoreEngine;
import dev.validr.spi.Segment;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.boot.context.properties.bind.Name;
import org.springframework.util.ClassUtils;
import org.springframework.util.ReflectionUtils;
import org.springframework.validation.annotation.Validated;

/**
 * Cleans and checks a {@code @ConfigurationProperties} bean once it is bound, and before its init methods. This is no
 * bind handler, because Spring Boot's report of a failure in one prints the last value that was bound.
 */
final class PropertiesValidation implements BeanPostProcessor {
    private final ConfigurableListableBeanFactory beans;
    private final Engines engines;
    private final Set<String> checked = ConcurrentHashMap.newKeySet();

    /** The beans that are cleaned. One may be injected into another, which must not clean it again. */
    private final Set<Object> singletons =
            Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));

    PropertiesValidation(ConfigurableListableBeanFactory beans, Engines engines) {
        this.beans = beans;
        this.engines = engines;
    }

    /** Null for a bean that is not bound to properties, or whose class cannot hold the application's rules. */
    static @Nullable ConfigurationProperties markOf(ConfigurableListableBeanFactory beans, String name, Class<?> type) {
        return (EntryMethod.isApplications(type) || isContainer(type)) && beans.containsBeanDefinition(name)
                ? beans.findAnnotationOnBean(name, ConfigurationProperties.class, false)
                : null;
    }

    /** The bean's class, or for a map or a collection its declared type, which tells the elements. */
    static Type typeOf(ConfigurableListableBeanFactory beans, String name, Class<?> type) {
        return isContainer(type) && !EntryMethod.isApplications(type)
                ? beans.getMergedBeanDefinition(name).getResolvableType().getType()
                : type;
    }

    private static boolean isContainer(Class<?> type) {
        return Map.class.isAssignableFrom(type) || Collection.class.isAssignableFrom(type);
    }

    /** A library's class, such as a data source, may have fields of types that are not on the class path. */
    static boolean leadsTo(Predicate<Type> rules, Type type) {
        try {
            return rules.test(type);
        } catch (NoClassDefFoundError | TypeNotPresentException e) {
            return type instanceof Class<?> own && Validation.class.isAssignableFrom(own);
        }
    }

    boolean hasChecked(String name) {
        return checked.contains(name);
    }

    @Override
    public Object postProcessBeforeInitialization(Object bean, String name) {
        Class<?> own = ClassUtils.getUserClass(bean);
        ConfigurationProperties mark = markOf(beans, name, own);
        Type type = mark == null ? own : typeOf(beans, name, own);
        if (mark == null || !leadsTo(engines::declaresRules, type)) {
            return bean;
        }
        Validated validated = beans.findAnnotationOnBean(name, Validated.class, false);
        Payloads payloads = new Payloads(engineFor(type), PropertiesValidation::propertyNames);
        payloads.skip(part -> part != bean && singletons.contains(part));
        Object cleaned = payloads.add(
                bean,
                mark.prefix().isEmpty() ? List.of() : List.of(new Segment.Name(mark.prefix())),
                validated == null ? List.of() : List.of(validated.value()));
        ValidationException invalid = payloads.await();
        if (invalid != null) {
            throw new IllegalStateException(
                    invalid.errors().stream()
                            .map(error -> "\n    " + error)
                            .collect(Collectors.joining(
                                    "", "Invalid configuration for " + type.getTypeName() + ":", "")),
                    invalid);
        }
        checked.add(name);
        Objects.requireNonNull(cleaned);
        if (beans.getMergedBeanDefinition(name).isSingleton()) {
            singletons.add(cleaned);
        }
        return cleaned;
    }

    private CoreEngine engineFor(Type type) {
        try {
            return engines.onlyFor(type);
        } catch (BeanCreationException e) {
            if (!e.contains(BeanCurrentlyInCreationException.class)) {
                throw e;
            }
            IllegalStateException cycle = new IllegalStateException("The properties " + type.getTypeName()
                    + " are checked before any bean gets them, but their Validator bean needs them first: make its"
                    + " @Bean method static, and inject nothing there that needs these properties");
            cycle.addSuppressed(e); // Were it the cause, Spring Boot would print its own report in place of this one.
            throw cycle;
        }
    }

    private static List<Segment> propertyNames(List<Segment> path) {
        return path.stream()
                .map(step -> step instanceof Segment.Field field
                        ? new Segment.Name(DataObjectPropertyName.toDashedForm(boundName(field)))
                        : step)
                .toList();
    }

    private static String boundName(Segment.Field field) {
        return Stream.concat(
                        Stream.ofNullable(ReflectionUtils.findField(field.owner(), field.name()))
                                .map(declared -> declared.getAnnotation(Name.class)),
                        Arrays.stream(field.owner().getDeclaredConstructors())
                                .flatMap(constructor -> Arrays.stream(constructor.getParameters()))
                                .filter(parameter -> parameter.getName().equals(field.name()))
                                .map(parameter -> parameter.getAnnotation(Name.class)))
                .filter(Objects::nonNull)
                .map(Name::value)
                .findFirst()
                .orElse(field.name());
    }
}
