package dev.validr.spring.internal.entry;

import dev.validr.spring.ValidrAutoConfiguration;
import dev.validr.spring.internal.answer.Settings;
import org.springframework.aop.framework.ProxyFactoryBean;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.autoconfigure.AutoConfiguration;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBean;
import org.springframework.boot.autoconfigure.condition.ConditionalOnClass;
import org.springframework.boot.autoconfigure.condition.ConditionalOnProperty;
import org.springframework.context.ApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Role;

/** With {@code validr.entry-points=all}, covers the other entry points. Without it, only warns of them. */
@AutoConfiguration(after = ValidrAutoConfiguration.class)
@ConditionalOnBean(Settings.class)
public final class EntryPointAutoConfiguration {
    private static final String SETTING = "validr.entry-points";

    EntryPointAutoConfiguration() {}

    @Bean
    @Role(BeanDefinition.ROLE_INFRASTRUCTURE)
    static Engines validrEntryPointEngines(ConfigurableListableBeanFactory beans) {
        return new Engines(beans);
    }

    @Bean
    static RelatedContexts validrRelatedContexts(ApplicationContext context, Engines engines) {
        return new RelatedContexts(context, engines);
    }

    @Bean
    static EntryPointCheck validrEntryPointCheck(ConfigurableListableBeanFactory beans, Engines engines) {
        return new EntryPointCheck(beans, engines);
    }

    @Bean
    @ConditionalOnProperty(name = SETTING, havingValue = "all")
    static EntryPointProxies validrEntryPointProxies(Engines engines) {
        return new EntryPointProxies(engines);
    }

    @Bean
    @ConditionalOnProperty(name = SETTING, havingValue = "all")
    static BeanPostProcessor validrEntryPointAdviceOrder(EntryPointProxies proxies) {
        return proxies.keepingAdviceFirst();
    }

    @Bean
    @ConditionalOnProperty(name = SETTING, havingValue = "all")
    static PropertiesValidation validrPropertiesValidation(ConfigurableListableBeanFactory beans, Engines engines) {
        return new PropertiesValidation(beans, engines);
    }

    @Bean
    @ConditionalOnProperty(name = SETTING, havingValue = "all")
    @ConditionalOnClass(name = GraphQlErrors.RESOLVER)
    static ProxyFactoryBean validrGraphQlErrors(Engines engines, ObjectProvider<Settings> settings) {
        return GraphQlErrors.resolver(engines, settings::getObject);
    }

    @Bean
    @ConditionalOnProperty(name = SETTING, havingValue = "all")
    @ConditionalOnClass(name = DataRestValidation.CREATE)
    static DataRestValidation validrDataRestValidation(ConfigurableListableBeanFactory beans, Engines engines) {
        return new DataRestValidation(beans, engines);
    }
}
