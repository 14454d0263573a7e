package dev.validr.spring.internal.entry;

import dev.validr.Validator;
import dev.validr.Validr;
import dev.validr.internal.integration.CoreEngine;
import dev.validr.internal.integration.PayloadClasses;
import dev.validr.spring.ValidrAutoConfiguration;
import dev.validr.spring.internal.validation.ApplicationBeans;
import java.lang.reflect.Type;
import java.time.Clock;
import java.util.Arrays;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;

/**
 * The application's engine, and what can be known without it. While beans are being created the engine cannot be asked
 * for: it needs every {@link Validator}, and one of those may need the bean in question.
 */
final class Engines {
    private final ConfigurableListableBeanFactory beans;
    private final CoreEngine withoutValidators = new CoreEngine(Validr.builder().build());
    private volatile @Nullable CoreEngine engine;

    Engines(ConfigurableListableBeanFactory beans) {
        this.beans = beans;
    }

    CoreEngine get() {
        CoreEngine known = engine;
        if (known == null) {
            known = new CoreEngine(ApplicationBeans.addTo(beans.getBean(Validr.class), beans));
            engine = known;
        }
        return known;
    }

    /** Whether a type leads to rules of its own, or to those of a {@code Validator} bean. */
    boolean declaresRules(Type type) {
        return withoutValidators.declaresRules(type)
                || validatorsFor(type)
                        .anyMatch(name -> targetOf(name) != Object.class
                                || engineWith(Stream.of(name)).declaresRules(type));
    }

    /** Whether the application builds its own engine, and has registered a validator for a type there. */
    boolean ownEngineDeclaresRules(Type type) {
        return Arrays.stream(beans.getBeanNamesForType(Validr.class, true, false))
                        .anyMatch(name -> !isDefaultEngine(name) && !beans.isCurrentlyInCreation(name))
                && PayloadClasses.reaches(type, EntryMethod::isApplications)
                && get().declaresRules(type);
    }

    /** An engine with just the {@code Validator} beans that a type leads to. */
    CoreEngine onlyFor(Type type) {
        return engineWith(validatorsFor(type));
    }

    private boolean isDefaultEngine(String name) {
        return beans.containsBeanDefinition(name)
                && ValidrAutoConfiguration.class
                        .getName()
                        .equals(beans.getBeanDefinition(name).getFactoryBeanName());
    }

    private CoreEngine engineWith(Stream<String> validators) {
        Validr.Builder builder = Validr.builder();
        validators.forEach(name -> builder.register(beans.getBean(name, Validator.class)));
        beans.getBeanProvider(Clock.class).ifUnique(builder::clock);
        return new CoreEngine(ApplicationBeans.addTo(builder.build(), beans));
    }

    private Stream<String> validatorsFor(Type type) {
        return Arrays.stream(beans.getBeanNamesForType(Validator.class, true, false))
                .filter(name -> targetOf(name) != Object.class || !beans.isCurrentlyInCreation(name))
                .filter(name -> PayloadClasses.reaches(type, targetOf(name)::isAssignableFrom));
    }

    /** {@code Object} where the bean's declaration does not say. */
    private Class<?> targetOf(String validator) {
        return beans.containsBeanDefinition(validator)
                ? beans.getMergedBeanDefinition(validator)
                        .getResolvableType()
                        .getGeneric()
                        .toClass()
                : Object.class;
    }
}
