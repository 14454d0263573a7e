package dev.validr.spring.internal.entry;

import dev.validr.Validator;
import dev.validr.Validr;
import java.util.Arrays;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ApplicationListener;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.event.ContextRefreshedEvent;
import org.springframework.util.ClassUtils;

/** Warns of rules that do not run because their beans are in a parent or a child of validr's application context. */
final class RelatedContexts implements ApplicationListener<ContextRefreshedEvent> {
    private static final Log LOG = LogFactory.getLog(RelatedContexts.class);

    private final ApplicationContext own;
    private final Engines engines;

    RelatedContexts(ApplicationContext own, Engines engines) {
        this.own = own;
        this.engines = engines;
    }

    @Override
    public void onApplicationEvent(ContextRefreshedEvent event) {
        if (own.getBeanProvider(Validr.class).getIfUnique() == null) {
            return;
        }
        ApplicationContext refreshed = event.getApplicationContext();
        if (refreshed != own) {
            lookAtUncovered(refreshed);
            return;
        }
        for (ApplicationContext parent = own.getParent(); parent != null; parent = parent.getParent()) {
            lookAtUncovered(parent);
        }
        lookAtValidators(own);
    }

    private void lookAtUncovered(ApplicationContext context) {
        if (context.getBeanNamesForType(RelatedContexts.class).length > 0
                || !(context instanceof ConfigurableApplicationContext configurable)) {
            return;
        }
        lookAtValidators(context);
        ConfigurableListableBeanFactory beans = configurable.getBeanFactory();
        for (String name : beans.getBeanDefinitionNames()) {
            Class<?> found = beans.getType(name, false);
            if (found != null && takesPayload(beans, name, ClassUtils.getUserClass(found))) {
                LOG.warn("No rules run for the bean \"" + name + "\", because its application context does not have"
                        + " validr's auto-configuration: enable it there too, with validr.entry-points=all");
            }
        }
    }

    private boolean takesPayload(ConfigurableListableBeanFactory beans, String name, Class<?> type) {
        return EntryMethod.of(type).stream()
                        .anyMatch(entry -> !entry.only(engines.get()::declaresRulesOrModifiers)
                                .inputs()
                                .isEmpty())
                || (PropertiesValidation.markOf(beans, name, type) != null
                        && PropertiesValidation.leadsTo(engines.get()::declaresRulesOrModifiers, type));
    }

    /** The {@code Validr} bean of a parent cannot see them. */
    private void lookAtValidators(ApplicationContext context) {
        String[] validators = context.getBeanNamesForType(Validator.class);
        if (validators.length > 0
                && context.getBeanNamesForType(Validr.class).length == 0
                && context.getBeanProvider(Validr.class).getIfUnique() != null) {
            LOG.warn("The Validator beans " + Arrays.toString(validators) + " are not used, because the Validr bean is"
                    + " in a parent context: declare them there");
        }
    }
}
